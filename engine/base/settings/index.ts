import { environmentFrom, type Environment } from '../environment';
import type { Warn } from '../files/text-file';
import type { Flags } from './flags';
import { settingsFrom } from './from-flags';
import { iniEnvironment, iniSections, readIni, type IniEntry } from './ini';
import type { Settings } from './settings';
import { flagsIn, withDefaults } from './words';

export { defaultSettings } from './from-flags';
export { splitCommandLine, splitWords, type CommandLine } from './words';

export interface SettingsSources {
  /** Flags and arguments, in SQR's syntax. */
  readonly args: readonly string[];
  readonly folder: string;
  readonly environment: Environment;
  /** The kind of database, whose `[Environment:...]` section applies. */
  readonly port?: string;
  readonly warn?: Warn;
  /** What was settled before the database was known. Its ini file, which may be a pipe, is not read again. */
  readonly earlier?: Configuration;
}

export interface Configuration {
  readonly settings: Settings;
  readonly flags: Flags;
  /** The flags and arguments, with those of SQRFLAGS. */
  readonly words: readonly string[];
  /** As -ZIF names it. */
  readonly iniFile: string | undefined;
  readonly iniEntries: readonly IniEntry[];
}

/** Weakest first: the environment, the ini file's common section, its database's section, SQRFLAGS, the flags. */
export function configure({
  args,
  folder,
  environment: inherited,
  port,
  warn = () => {},
  earlier,
}: SettingsSources): Configuration {
  const iniFile = flagsIn(withDefaults(args, inherited)).value('ZIF');
  const isRead = earlier !== undefined && earlier.iniFile === iniFile;
  const iniEntries = isRead ? earlier.iniEntries : readIni(iniFile, folder, inherited.SQRDIR, warn);
  const sections = port === undefined ? ['common'] : ['common', port];
  const environment = environmentFrom(inherited, ...sections.map((name) => iniEnvironment(iniEntries, name)));
  const words = withDefaults(args, environment);
  const flags = flagsIn(words);
  const settings = settingsFrom(flags, iniSections(iniEntries), environment, folder);
  return { settings, flags, words, iniFile, iniEntries };
}
