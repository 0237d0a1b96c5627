import { message, type Message } from './diagnostic';
import { describeCharacter } from './source';
import { shortened } from './wording';

const LONGEST_QUOTED = 40;

function quoted(word: string): string {
  const [lookalike] = /[\u2010-\u2015\u2018-\u201f\u2212\u00b4]/.exec(word) ?? [];
  const shown = shortened(word, LONGEST_QUOTED);
  const printable = shown.replace(/[\x00-\x1f\x7f-\x9f]/g, (control) => `<${control.charCodeAt(0)}>`);
  return lookalike ? `${printable}, which holds ${describeCharacter(lookalike)}` : printable;
}

const suggest = (nearest: string | undefined): string | undefined =>
  nearest && `Did you mean ${nearest.toUpperCase()}?`;
const listed = (words: readonly string[], last: string): string =>
  words
    .map((word) => word.toUpperCase())
    .join(', ')
    .replace(/, (?!.*, )/, ` ${last} `);

/** What a command may be waiting for. */
export const wanted = {
  value: 'a literal, variable or column',
  number: 'a number or numeric variable',
  wholeNumber: 'a whole number',
  literal: 'a literal',

  variable: 'a variable',
  textVariable: 'a $ variable',
  numericVariable: 'a # variable',
  column: 'an & column variable',
  name: 'a name',
  procedure: "a procedure's name",
  label: 'a label',
  array: "an array's name",
  field: 'FIELD=name:type',
  position: 'a position such as (1,1)',
  mask: 'an edit mask',
  operand: 'a value',
  length: 'a colon and a length',
  type: 'a type',
  sql: 'SQL',
  oneOf: (words: readonly string[]): string => listed(words, 'or'),
  valueOf: (option: string): string => `a value for ${option.toUpperCase()}`,
};

function hintFor(found: string): string | undefined {
  if (found.startsWith('"')) return "Text stands in single quotes: 'like this'.";
  if (/^(\|\||[+*/-]$)/.test(found))
    return 'Only LET, IF and WHILE take expressions. Work the value out with LET first.';
  return undefined;
}

export const syntaxMessages = {
  unknownInExpression: (word: string): Message =>
    message(
      4008,
      `Unknown function or variable in expression: ${quoted(word)}`,
      word.includes('.')
        ? `An array field needs its element: ${quoted(word)}(0).`
        : 'A variable starts with $, # or &, and text stands in single quotes.',
    ),
  outsideSection: (): Message =>
    message(
      4702,
      'Line found outside paragraph.',
      'Commands stand between BEGIN-PROGRAM and END-PROGRAM, or in another section. A comment starts with !.',
    ),
  unknownCommand: (word: string, nearest: string | undefined): Message =>
    message(10201, `Unknown command: ${quoted(word)}`, suggest(nearest)),
  indentedColumn: (word: string): Message =>
    message(10201, `Unknown command: ${quoted(word)}`, 'If it is a column to select, start it at the left margin.'),
  missingLet: (word: string): Message =>
    message(10202, `${quoted(word)} is not a command.`, 'An assignment starts with LET.'),
  expected: (command: string, what: string, found: string): Message =>
    message(10203, `${command} needs ${what} here, not ${quoted(found)}`, hintFor(found)),
  endsEarly: (command: string, what: string): Message => message(10204, `${command} ends too soon: it needs ${what}.`),
  unexpected: (command: string, found: string, nearest?: string): Message =>
    message(10205, `${command} does not take ${quoted(found)}`, suggest(nearest) ?? hintFor(found)),
  unclosedLiteral: (): Message =>
    message(10206, 'This text has no closing quote.', "A quote inside text is written twice: 'it''s'."),
  unclosed: (opener: string, closer: string): Message =>
    message(10207, `This ${opener} has no ${closer.toUpperCase()}.`),
  stray: (word: string, opener: string): Message =>
    message(10208, `${word.toUpperCase()} has no open ${opener.toUpperCase()} to belong to.`),
  elseIf: (): Message =>
    message(10209, 'There is no ELSE IF.', 'Start the IF on a line of its own, and give it its own END-IF.'),
  afterWhenOther: (): Message => message(10210, 'WHEN-OTHER must be the last branch of its EVALUATE.'),
  onlyInSetup: (command: string): Message => message(10211, `${command} is allowed only in the SETUP section.`),
  notInSetup: (command: string): Message => message(10212, `${command} is not allowed in the SETUP section.`),
  onlyInside: (command: string, blocks: readonly string[]): Message =>
    message(10213, `${command} is allowed only inside ${listed(blocks, 'or')}.`),
  insideSelect: (command: string): Message =>
    message(10214, `${command} cannot stand inside a SELECT paragraph.`, 'Put it in a procedure, and DO that.'),
  missingOption: (command: string, options: readonly string[]): Message =>
    message(10215, `${command} needs ${listed(options, 'or')}.`),
  conflict: (first: string, second: string): Message =>
    message(10216, `${listed([first, second], 'and')} cannot be used together.`),
  needsOption: (option: string, needed: string): Message =>
    message(10217, `${option.toUpperCase()} belongs to ${needed.toUpperCase()}, which is missing.`),
  readOnlyColumn: (name: string): Message =>
    message(10218, `The column variable &${name} cannot be changed.`, 'Copy it to a $ or # variable first.'),
  numericBreak: (): Message =>
    message(10219, 'ON-BREAK cannot be used on a numeric variable.', 'MOVE it to a $ variable, and break on that.'),
  unsupported: (what: string, family: string): Message =>
    message(10220, `${what.toUpperCase()} is not supported: it belongs to ${family}.`),
  outOfRange: (what: string, least: number, most: number): Message =>
    message(10221, `${what} must be from ${least} to ${most}.`),
  tooDeep: (what: 'Blocks' | 'Expressions', limit: number): Message =>
    message(10222, `${what} nest more than ${limit} deep.`),
  chainTooLong: (limit: number): Message =>
    message(10223, `This expression chains more than ${limit} operators.`, 'Split it over several LET commands.'),
  noColumns: (): Message =>
    message(10224, 'This SELECT paragraph has no columns.', 'List them before FROM, each at the left margin.'),
  selectAll: (): Message => message(10225, 'A SELECT paragraph cannot select *.', 'List the columns, one to a line.'),
  dynamicColumn: (): Message =>
    message(10226, 'A dynamic column needs a name and a type.', 'For example: [$column] &amount=number'),
  reservedSectionName: (name: string): Message =>
    message(10227, `A heading or footing cannot be named ${name.toUpperCase()}.`),
  unbalancedArguments: (): Message => message(10228, 'The brackets round these arguments do not match.'),
  commandAtMargin: (command: string): Message =>
    message(
      10229,
      `${command} starts at the left margin of a SELECT paragraph, where SQR expects a column.`,
      'It is run as a command. Indent it.',
    ),
  fragment: (): Message =>
    message(10230, 'This file is a part of a command or paragraph, and is checked only where it is included.'),
  needlessEdit: (command: string): Message =>
    message(10231, `${command} takes its mask without the word EDIT.`, 'Remove EDIT.'),
  unclosedComment: (): Message => message(10232, 'This SQL comment has no closing */.'),
  numberTooLarge: (): Message => message(10233, 'This number is too large.'),
  ignoredLine: (): Message =>
    message(10234, 'This line follows END-PROCEDURE and is ignored.', 'A comment starts with !.'),
  secondDisplayed: (): Message =>
    message(10235, 'DISPLAY takes one value, and SQR reads a second as its mask.', 'Both are shown. Use SHOW.'),
};

export const unsupportedFamilies = {
  ddo: 'the DDO data sources',
  hyperion: 'Hyperion Production Reporting',
};
