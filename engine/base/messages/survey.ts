import { message, type Message } from './diagnostic';

export const surveyMessages = {
  badFileName: (): Message =>
    message(
      11870,
      '--survey needs the name of the file to write, which ends in .csv or .xlsx.',
      'For example: sqr --survey=library.xlsx FOLDER',
    ),
  otherOption: (option: string): Message => message(11871, `--survey cannot be used with ${option}.`),
};

export const surveyNotices = {
  progress: (done: number, total: number): string =>
    `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} programs`,
  written: (file: string): string => `The survey is in ${file}.`,
};
