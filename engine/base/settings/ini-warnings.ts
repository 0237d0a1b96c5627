// Finds the lines of an ini file that would not do what their author meant.
import type { Message } from '../messages/diagnostic';
import { idleReasons, settingsMessages } from '../messages/settings';
import { nearestSpelling } from '../nearest';
import {
  defaultSettingsEntries,
  knownSections,
  knownVariables,
  localeEntries,
  type KnownEntries,
  type KnownSection,
} from './ini-schema';

/** One `key=value` line. */
export interface IniLine {
  /** As `Ini` spells it. */
  readonly section: string;
  /** In its own letter case, since it may be a path or the name of an environment variable. */
  readonly key: string;
  readonly value: string;
}

const LOCALE = /^locale:./;

function spellingOf(name: string, known: readonly string[]): string | undefined {
  return known.find((other) => other.toLowerCase() === name.toLowerCase());
}

function knownSection(section: string): KnownSection | undefined {
  if (LOCALE.test(section)) return localeEntries;
  const name = spellingOf(section, Object.keys(knownSections));
  return name === undefined ? undefined : knownSections[name];
}

export function sectionWarning(section: string, written: string): Message | undefined {
  if (section === 'map-odbc-db') return settingsMessages.noEffect(`[${written}]`, idleReasons.useDialect);
  if (knownSection(section)) return undefined;
  const locale = `Locale:${/\w+$/.exec(written)?.[0] ?? ''}`;
  return settingsMessages.unknownSection(written, nearestSpelling(written, [...Object.keys(knownSections), locale]));
}

/** For a name in the environment that is nearly one of Squire's. */
export function variableWarning(name: string): Message | undefined {
  const isKnown = knownVariables.some((known) => [known, known.replaceAll('-', '_')].includes(name.toUpperCase()));
  // Short names such as SQRBIN and SQTDIR are too easily near one another.
  const similar = isKnown ? undefined : nearestSpelling(name, knownVariables, name.length < 8 ? 0 : 1);
  return similar === undefined ? undefined : settingsMessages.similarVariable(name, similar);
}

function environmentWarning({ key, value }: IniLine): Message | undefined {
  // LOCALE is also a name that other programs read from the environment.
  const isSetting = key.toUpperCase() !== 'LOCALE' && spellingOf(key, Object.keys(defaultSettingsEntries));
  if (isSetting) return settingsMessages.misplacedEntry(key, 'Default-Settings');
  const namesIni = key.toUpperCase() === 'SQRFLAGS' && /(^|[\s"'])-zif/i.test(value);
  return namesIni ? settingsMessages.noEffect('-ZIF', idleReasons.iniIsRead) : variableWarning(key);
}

function listedEntryWarning({ section, key, value }: IniLine, known: KnownEntries): Message | undefined {
  const name = spellingOf(key, Object.keys(known));
  if (name === undefined) {
    if (spellingOf(key, knownVariables)) return settingsMessages.misplacedEntry(key, 'Environment:Common');
    if (spellingOf(key, Object.keys(localeEntries))) return settingsMessages.misplacedEntry(key, 'Locale:name');
    const title = spellingOf(section, Object.keys(knownSections)) ?? section;
    return settingsMessages.unknownEntry(key, title, nearestSpelling(key, Object.keys(known)));
  }
  if (name === 'ShowDBWarnings' && /^true$/i.test(value)) return settingsMessages.noEffect(key, idleReasons.notBuilt);
  const form = known[name];
  return form && value !== '' && !form[0].test(value) ? settingsMessages.badValue(key, value, form[1]) : undefined;
}

/** `written` is the value with its quotes. */
export function entryWarning(line: IniLine, written: string): Message | undefined {
  const known = knownSection(line.section);
  if (known === undefined || known === 'idle') return undefined;
  const unquoted = written.replace(/"[^"]*"|'[^']*'/g, (quoted) => 'x'.repeat(quoted.length));
  const comment = unquoted.search(/\s(;|[#!]\s)/);
  if (comment >= 0) return settingsMessages.trailingComment(line.key, written.slice(comment).trim());
  if (line.section.startsWith('environment:')) return environmentWarning(line);
  return known === 'free' ? undefined : listedEntryWarning(line, known);
}
