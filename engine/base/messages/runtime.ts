import { message, type Message } from './diagnostic';
import { counted, shortened } from './wording';

const count = (n: number): string => n.toLocaleString('en-US');

export const runtimeMessages = {
  stopped: (): Message => message(3301, 'Program stopped by user request.'),
  outOfRange: (what: string, index: number, array: string, size: number): Message =>
    message(1500, `Array ${what} out of range (${index}) for array '${array}'.`, `It runs from 0 to ${size - 1}.`),
  arrayDivision: (array: string): Message =>
    message(10601, `Division by zero in ARRAY-DIVIDE: the field of '${array}' is unchanged.`),
  tooDeep: (limit: number): Message =>
    message(
      10602,
      `Procedures are nested more than ${count(limit)} deep.`,
      'A procedure probably calls itself without end.',
    ),
  exhausted: (cause: string): Message => message(10603, `The program ran out of room: ${cause}.`),
  internal: (cause: string): Message =>
    message(10604, `Squire met a fault of its own: ${cause}`, 'Please report it, with the program if you can.'),
  unknownSubroutine: (name: string): Message =>
    message(
      10606,
      `There is no subroutine named ${name}.`,
      'Load its module in the [SQR Extension] section of the ini file.',
    ),
  extensionFailed: (name: string, cause: string): Message => message(10607, `The extension ${name} failed: ${cause}`),
  extensionResult: (name: string, wanted: string): Message =>
    message(10608, `The extension ${name} did not return ${wanted}.`),
  notBuilt: (command: string): Message => message(10609, `The command ${command.toUpperCase()} is not supported.`),
  noSecurity: (): Message =>
    message(
      10610,
      'SECURITY restricts nothing here: every reader of this report sees all of it.',
      'Only a Hyperion server hides marked sections.',
    ),
  wrongAnswer: (answer: string, wanted: string): Message => message(10611, `"${answer}" is not ${wanted}.`),
  longAnswer: (limit: number): Message => message(10612, `Enter at most ${limit} characters.`),
};

/** Text on a page that other text has replaced. */
interface CoveredText {
  readonly text: string;
  readonly line: number;
  readonly page: number;
}

const covered = ({ text, line, page }: CoveredText): string =>
  `'${shortened(text, 40)}' on line ${line} of page ${page}`;

export const pageMessages = {
  bandCoversBody: (band: string, where: CoveredText): Message =>
    message(
      10685,
      `The ${band} prints over the body's text ${covered(where)}.`,
      `Keep it within the lines that BEGIN-${band.toUpperCase()} reserves. A field that ends in the last column moves the cursor to the next line.`,
    ),
  digitsCovered: (where: CoveredText): Message =>
    message(
      10686,
      `This prints over digits of ${covered(where)}.`,
      'A listing keeps only the later text, blanks included. Check the position and the width.',
    ),
  paperTooLarge: (inches: number, limit: number): Message =>
    message(
      10687,
      `A page needs paper ${inches} inches long, and a side of a PDF page has at most ${limit}.`,
      'Use a smaller PAPER-SIZE or fewer lines and columns, or write a listing.',
    ),
  lineOutside: (line: number, area: string, lines: number): Message =>
    message(10620, `Line ${line} is outside the ${area}, which has lines 1 to ${lines}.`),
  columnOutside: (column: number, columns: number): Message =>
    message(
      10621,
      `Column ${column} is outside the page, which has columns 1 to ${columns}.`,
      'Print further left, or give the layout more columns.',
    ),
  pageIsEnding: (what: string): Message =>
    message(10622, `${what} cannot happen in a heading, a footing or an AFTER-PAGE procedure.`),
  noChannels: (option: string): Message =>
    message(
      10639,
      `${option} is NONE, which has no red, green and blue.`,
      'Get the colour by name, into one text variable.',
    ),
  unknownSection: (kind: string, name: string): Message => message(10623, `There is no ${kind} named ${name}.`),
  unknownColumn: (number: number, columns: number): Message =>
    message(10624, `There is no logical column ${number}: COLUMNS has defined ${columns}.`),
  unknownMarker: (name: string): Message =>
    message(
      10625,
      `No document has placed the marker @${name}.`,
      'BEGIN-DOCUMENT must run before POSITION refers to it.',
    ),
  documentTooLong: (): Message =>
    message(10626, 'The document runs off the page.', 'Use NEW-PAGE before it, or split it in two.'),
  tooManyItems: (limit: number): Message =>
    message(
      10627,
      `More than ${count(limit)} items were printed on one page.`,
      'A loop probably prints without moving down.',
    ),
  badWidth: (width: number, limit: number): Message =>
    message(10628, `A field's width must be from 0 to ${count(limit)}, not ${width}.`),
};

export const fileMessages = {
  badNumber: (file: number): Message => message(10640, `A file number must be from 0 to 63999, not ${file}.`),
  numberInUse: (file: number, path: string): Message =>
    message(10641, `File number ${file} is already open, for ${path}.`, 'CLOSE it first.'),
  tooMany: (limit: number): Message => message(10642, `More than ${limit} files are open at once.`),
  notOpen: (file: number, purpose?: string): Message =>
    message(10643, `File number ${file} is not open${purpose ? ` for ${purpose}` : ''}.`),
  failed: (action: string, path: string, cause: string): Message =>
    message(10644, `Cannot ${action} ${path}: ${cause}.`),
  recordTooLong: (path: string, length: number, limit: number): Message =>
    message(10645, `A record of ${length} characters does not fit ${path}, which is open with RECORD=${limit}.`),
  binaryLength: (): Message =>
    message(
      10646,
      'A number is read and written in binary, with a length of 1, 2 or 4 bytes.',
      'For its digits, use a text variable and MOVE.',
    ),
  binaryInText: (path: string): Message =>
    message(10647, `Binary numbers need a FIXED or FIXED_NOLF file, and ${path} is open as VARY.`),
  binaryOverflow: (value: number, bytes: number): Message =>
    message(10648, `${value} does not fit a binary field of ${counted(bytes, 'byte')}.`),
  mixedEncoding: (path: string, line: number): Message =>
    message(
      10650,
      `Line ${line} of ${path} is not in the encoding of the lines before it.`,
      'Name the encoding with ENCODING= on OPEN, or save the file again in one encoding.',
    ),
  wrongEncoding: (path: string, line: number, encoding: string): Message =>
    message(
      10651,
      `Line ${line} of ${path} is not valid ${encoding}.`,
      'Name its real encoding with ENCODING= on OPEN.',
    ),
  lineTooLong: (path: string, line: number, limit: number): Message =>
    message(
      10652,
      `Line ${line} of ${path} is longer than ${count(limit)} bytes.`,
      'A file with no line ends is FIXED_NOLF.',
    ),
  longFixedLine: (path: string, line: number, length: number): Message =>
    message(10654, `Line ${line} of ${path} is longer than its fixed length, RECORD=${length}.`),
  shortRecord: (path: string, record: number): Message =>
    message(10655, `Record ${record} of ${path} ends before its binary number.`),
  inFile: (fault: Message, path: string): Message => ({ ...fault, text: `Cannot write ${path}. ${fault.text}` }),
  badLength: (length: number, limit: number): Message =>
    message(10653, `A record or field length must be from 0 to ${count(limit)}, not ${length}.`),
};

export const sqlMessages = {
  noDatabase: (): Message => message(10660, 'The program holds SQL, but -XL says that there is no database.'),
  invalid: (cause: string, sql: string, hint?: string): Message =>
    message(3716, `Error in SQL statement.\n${cause}\nSQL: ${sql}`, hint),
  notThereYet: (cause: string, sql: string): Message =>
    message(
      10688,
      `This statement names a table or column that is not there yet.\n${cause}\nSQL: ${sql}`,
      'It fails when it runs, unless the program has created that by then.',
    ),
  withSql: (fault: Message, sql: string): Message => ({ ...fault, text: `${fault.text}\nSQL: ${sql}` }),
  columnCount: (wanted: number, got: number): Message =>
    message(
      1303,
      `The query gives ${got} columns where the paragraph has ${wanted}.`,
      'Each column needs its own line or a comma.',
    ),
  columnType: (column: string, declared: string): Message =>
    message(10661, `The column ${column} is declared ${declared.toUpperCase()}, and the database gives another type.`),
  quietRollback: (): Message =>
    message(10664, 'STOP QUIET rolls back the changes since the last COMMIT.', 'To keep them, put COMMIT before it.'),
  connectInQuery: (): Message => message(10662, 'CONNECT cannot be used while a query is active.'),
  lookupNotLoaded: (name: string): Message =>
    message(10663, `The lookup table ${name} is used before LOAD-LOOKUP has run.`),
  lookupLoaded: (name: string, rows: number): Message =>
    message(2613, `Loading '${name}' lookup table ... done. ${rows} rows loaded.`),
  lookupDuplicates: (name: string, duplicates: number): Message =>
    message(
      2615,
      `${duplicates} duplicate keys were found in the '${name}' lookup table.`,
      'The first of each is kept.',
    ),
};
