import { message, type Message } from './diagnostic';
import { causeOf } from './wording';

const RECORD_AGAIN = 'Make a new one with sqr --record=FILE.';

export const recordingMessages = {
  badTime: (text: string): Message =>
    message(11840, `"${text}" is not a date and time.`, 'Write it as 2026-01-31 or 2026-01-31T08:00.'),
  cannotWrite: (file: string, error: unknown): Message =>
    message(11841, `Cannot write the recording ${file}: ${causeOf(error)}.`),
  cannotRead: (file: string, error: unknown): Message =>
    message(11842, `Cannot read the recording ${file}: ${causeOf(error)}.`),
  notARecording: (file: string): Message => message(11843, `${file} is not a recording.`, RECORD_AGAIN),
  damaged: (file: string): Message => message(11844, `The recording ${file} is damaged or cut short.`, RECORD_AGAIN),
  newer: (file: string): Message =>
    message(11845, `The recording ${file} is from a newer Squire.`, 'Replay it with that one.'),
  lacks: (what: string): Message =>
    message(
      11846,
      `The recording has no answer to this: ${what}`,
      `The recorded run did not ask it with these values, at this point among its changes. ${RECORD_AGAIN}`,
    ),
  lacksRows: (what: string): Message =>
    message(11847, `The recorded run read no further rows of this: ${what}`, RECORD_AGAIN),
  notInReplay: (option: string): Message => message(11848, `A replay cannot be run with ${option}.`),
  onlyForRuns: (): Message =>
    message(11849, 'A recording is no database: it can only be the connectivity of a run, as replay:FILE.'),
  needsProgram: (option: string): Message => message(11850, `${option} is for running a program.`),
  wouldReplace: (file: string): Message =>
    message(11851, `${file} is not a recording, so --record will not replace it.`, 'Name another file.'),
};

export const recordingNotices = {
  replaying: (file: string, time: string): string =>
    `Replaying ${file}, recorded at ${time}. No database is used. Files and system commands are real.`,
};
