import { message, type Message } from './diagnostic';

export const htmlMessages = {
  badBurst: (text: string): Message =>
    message(
      10950,
      `-BURST:${text} cannot be understood.`,
      'Write -BURST:T, -BURST:S with a level, or -BURST:P with the pages per file and then any ranges, as in P0,1,3-5.',
    ),
  unknownLanguage: (name: string): Message =>
    message(10951, `The navigation bar has no words in '${name}', so it is in English.`),
  unknownDirective: (name: string): Message =>
    message(10952, `The HTML directive %%${name} is not known, and is left out.`),
  unsupportedExport: (flag: string): Message =>
    message(10953, `${flag} can only link to a file that exists.`, `Name that file, as in ${flag}:file.`),
};
