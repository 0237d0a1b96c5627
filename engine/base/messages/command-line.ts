import { message, type Message } from './diagnostic';
import { causeOf, counted } from './wording';

export const commandLineMessages = {
  unknownFlag: (word: string): Message =>
    message(11001, `Unknown flag: ${word}`, `To pass it as an argument, write -${word}. sqr --help lists the flags.`),
  badFlagValue: (word: string, form: string): Message =>
    message(11002, `The flag ${word} is not of the form ${form}.`, 'Put no blank between a flag and its value.'),
  cannotRead: (what: string, file: string, error: unknown): Message =>
    message(11003, `Cannot read the ${what} ${file}: ${causeOf(error)}.`),
  fileTooLarge: (what: string, file: string, maxBytes: number): Message =>
    message(11004, `The ${what} ${file} is larger than the limit of ${maxBytes / 2 ** 20} MiB.`),
  badIniLine: (): Message =>
    message(11005, 'This line of the ini file is neither a [Section] nor an Entry=value in one, and is ignored.'),
  badNumericType: (word: string, maxPrecision: number): Message =>
    message(
      11006,
      `The default numeric type cannot be ${word.toUpperCase()}.`,
      `-DNT and DEFAULT-NUMERIC take FLOAT, INTEGER, V30, DECIMAL, or DECIMAL(p) with p from 1 to ${maxPrecision}.`,
    ),
  cannotWrite: (what: string, file: string, error: unknown): Message =>
    message(11008, `Cannot write the ${what} ${file}: ${causeOf(error)}.`),
  cannotWriteOutput: (error: unknown): Message => message(11009, `Cannot write to standard output: ${causeOf(error)}.`),
  noSuchProgram: (file: string): Message =>
    message(4720, `Cannot open the program file ${file}: there is no such file.`),
  nothingNamed: (what: string): Message => message(11010, `No ${what} was given.`, 'sqr --help shows how to name it.'),
  noAnswer: (prompt: string, complaint: string | undefined, interactive: boolean): Message =>
    message(
      11011,
      `The program asks for input${prompt ? ` ("${prompt}")` : ''}, but no argument is left and ` +
        (interactive ? 'there is no more input to read.' : '-XI forbids prompting.'),
      complaint === undefined ? 'Give the answer as an argument.' : `The last answer was refused: ${complaint}`,
    ),
  cancelled: (): Message => message(11012, 'The run was stopped.'),
  forced: (): Message => message(11013, 'The run did not answer and was stopped by force.'),
  /** For a fault that ends a run from outside, so that the log cannot say how the run stands. */
  withAftermath: (what: Message, lines: readonly string[]): Message => ({
    ...what,
    text: [what.text, ...lines].join('\n'),
  }),
  repeated: (what: Message, count: number): Message => ({
    ...what,
    text: `${what.text} This happened ${count} times.`,
  }),
  notApproved: (): Message => message(11014, 'The run was not approved, so nothing was done.'),
  outOfMemory: (): Message =>
    message(
      11015,
      'The run used up its memory.',
      'Look for text, an array or a lookup that grows without end, or set NODE_OPTIONS=--max-old-space-size=MiB.',
    ),
  engineEnded: (error: unknown): Message => message(11016, `The run ended unexpectedly: ${causeOf(error)}.`),
  threadExited: (code: number): Message =>
    message(11016, `The run ended unexpectedly: its thread exited with ${code}.`),
  callbackFailed: (name: string, error: unknown): Message =>
    message(11017, `The callback ${name} failed: ${causeOf(error)}.`),
  logOverProgram: (file: string): Message =>
    message(11018, `The log or error file ${file} is the program itself.`, 'Name another file after -O or -E.'),
  unknownOption: (word: string): Message => message(11019, `Unknown option: ${word}`, 'sqr --help lists the options.'),
  needsCheck: (option: string): Message =>
    message(
      11020,
      `${option} goes with --check${option === '--connect' ? ', but not --check=syntax' : ', --compare or --against'}.`,
    ),
  noPrograms: (folder: string): Message => message(11021, `The folder ${folder} holds no SQR files.`),
  alreadyCompiled: (file: string): Message => message(11022, `-RS needs the source, but ${file} is already compiled.`),
};

export const extensionMessages = {
  cannotLoad: (file: string, error: unknown): Message =>
    message(11030, `Cannot load the extension ${file}: ${causeOf(error).split('\n')[0]}.`),
  native: (file: string): Message =>
    message(11031, `The native extension ${file} is ignored.`, 'Extensions are JavaScript modules: see docs/api.md.'),
  empty: (file: string): Message =>
    message(11032, `The extension ${file} exports neither "functions" nor "subroutines".`),
  badFunction: (name: string): Message =>
    message(11033, `The extension function ${name} needs "parameters", "returns" and "call".`, 'See docs/api.md.'),
  badSubroutine: (name: string): Message => message(11034, `The extension subroutine ${name} is not a function.`),
};

const COMPILE_AGAIN = 'Compile the program again with sqr -RS.';

export const sqtMessages = {
  joinedNames: (name: string): Message =>
    message(
      10321,
      `This compiled program reads ${name} as one variable, not as a subtraction.`,
      'An earlier release of Squire compiled it. Compile it again with -RS.',
    ),
  foreign: (file: string): Message =>
    message(11040, `${file} is not a compiled program of Squire's. Oracle's .sqt files cannot be read.`, COMPILE_AGAIN),
  tooNew: (file: string, version: number, known: number): Message =>
    message(
      11041,
      `${file} has format version ${version}, but this Squire reads up to version ${known}.`,
      'Upgrade Squire, or compile the program again with this one.',
    ),
  damaged: (file: string): Message => message(11042, `The compiled program ${file} is damaged.`, COMPILE_AGAIN),
  tooLarge: (maxBytes: number): Message =>
    message(11043, `The compiled program would pass the limit of ${maxBytes / 2 ** 20} MiB.`),
};

export const sampleMessages = {
  cannotCreate: (file: string, error: unknown, hint = 'SQUIRE_HOME names its folder.'): Message =>
    message(11050, `Cannot create the sample database ${file}: ${causeOf(error)}.`, hint),
  tooNew: (file: string): Message =>
    message(
      11051,
      `The sample database ${file} is from a newer Squire.`,
      'Upgrade, or delete it to have it made anew.',
    ),
};

/** Lines of the log that are neither errors nor warnings. */
export const notices = {
  banner: (version: string): string => `Squire ${version}, an open replacement for SQR`,
  endOfRun: 'SQR: End of Run.',
  aborting: 'SQR: Program Aborting.',
  compileErrors: 'Errors were found in the program file.',
  bundledSample: (name: string): string => `There is no ${name} here, so the bundled sample of that name is used.`,
  written: (file: string): string => `Wrote ${file}`,
  moreWritten: (count: number): string => `and ${count} more files.`,
  keptPartial: (files: string): string => `What was printed is kept as ${files}`,
  seeFile: (file: string): string => `The run failed: see ${file}`,
  enter: (what: string): string => `Enter the ${what}`,
  checked: (files: number, errors: number, warnings: number): string =>
    `Checked ${counted(files, 'file')}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
  passwordPrompt: 'Enter the password',
  morePrompt: 'Press Enter for more',
};
