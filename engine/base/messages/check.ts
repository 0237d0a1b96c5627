import { message, type Message } from './diagnostic';
import { counted } from './wording';

const nearest = (name: string | undefined): string | undefined => name && `Did you mean ${name}?`;

const [NO_PROGRAM, UNDECLARED, UNDEFINED_COLUMN] = [10301, 10304, 4407];
export const UNKNOWN_PROCEDURE = 10318;

/** The faults that a declaration with a syntax error would cause elsewhere. */
export const missingNameCodes: ReadonlySet<number> = new Set([NO_PROGRAM, UNDECLARED, UNDEFINED_COLUMN]);

export const checkMessages = {
  noProgram: (): Message =>
    message(
      NO_PROGRAM,
      'The program has no BEGIN-PROGRAM section.',
      'A run starts at BEGIN-PROGRAM (or BEGIN-REPORT).',
    ),
  declaredTwice: (what: string, name: string): Message => message(10302, `${what} ${name} is declared twice.`),
  secondProgram: (): Message => message(10303, 'A program has only one BEGIN-PROGRAM section.'),
  undeclared: (what: string, name: string, similar?: string): Message =>
    message(UNDECLARED, `There is no ${what} named ${name}.`, nearest(similar)),
  unknownProcedure: (name: string, similar?: string): Message =>
    message(UNKNOWN_PROCEDURE, `There is no procedure named ${name}.`, nearest(similar)),
  argumentCount: (name: string, wanted: string, given: number): Message =>
    message(10305, `${name} takes ${wanted} argument${wanted === '1' ? '' : 's'}, not ${given}.`),
  argumentType: (procedure: string, parameter: string, wantsNumber: boolean): Message =>
    message(10306, `The argument ${parameter} of ${procedure} takes ${wantsNumber ? 'a number' : 'text or a date'}.`),
  returnedArgument: (procedure: string, parameter: string): Message =>
    message(10307, `${procedure} returns a value in :${parameter}, so that argument must be a $ or # variable.`),
  unknownFunction: (name: string, similar?: string): Message =>
    message(4008, `Unknown function or variable in expression: ${name}`, nearest(similar)),
  unsupportedFunction: (name: string): Message =>
    message(10308, `The function ${name} is not supported: it serves only C extensions and DDO data sources.`),
  sampleFunction: (name: string): Message =>
    message(
      10319,
      `The function ${name} is not built in: it is one of the samples in SQR's ufunc.c.`,
      'Write it as a JavaScript extension, and name that in the [SQR Extension] section of the ini file.',
    ),
  undefinedColumn: (name: string, hint?: string): Message =>
    message(UNDEFINED_COLUMN, `Referenced variable not defined: no query defines ${name}.`, hint),
  globalColumnHint: (name: string): string => `In a local procedure, the global column is &_${name}.`,
  repeatedColumn: (name: string): Message =>
    message(3719, `The column ${name} is defined twice.`, 'Give one of them another synonym or table alias.'),
  commandAsColumn: (command: string, name: string): Message =>
    message(
      10320,
      `${command} starts at the left margin of a SELECT paragraph, so it is read as a column named ${name}.`,
      'Indent it, to make it a command.',
    ),
  unknownLabel: (name: string): Message => message(10309, `There is no label ${name}: in this section or paragraph.`),
  tooManyValues: (array: string, fields: number, given: number): Message =>
    message(
      10310,
      `${given} values cannot pair with ${counted(fields, 'field')} of the array ${array}.`,
      'Each field takes one value. To reach its other occurrences, list them: amount(0) amount(1).',
    ),
  fieldType: (field: string, numeric: boolean): Message =>
    message(
      10311,
      `The field ${field} holds ${numeric ? 'numbers' : 'text or dates'}, and this value does not fit it.`,
    ),
  dateAndNumber: (): Message => message(10312, 'A date and a number cannot be converted into each other.'),
  keywordMismatch: (keyword: string, what: string): Message =>
    message(10313, `${keyword.toUpperCase()} cannot be used to edit ${what}.`),
  arrayTooLarge: (array: string, limit: number): Message =>
    message(10314, `The array ${array} would hold more than ${limit.toLocaleString('en-US')} values.`),
  badOption: (option: string, value: string, wanted: string): Message =>
    message(10315, `${option.toUpperCase()} must be ${wanted}, not "${value}".`),
  pageSize: (lines: number, columns: number, limit: number): Message =>
    message(
      10316,
      `This layout gives a page of ${lines} lines by ${columns} columns.`,
      `Each must be from 1 to ${limit.toLocaleString('en-US')}: check the margins and the paper size.`,
    ),
  noRoomForBody: (heading: number, footing: number, lines: number): Message =>
    message(10317, `A heading of ${heading} and a footing of ${footing} lines leave no body on a page of ${lines}.`),
};
