import { message, type Message } from './diagnostic';
import { causeOf, nameOfCharacter } from './wording';

const CANNOT_OPEN = 6002;

/** Why the system refused a file, and what to do about it, by the system's code. */
const fileFaults: Readonly<Record<string, readonly [cause: string, hint?: string]>> = {
  ENOENT: ['its folder does not exist', 'Create the folder, or name another with -F.'],
  ENOTDIR: ['a part of its path is not a folder', 'Name another place with -F.'],
  EISDIR: ['it is a folder', 'Give the name of a file.'],
  EACCES: ['it or its folder is read-only', 'Change the permissions, or name another place with -F.'],
  EPERM: ['it is read-only, or open in another program', 'Close it there, or name another file with -F.'],
  EBUSY: ['it is open in another program', 'Close it there and run again.'],
  ETXTBSY: ['it is open in another program', 'Close it there and run again.'],
  EROFS: ['the disk is read-only', 'Name another place with -F.'],
  ENOSPC: ['the disk is full', 'Free some space and run again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and run again.'],
  EFBIG: ['it is larger than the system allows'],
  EPIPE: ['the program that was reading it has stopped'],
  ENAMETOOLONG: ['its name is too long'],
  EMFILE: ['too many files are open'],
  ERR_INVALID_ARG_VALUE: ['its name holds a character that no file name may have'],
};

function fileFault(code: number, what: string, error: unknown): Message {
  const { code: systemCode = '', message: systemText } = error as NodeJS.ErrnoException;
  const [cause, hint] = fileFaults[systemCode] ?? [systemText];
  return message(code, `${what}: ${cause}.`, hint);
}

const readFaults: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'you have no permission to read it',
  ESPIPE: 'it is not an ordinary file',
};

function mebibytes(bytes: number): string {
  return `${bytes / 2 ** 20} MiB`;
}

function printersThatExist(printers: readonly string[]): string {
  return printers.length === 0 ? 'No printer is set up.' : `The printers are: ${printers.join(', ')}.`;
}

const RUN_AGAIN = 'Run the report again with Squire, with -KEEP or -NOLIS.';

export const outputMessages = {
  cannotOpen: (path: string, error: unknown): Message =>
    fileFault(CANNOT_OPEN, `Cannot open the printer file ${path}`, error),
  cannotWrite: (path: string, error: unknown): Message => fileFault(10801, `Cannot write ${path}`, error),
  keptAs: (fault: Message, path: string): Message => ({ ...fault, hint: `The new file is kept as ${path}.` }),
  cannotSpool: (folder: string, error: unknown): Message => ({
    ...fileFault(10802, `Cannot hold the report's pages in a temporary file in ${folder}`, error),
    hint: 'Set TMPDIR (on Windows, TEMP) to a folder with room for the whole report.',
  }),
  cannotRead: (path: string, error: unknown): Message =>
    message(10803, `Cannot read ${path}: ${causeOf(error, readFaults)}.`),
  sameFileTwice: (path: string): Message =>
    message(10804, `Two reports would be written to ${path} at once.`, 'Give each report a file of its own.'),
  pageTooLarge: (page: number, most: { readonly bytes: number; readonly items: number }): Message =>
    message(
      10805,
      `Page ${page} is too large: a page may take ${mebibytes(most.bytes)} and ${most.items} items.`,
      'Use a layout with fewer lines or columns, and look for a loop that prints at one place for ever.',
    ),
  tooManyPages: (mostBytes: number): Message =>
    message(
      10806,
      `The report has too many pages and contents entries for one .spf, whose index may take ${mebibytes(mostBytes)}.`,
      'Divide it with NEW-REPORT.',
    ),
  imageTooLarge: (name: string, mostBytes: number): Message =>
    message(10807, `The image ${name} is larger than ${mebibytes(mostBytes)}.`, 'Use a smaller copy.'),
  tooManyPixels: (name: string, width: number, height: number, mostPixels: number): Message =>
    message(
      10808,
      `The image ${name} has ${width} by ${height} pixels, and at most ${mostPixels / 1e6} million can be printed.`,
      'Use a smaller copy.',
    ),
  notInEncoding: (fault: Message, page: number): Message => ({
    ...fault,
    hint: `It is on page ${page} of the report. Set ENCODING-REPORT-OUTPUT to an encoding that has it, such as UTF-8.`,
  }),

  missingGlyph: (character: string): Message =>
    message(
      10840,
      `No font has the character ${nameOfCharacter(character)}, so "?" stands in its place.`,
      'Name a font that has it under [TrueType Fonts] and [PDF Fonts] in the ini file.',
    ),
  unmappedFont: (number: number, standIn: string, section: string): Message =>
    message(
      10850,
      `No font has the number ${number}, so ${standIn} stands in its place.`,
      `Name a font for that number under [${section}] in the ini file.`,
    ),
  unknownFontName: (name: string, number: number): Message =>
    message(
      10842,
      `[PDF Fonts] names ${name} for font ${number}, but that is neither a core font nor an entry of [TrueType Fonts].`,
      'The next font of the list is used instead.',
    ),
  unusableFontFile: (name: string, path: string, error: unknown): Message =>
    message(
      10843,
      `Cannot use ${path} as the font ${name}: ${causeOf(error, readFaults)}.`,
      'Correct its entry, or Font Path, under [TrueType Fonts] in the ini file.',
    ),
  imageLeftOut: (name: string, format: string): Message =>
    message(
      10844,
      `The image ${name} is left out: only ${format === 'eps' ? 'PostScript output can show EPS' : 'PCL output can show HPGL'}.`,
      'JPEG, PNG, GIF and BMP show in every graphical output.',
    ),
  damagedImage: (name: string): Message =>
    message(10845, `The image ${name} is damaged or of a kind that cannot be read, so a box stands in its place.`),
  tagNotOpen: (tag: string): Message => message(10846, `The PDF tag ${tag} was ended, but none was open.`),
  unsafeLink: (): Message =>
    message(10847, 'A URL is not made a link: only http, https, ftp, mailto, tel and relative addresses are.'),
  offThePaper: (): Message =>
    message(
      10848,
      'Some text lies beyond the edge of the paper, where the printer will lose it.',
      'Declare a layout with a larger paper, landscape, or a smaller CHAR-WIDTH and LINE-HEIGHT.',
    ),
  unusableStartupFile: (path: string, error: unknown): Message =>
    message(10849, `Cannot read the STARTUP-FILE ${path}: ${causeOf(error, readFaults)}.`),

  unknownPrinter: (name: string, printers: readonly string[]): Message =>
    message(10830, `There is no printer named "${name}". ${printersThatExist(printers)}`),
  noDefaultPrinter: (printers: readonly string[]): Message =>
    message(10831, `There is no default printer. ${printersThatExist(printers)}`),
  noPrintSystem: (command: string): Message =>
    message(10832, `Cannot print, because the command ${command} is not installed. On Linux it comes with CUPS.`),
  printingFailed: (cause: string): Message => message(10833, `Printing failed: ${cause}`),
  badCopies: (copies: number, most: number): Message =>
    message(10834, `Cannot print ${copies} copies: the number must be from 1 to ${most}.`),
  emptyPageRange: (first: number, last: number): Message =>
    message(10835, `There are no pages from ${first} to ${last}.`),
  printServiceDown: (cause: string): Message =>
    message(
      11620,
      `The print service, CUPS, does not answer: ${cause}`,
      'Start it, or check the server that CUPS_SERVER or client.conf names.',
    ),
  noSuchPaper: (printer: string, paper: string): Message =>
    message(
      11621,
      `The printer ${printer} has no ${paper} paper, so the pages are fitted to its usual paper.`,
      'Choose another printer, or another PAPER-SIZE in the layout.',
    ),
  pagesKept: (fault: Message, path: string, isSpf: boolean): Message => ({
    ...fault,
    hint: `The pages are kept in ${path}.${isSpf ? ' Print them with sqrp and -PRINTER:WP:name.' : ''}`,
  }),

  foreignSpf: (path: string): Message =>
    message(
      10820,
      `${path} is not a Squire .spf file. If Oracle's SQR made it, it cannot be read: that format is not published.`,
      RUN_AGAIN,
    ),
  damagedSpf: (path: string): Message =>
    message(10821, `${path} is damaged or incomplete.`, 'Copy it again in binary mode, or run the report again.'),
  newerSpf: (path: string, version: number, known: number): Message =>
    message(
      10822,
      `${path} was made by a newer version of Squire: its format is version ${version}, and this one reads up to ${known}.`,
      'Upgrade Squire, or run the report again with this version.',
    ),
  noSuchPage: (path: string, page: number, count: number): Message =>
    message(10823, `${path} has no page ${page}: its last page is ${count}.`),
};
