import { message, type Message } from './diagnostic';
import { nameOfCharacter } from './wording';

export const encodingMessages = {
  substituted: (character: string, encoding: string, substitute: string): Message =>
    message(
      11400,
      `${encoding} lacks the character ${nameOfCharacter(character)}, so ${nameOfCharacter(substitute)} is written in its place.`,
      'Set ENCODING to one that has it, such as UTF-8. SUBSTITUTION-CHARACTER in the ini file names another substitute, or ERROR.',
    ),
  badSubstitution: (part: string): Message =>
    message(
      11401,
      `SUBSTITUTION-CHARACTER in the ini file cannot be '${part}'.`,
      'Give hexadecimal bytes or ERROR, then a known encoding or Default, as in 3F Default, 5F ISO-8859-1.',
    ),
  notACharacter: (bytes: string, encoding: string): Message =>
    message(
      11402,
      `SUBSTITUTION-CHARACTER in the ini file gives ${bytes}, which is not one character of ${encoding}.`,
      'Give that encoding an entry of its own.',
    ),
  appendsOtherEncoding: (path: string, found: string, declared: string): Message =>
    message(
      11403,
      `${path} seems to be in ${found}, but what is added to it is in ${declared}, which was declared.`,
      "Declare the file's own encoding, or none.",
    ),
  recordHasMoreBytes: (path: string, bytes: number, wanted: number, encoding: string): Message =>
    message(
      11404,
      `A fixed record of ${path} takes ${bytes} bytes in ${encoding}, not ${wanted}.`,
      'If its reader counts bytes, name an encoding with one byte a character, such as ENCODING=CP1252 on OPEN.',
    ),
  doubtfulSource: (): Message =>
    message(
      11405,
      'This file is not UTF-8, so it was read as Windows-1252, but this line looks like another encoding.',
      "Save the file as UTF-8, or name a program's encoding with ENCODING-SQR-SOURCE in the ini file.",
    ),
  doubtfulData: (path: string, line: number): Message =>
    message(
      11406,
      `${path} is not UTF-8, so it was read as Windows-1252, but line ${line} looks like another encoding.`,
      'Name its encoding with ENCODING= on OPEN, or with ENCODING-FILE-INPUT in the ini file.',
    ),
};
