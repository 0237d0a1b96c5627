import { message, type Message } from './diagnostic';

export const spreadsheetMessages = {
  unknownSeparator: (name: string): Message =>
    message(10960, `CSVSeparator in the ini file cannot be '${name}'.`, 'Use Comma, Semicolon, Space or Tab.'),
  unknownGuard: (value: string): Message =>
    message(10964, `CSVGuard in the ini file cannot be '${value}'.`, 'Use TRUE or FALSE.'),
  leftOut: (what: string): Message =>
    message(10965, `${what} is left out, since a spreadsheet gets only text and figures.`, 'PDF output shows it.'),
  directTextLeftOut: (): Message =>
    message(10966, 'The text of PRINT-DIRECT is left out of a workbook.', 'CSV and line-printer output keep it.'),
  cellTooLong: (most: number): Message =>
    message(10961, `A printed text is longer than the ${most} characters that an Excel cell holds.`),
  tooManyColumns: (most: number): Message =>
    message(10962, `A line has more fields than the ${most} columns of an Excel sheet.`),
  zipTooLarge: (): Message =>
    message(10963, 'A workbook or zip file can hold at most 4 GB and 65,535 parts.', 'Split the report, or use CSV.'),
};
