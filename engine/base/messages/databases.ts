import { message, type Message } from './diagnostic';

const FORMS =
  'Give user/password@service, source/user/password, sqlite:FILE, postgres://..., mssql://..., oracle://..., ' +
  'odbc:... or the name of a saved connection.';

const WANTED = { date: 'a date (YYYY-MM-DD HH:MM:SS)', whole: 'a whole number', number: 'a number' };

export const LOGON_FAILED = 4701;

export const databaseMessages = {
  logonFailed: (database: string, text: string, hint: string): Message =>
    message(LOGON_FAILED, `Cannot log on to the database. ${database}: ${text}`, hint),
  refused: (database: string, text: string, hint?: string): Message => message(5528, `${database}: ${text}`, hint),
  connectionLost: (database: string, text: string): Message =>
    message(
      10700,
      `The connection to the database was lost. ${database}: ${text}`,
      'Check the server and the network.',
    ),
  transactionLost: (database: string, text: string, hint?: string): Message =>
    message(10701, `${database}: ${text}`, hint ?? 'This error has undone all changes since the last COMMIT.'),
  cancelled: (): Message => message(10702, 'The database call was cancelled.'),
  driverStopped: (cause: string): Message => message(10703, `The database driver stopped: ${cause}`),
  driverSilent: (): Message => message(10709, 'The database driver has stopped answering.'),
  driverMissing: (file: string): Message => message(10710, `${file} is missing.`, 'Install Squire again.'),
  closed: (): Message => message(10711, 'The database session has been closed.'),
  notAvailable: (command: string, database: string): Message =>
    message(10704, `${command} is not available on ${database}.`),
  unfitValue: (column: string, value: string, wanted: keyof typeof WANTED): Message =>
    message(
      10705,
      `The column ${column} holds ${value}, which is not ${WANTED[wanted]}.`,
      'Correct the data, or convert the column with CAST.',
    ),
  tooManyDigits: (number: string): Message =>
    message(
      10706,
      `SQLite cannot hold all the digits of ${number}.`,
      'It keeps 15 digits, or 18 in a whole number. Round the value first, or use a database server.',
    ),
  nulInText: (): Message => message(10707, 'A bind variable holds the character NUL, at which SQLite would cut it.'),
  cannotSpool: (folder: string, cause: string): Message =>
    message(
      10708,
      `Cannot keep the rows of an open SELECT in ${folder}: ${cause}`,
      'Free some space there, or name another folder in TMPDIR (on Windows, TEMP).',
    ),
};

export const connectionMessages = {
  unknownName: (name: string): Message => message(10720, `There is no saved connection named "${name}".`, FORMS),
  unknownScheme: (scheme: string): Message => message(10721, `"${scheme}://" is not a known kind of database.`, FORMS),
  malformed: (connectivity: string, cause: string): Message =>
    message(10722, `Cannot read the connectivity "${connectivity}": ${cause}`, FORMS),
  badName: (name: string): Message =>
    message(
      10723,
      `"${name}" cannot be the name of a connection.`,
      'A name has 1 to 64 characters, does not start with - or ?, and holds none of / \\ @ : = ; ".',
    ),
  nameTaken: (name: string): Message => message(10724, `There is a connection named "${name}" already.`),
  invalid: (cause: string): Message => message(10725, `The connection cannot be saved: ${cause}`),
  noPasswordStore: (cause: string): Message =>
    message(
      10726,
      `The operating system's password store cannot be used: ${cause}`,
      'Save the connection without its password, and give the password each time.',
    ),
  noFileYet: (file: string): Message =>
    message(10728, `${file} does not exist.`, 'The first run creates it, as an empty database.'),
  badTnsFile: (folder: string, cause: string): Message =>
    message(10729, `Cannot read tnsnames.ora in ${folder}: ${cause}`),
  notAConnection: (cause: string): Message =>
    message(
      11180,
      `This is not a connection: ${cause}`,
      'Paste user/password@service, a URL (postgres://, mssql://, oracle://, jdbc:), host=... dbname=..., ' +
        'Server=...;Database=..., DSN=... or sqlite:FILE.',
    ),
  passwordInField: (field: string): Message =>
    message(
      11181,
      `The setting "${field}" seems to hold a password, which would be saved to a file.`,
      'Put the password in its own field, or paste the whole connection into the field at the top.',
    ),
  nothingFilledIn: (): Message =>
    message(11182, 'This connection names no database.', 'Fill in its fields, or paste a connectivity string or URL.'),
  passwordInAttributes: (): Message =>
    message(
      10727,
      'The ODBC attributes hold a password.',
      'Put it in the password field, which is never saved to a file.',
    ),
};

export const connectionNotices = {
  sample: 'No database was named, so the sample database is used.',
  defaultConnection: (name: string): string => `No database was named, so the default connection "${name}" is used.`,
};

/** Stand in place of a database's own words. */
export const driverTexts = {
  passwordWanted: 'the server asks for a password, and none was given.',
  cannotSwitch: (database: string): string =>
    `USE cannot change to the database ${database} here. Name it in the connectivity, or with -DB.`,
  unreadableType: (column: string, type: string): string =>
    `the column ${column} has the type ${type}, which SQR cannot hold. Convert it to text in the SELECT.`,
  noDriverManager: (cause: string): string => `the ODBC driver manager cannot be loaded: ${cause}`,
  noCopyInput: 'COPY FROM STDIN waits for input that SQR cannot give.',
  returningOutsideBlock: 'RETURNING INTO sets variables only inside a PL/SQL block. Put BEGIN and END around it.',
  noRows: 'the statement is not a query.',
  noDiagnostics: 'the driver failed and gave no reason.',
  outputTooLong: (limit: number): string => `an OUTPUT parameter is longer than ${limit} characters.`,
  outputsDiffer: (routine: string): string =>
    `the parameters marked OUTPUT are not the ones that ${routine} declares as OUT or INOUT.`,
};
