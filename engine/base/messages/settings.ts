import { message, type Message } from './diagnostic';

const meant = (name: string | undefined): string | undefined => name && `Did you mean ${name}?`;

/** For what was given and would otherwise be dropped in silence. */
export const settingsMessages = {
  misplacedConnectivity: (shown: string): Message =>
    message(
      11060,
      `The argument ${shown} looks like a connectivity, and none was given.`,
      "A connectivity stands right after the program's name. Once there is one, or -XL, any argument is passed on.",
    ),
  unknownSection: (name: string, similar?: string): Message =>
    message(11061, `The ini file's section [${name}] is not known, and is ignored.`, meant(similar && `[${similar}]`)),
  unknownEntry: (name: string, section: string, similar?: string): Message =>
    message(11062, `The entry ${name} is not known in [${section}], and is ignored.`, meant(similar)),
  misplacedEntry: (name: string, section: string): Message =>
    message(11063, `The entry ${name} is ignored here.`, `It belongs in [${section}].`),
  similarVariable: (name: string, similar: string): Message =>
    message(11064, `The variable ${name} means nothing to Squire.`, meant(similar)),
  badValue: (name: string, value: string, form: string): Message =>
    message(11065, `${name}=${value} is ignored.`, `It takes ${form}.`),
  trailingComment: (name: string, comment: string): Message =>
    message(11066, `"${comment}" is part of the value of ${name}.`, 'A comment needs a line of its own.'),
  noEffect: (name: string, reason: string): Message => message(11067, `${name} has no effect: ${reason}.`),
  deniedFolder: (folder: string, sought: string): Message =>
    message(11068, `Cannot look for ${sought} in ${folder}: permission is denied.`),
  noSqrFolder: (folder: string): Message => message(11069, `SQRDIR names ${folder}, but there is no such folder.`),
  unloadedFunction: (name: string, modules: readonly string[]): Message =>
    message(
      11070,
      `The function ${name} is unknown, unless ${modules.join(' or ')} defines it.`,
      'Only a run loads extensions, and sqr --check if -ZIF or SQRDIR names their ini file.',
    ),
  misspeltOption: (name: string, similar: string): Message =>
    message(11071, `The option ${name} is not known.`, meant(similar)),
  unknownOption: (name: string): Message => message(11072, `The option ${name} is not known, and is ignored.`),
  badConnectivityField: (cause: string): Message => message(11073, `In the option connectivity, ${cause}`),
};

/** The reasons of `noEffect`. */
export const idleReasons = {
  oneDatabase: 'on SQLite and Oracle only the connectivity chooses the database',
  otherConnectivity: 'it names the data source only for a connectivity of the form user/password',
  oracleKeepsBlanks: 'as in SQR, the columns of Oracle keep their blanks',
  commandLineCommits: 'only a caller of the API can keep a run from committing',
  alreadyCompiled: 'that was settled when the program was compiled',
  notSaved: 'an .sqt does not hold it, so give it when the program is run',
  alreadyPrinted: 'sqrp converts one saved report as it is',
  otherPrinter: '-PRINTER chooses the output',
  onlyListings: 'only a line-printer file can be appended to, so this report replaces an older one',
  onlyHtml: 'it goes with HTML output, such as -PRINTER:EH',
  iniIsRead: 'one ini file cannot name another',
  notBuilt: 'Squire does not have this setting',
  useDialect: "the connectivity's attribute dialect= chooses the kind of database",
};
