import { message, type Message } from './diagnostic';

export const applicationMessages = {
  unknownRequest: (name: string): Message => message(11100, `The window made an unknown request: ${name}`),
  badRequest: (name: string, cause: string): Message => message(11101, `The request ${name} was refused: ${cause}`),
  internal: (cause: string): Message =>
    message(11102, `Squire met a fault of its own: ${cause}`, 'Please report it, with the steps that led here.'),
  cannotList: (folder: string, cause: string): Message => message(11103, `Cannot read the folder ${folder}: ${cause}`),
  desktopOnly: (): Message => message(11104, 'Only the desktop application can do this.'),
  settingsSetAside: (kept: string): Message =>
    message(11105, 'The settings file was damaged, so Squire starts with its defaults.', `It was kept as ${kept}`),
  alreadyRunning: (): Message => message(11106, 'A program is running already.', 'Stop it first.'),
  hostLost: (): Message =>
    message(
      11107,
      'This window has lost its connection to Squire.',
      'Start sqrw again and open the address that it prints.',
    ),
  processDied: (cause: string): Message =>
    message(11108, `The process that did this work ended unexpectedly (${cause}).`),
  runDied: (cause: string): Message => message(11109, `The run's process ended unexpectedly (${cause}).`),
  reportClosed: (): Message => message(11110, 'This report has been closed.'),
  reportUnfinished: (): Message => message(11111, 'This report is not finished, so it cannot be exported or printed.'),
  cannotCopyReport: (path: string, cause: string): Message =>
    message(
      11170,
      `Cannot make the viewer's copy of ${path}: ${cause}`,
      'Set TMPDIR (on Windows, TEMP) to a folder with room for it.',
    ),
  reportBeingWritten: (path: string): Message =>
    message(11171, `Another program is still writing ${path}.`, 'Open it when that program has ended.'),
  unsafeLink: (url: string): Message =>
    message(11172, `The link ${url} is not opened: only http, https, ftp, mailto and tel addresses are.`),
  cannotOpenLink: (url: string, cause: string): Message => message(11173, `Cannot open ${url}: ${cause}`),
  tooManyReports: (limit: number): Message =>
    message(
      11112,
      `The window shows only the first ${limit} reports of a run.`,
      'Choose an output type in the run options to get them all as files.',
    ),
  noConnectivity: (): Message =>
    message(11113, 'The command line gave no connectivity for this program.', 'Choose a connection.'),
  embeddedPassword: (): Message =>
    message(
      11114,
      'The user and the database are remembered, so they must not hold the password.',
      'Type it in the password box.',
    ),
  tablesNeedPassword: (): Message =>
    message(
      11115,
      "The connection's tables cannot be read without its password.",
      'Choose Load tables under the text, which asks for it.',
    ),
  notAFlag: (word: string): Message =>
    message(
      11160,
      `The connection's flags hold "${word}", which is not a flag.`,
      'A flag starts with a hyphen and has no blank before its value, as in -I/lib. Arguments belong to a program.',
    ),
  sourceGone: (name: string): Message => message(11161, `${name}, as that run knew it, is no longer there.`),
  lineGone: (name: string, line: number, text: string): Message =>
    message(11162, `That line is no longer in ${name}. It was line ${line}: ${text}`),
  emptyCounterpart: (path: string): Message => message(11900, `${path} is empty, so nothing was compared.`),
  noRunBefore: (): Message => message(11901, 'No earlier run of this report has finished in this window.'),
  cannotSave: (path: string, cause: string): Message => message(11116, `Cannot save ${path}: ${cause}`),
};
