import { message, type Message } from './diagnostic';
import { causeOf } from './wording';

const MOST_NAMES = 10;

function some(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
  return names.slice(0, MOST_NAMES).join(', ') + more;
}

export const compareMessages = {
  needsTwo: (): Message => message(11800, '--compare takes two files or two folders.', 'Write: sqr --compare A B'),
  cannotRead: (path: string, error: unknown): Message => message(11801, `Cannot read ${path}: ${causeOf(error)}.`),
  fileAndFolder: (file: string, folder: string): Message =>
    message(11802, `${file} is a file and ${folder} is a folder.`, 'Name two files or two folders.'),
  emptyFolder: (folder: string): Message => message(11803, `The folder ${folder} has no file to compare.`),
  noText: (path: string): Message =>
    message(11804, `${path} has no text to compare.`, 'A scanned page is only a picture. Compare the listing instead.'),
  notText: (path: string): Message =>
    message(
      11805,
      `${path} is not a listing, a flat file, an .spf or a PDF, and its bytes are not those of the other file.`,
      'Have the report written as a listing, as CSV or as a PDF.',
    ),
  badPattern: (pattern: string, error: unknown): Message =>
    message(11806, `Cannot ignore '${pattern}': ${causeOf(error)}.`, 'Write a regular expression, such as "Run \\d+".'),
  needsComparison: (option: string): Message => message(11807, `${option} needs --compare or --against.`),
  needsValue: (option: string): Message => message(11808, `${option} needs a value: write ${option}=...`),
  badReportName: (path: string): Message =>
    message(11809, `--report cannot write ${path}.`, 'Give it a name that ends in .html and is not being compared.'),
  notWith: (option: string, other: string): Message => message(11810, `${option} cannot be used with ${other}.`),
  cannotWrite: (path: string, error: unknown): Message => message(11811, `Cannot write ${path}: ${causeOf(error)}.`),
  allIgnored: (path: string): Message =>
    message(11812, `The patterns to ignore cover all of ${path}, so nothing was compared.`),
  stopped: (): Message => message(11816, 'The comparison was stopped.'),
  runFailed: (): Message =>
    message(
      11813,
      'The run did not come to its end, so nothing was compared.',
      'A trial runs no system command. For a program that needs one, use --compare after a real run.',
    ),
  nothingWritten: (): Message => message(11814, 'The run wrote no report and no file, so nothing was compared.'),
  noNamesake: (folder: string, names: readonly string[]): Message =>
    message(
      11815,
      `The folder ${folder} has no file with the name of one that the run wrote: ${some(names)}.`,
      'Give the flags of the original run, such as -F and -PRINTER.',
    ),
};

export const compareNotes = {
  leftOut: (command: string): string => `The trial did not run: ${command}`,
  notWritten: (names: readonly string[]): string => `A also holds what the run did not write: ${some(names)}.`,
  differs: (what: string, a: string, b: string): string => `The ${what} differ: ${a} in A, ${b} in B.`,
  onlyText: 'Only text is compared: fonts, rules, charts and pictures are not.',
  acrossKinds: 'A PDF is compared with another kind of file by its words, columns and pages, not by its spacing.',
  shifted: 'The lines after a difference stand elsewhere on their pages. That is not counted again.',
};
