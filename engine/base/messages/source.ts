import { message, type Message } from './diagnostic';
import { codePointOf } from './wording';

export const sourceMessages = {
  unknownEncoding: (name: string): Message =>
    message(10101, `The encoding ${name} is not known.`, 'Use a name such as UTF-8, UCS-2, CP1252 or ISO-8859-1.'),
  notInEncoding: (encoding: string): Message =>
    message(
      10102,
      `This line holds bytes that are not ${encoding} text.`,
      'Save the file as UTF-8, or name its real encoding with ENCODING-SQR-SOURCE in the ini file.',
    ),
  mixedEncodings: (): Message =>
    message(
      10103,
      'This line has bytes that are not UTF-8, though other text of the file is. They were read as Windows-1252.',
      "Check its accented letters. Save the file as UTF-8, or name a program's encoding with ENCODING-SQR-SOURCE in the ini file.",
    ),
  markDisagrees: (marked: string, declared: string): Message =>
    message(
      10104,
      `The file starts with the byte-order mark of ${marked}, but is read as ${declared}, which was declared.`,
      'Change the declared encoding, or save the file in it.',
    ),
  cannotOpenProgram: (file: string, cause: string): Message =>
    message(4720, `Cannot open the program file ${file}: ${cause}.`),
  cannotOpenInclude: (name: string, cause: string): Message =>
    message(4713, `Cannot open the #INCLUDE file ${name}: ${cause}.`),
  includeNotFound: (name: string, folders: readonly string[]): Message =>
    message(
      4713,
      `Cannot open the #INCLUDE file ${name}: it was not found.`,
      `Name its folder with -I. PeopleSoft's own includes are in $PS_HOME/sqr. Looked in ${folders.join(', ')}`,
    ),
  undefinedSubstitution: (name: string, nearest: string | undefined): Message =>
    message(
      4707,
      `No value found for the substitution variable {${name}}.`,
      nearest ? `Did you mean {${nearest}}?` : 'Give it one with #DEFINE or ASK on an earlier line.',
    ),
  nameMissing: (directive: string): Message => message(10105, `${directive} needs a name.`),
  badCondition: (): Message =>
    message(10106, '#IF takes one comparison of two values.', "For example: #if {country} = 'USA'"),
  withoutIf: (directive: string): Message => message(10107, `${directive} has no #IF, #IFDEF or #IFNDEF before it.`),
  secondElse: (): Message => message(10108, 'This #IF already has an #ELSE.'),
  unclosedIf: (directive: string): Message => message(10109, `This ${directive} has no #END-IF.`),
  includeCycle: (chain: readonly string[]): Message =>
    message(10110, `These files include each other without end: ${chain.join(' -> ')}.`),
  includesTooDeep: (limit: number, chain: readonly string[]): Message =>
    message(10111, `#INCLUDE files nest more than ${limit} deep: ${chain.join(' -> ')}.`),
  tooLarge: (limit: number, unit: 'lines' | 'characters'): Message =>
    message(10112, `With its includes and substitutions, the program has more than ${limit} ${unit}.`),
  lineTooLong: (limit: number): Message =>
    message(10113, `With its substitutions, this line has more than ${limit} characters.`),
  tooMany: (limit: number, what: 'errors' | 'warnings'): Message =>
    message(10114, `Stopped reading the program after ${limit} ${what}.`),
  curlyQuote: (character: string): Message =>
    message(
      10115,
      `The curly quote ${describeCharacter(character)} cannot enclose text.`,
      "Word processors put it in. Replace it with a plain quote (').",
    ),
  invisibleCharacter: (character: string): Message =>
    message(10116, `This line holds the invisible character ${codePointOf(character)}.`, 'Delete it.'),
};

/** Why a file cannot be read. */
export const fileFaults = {
  missing: 'it was not found',
  denied: 'permission is denied',
  notAFile: 'it is not a file',
  notText: 'it is not a text file',
  tooLarge: (limit: number): string => `it is larger than ${limit} bytes`,
};

export function describeCharacter(character: string): string {
  return `${character} (${codePointOf(character)})`;
}
