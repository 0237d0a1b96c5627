import { message, type Message } from './diagnostic';

const FOR_REAL = 'Nothing has changed. Only a real run can go further.';

export const trialMessages = {
  refused: (what: string): Message =>
    message(10605, `A trial run refuses ${what}, because it could not undo that.`, FOR_REAL),
  noTransactions: (): Message =>
    message(11500, 'This database has no transactions, so a trial run can only read from it.', FOR_REAL),
  noSavepoint: (cause: string): Message =>
    message(
      11501,
      `A trial run cannot roll back to the last COMMIT: the database set no savepoint. ${cause}`,
      FOR_REAL,
    ),
  needsSetup: (name: string, cause: string): Message =>
    message(
      11502,
      `A statement on ${name} has failed, and a trial run skips the SQL of SETUP that prepares it. ${cause}`,
      'Make it by hand or with a real run, and try again.',
    ),
  undoneByConnect: (): Message =>
    message(
      11503,
      'CONNECT ends the session, so the trial run rolls its changes back here.',
      'A real run would commit them, and later statements would see them.',
    ),
  usesSequence: (): Message =>
    message(11504, 'This statement takes numbers from a sequence, which the trial run cannot give back.'),
  noScratchFolder: (cause: string): Message =>
    message(11505, `The trial run cannot make its temporary folder: ${cause}.`),
  badPages: (given: string): Message =>
    message(11506, `"${given}" is no number of pages.`, 'Write --trial=3 for three pages, or --trial for all.'),
  misplacedOption: (option: string): Message =>
    message(
      11508,
      `${option} stands among the arguments, where it would not make this a trial run. Nothing was run.`,
      'Write it before the program. To pass it as an argument, put it in an @file.',
    ),
  runsNoProgram: (): Message => message(11507, '--trial is only for running a program, with sqr or sqrt.'),
};
