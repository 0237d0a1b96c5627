import { message, type Message } from './diagnostic';

const ORIGINAL = "Oracle's SQR for PeopleSoft";

export const portabilityMessages = {
  unknownFeature: (feature: string): Message => message(10420, `${ORIGINAL} is not known to have ${feature}.`),
  underscoreInOption: (name: string): Message =>
    message(10421, `${ORIGINAL} is not known to take _ for - in an option's name.`, `Write ${name.toUpperCase()}.`),
  includeBeside: (name: string): Message =>
    message(
      10422,
      `${name} was found beside the file that includes it, where ${ORIGINAL} does not look.`,
      'Name its folder with -I.',
    ),
  includeSpelling: (name: string, saved: string): Message =>
    message(
      10423,
      `On UNIX, ${ORIGINAL} would not find ${saved} by the name ${name}.`,
      'Write the name in the letter case of the file, and with forward slashes.',
    ),
  includesTooDeep: (most: number): Message =>
    message(10424, `${ORIGINAL} nests includes only ${most} deep.`, 'Include this file from one further out.'),
  undeclaredEncoding: (encoding: string): Message =>
    message(
      10425,
      `Squire has detected that this file is in ${encoding.toUpperCase()}, which ${ORIGINAL} is not known to do.`,
      'Save it as plain ASCII, or name the encoding with ENCODING-SQR-SOURCE in the ini file.',
    ),
};
