import { message, type Message } from './diagnostic';

export const homeMessages = {
  damaged: (file: string, cause: string): Message =>
    message(10790, `${file} is damaged: ${cause}`, 'Repair the file, or move it away to start afresh.'),
  tooNew: (file: string, version: number, known: number): Message =>
    message(
      10791,
      `${file} has format version ${version}, and this Squire reads up to version ${known}.`,
      'Update Squire. The file has not been changed.',
    ),
  cannotRead: (file: string, cause: string): Message => message(10792, `Cannot read ${file}: ${cause}`),
  cannotWrite: (file: string, cause: string): Message =>
    message(10793, `Cannot write ${file}: ${cause}`, 'Set SQUIRE_HOME to use another folder.'),
  busy: (file: string): Message =>
    message(10794, `${file} is being changed by another program.`, 'Try again in a moment.'),
};
