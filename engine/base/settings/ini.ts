import { resolve } from 'node:path';
import { findFile, isDenied } from '../files/find-file';
import { statsOf } from '../files/system-calls';
import { readLines, type Warn } from '../files/text-file';
import { commandLineMessages } from '../messages/command-line';
import { warningAt, type Place } from '../messages/diagnostic';
import { settingsMessages } from '../messages/settings';
import { entryWarning, sectionWarning, type IniLine } from './ini-warnings';
import type { Ini } from './settings';

export interface IniEntry extends IniLine {
  readonly place: Place;
}

const iniNames = ['pssqr.ini', 'PSSQR.INI', 'sqr.ini', 'SQR.INI'];

/** In these a repeated key adds a fallback; elsewhere it replaces the value. */
const listSections = ['pdf fonts'];

function sectionName(text: string): string {
  return text.trim().toLowerCase().replace(/\s+/g, ' ').replace(/ ?: ?/, ':');
}

function unquote(value: string): string {
  return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}

export function parseIni(lines: readonly string[], file: string, warn: Warn): IniEntry[] {
  const entries: IniEntry[] = [];
  let section: string | undefined;
  lines.forEach((raw, index) => {
    const line = raw.trim();
    if (line === '' || /^[;#!]/.test(line)) return;
    const place = { file, line: index + 1, column: 1, length: raw.length };
    const heading = /^\[([^\]]*)\]/.exec(line)?.[1];
    const equals = line.indexOf('=');
    let warning;
    if (heading !== undefined) {
      section = sectionName(heading);
      warning = sectionWarning(section, heading.trim());
    } else if (section === undefined || equals < 1) {
      warning = commandLineMessages.badIniLine();
    } else {
      const written = line.slice(equals + 1).trim();
      const entry = { section, key: line.slice(0, equals).trim(), value: unquote(written), place };
      entries.push(entry);
      warning = entryWarning(entry, written);
    }
    if (warning) warn(warningAt(place, warning));
  });
  return entries;
}

function iniIn(folder: string): string | undefined {
  return findFile(iniNames.map((name) => resolve(folder, name)));
}

/** A scheduler may start a run in a folder that its account cannot enter, so only that one is passed over. */
function findIni(folder: string, sqrFolder: string | undefined, warn: Warn): string | undefined {
  const near = iniIn(folder);
  if (near !== undefined && !isDenied(near)) return near;
  if (near !== undefined) warn(warningAt(undefined, settingsMessages.deniedFolder(folder, 'an ini file')));
  if (!sqrFolder) return undefined;
  const path = resolve(folder, sqrFolder);
  const file = iniIn(path);
  if (!file && !statsOf(path)?.isDirectory()) warn(warningAt(undefined, settingsMessages.noSqrFolder(path)));
  return file;
}

/** The file that -ZIF names, else the first found in the run's folder or in SQRDIR. There need be none. */
export function readIni(
  named: string | undefined,
  folder: string,
  sqrFolder: string | undefined,
  warn: Warn,
): IniEntry[] {
  const file = named === undefined ? findIni(folder, sqrFolder, warn) : resolve(folder, named);
  return file === undefined ? [] : parseIni(readLines(file, 'ini file', warn), file, warn);
}

export const isNativeExtension = ({ section, key }: IniEntry): boolean =>
  section === 'sqr extension' && /\.(dll|so|sl|dylib)$/i.test(key);

/** The entries that name JavaScript modules. */
export function moduleEntries(ini: readonly IniEntry[]): IniEntry[] {
  return ini.filter((entry) => entry.section === 'sqr extension' && !isNativeExtension(entry));
}

export function iniSections(entries: readonly IniEntry[]): Ini {
  const sections = new Map<string, Map<string, string>>();
  for (const { section, key, value } of entries) {
    const values = sections.get(section) ?? new Map<string, string>();
    const earlier = listSections.includes(section) ? values.get(key.toLowerCase()) : undefined;
    sections.set(section, values.set(key.toLowerCase(), earlier === undefined ? value : `${earlier},${value}`));
  }
  return sections;
}

/** The variables of `[Environment:name]`. SQR's own are known in any letter case. */
export function iniEnvironment(entries: readonly IniEntry[], name: string): Record<string, string> {
  const section = `environment:${name.toLowerCase()}`;
  return Object.fromEntries(
    entries
      .filter((entry) => entry.section === section)
      .map(({ key, value }) => [/^(sqr|encoding)/i.test(key) ? key.toUpperCase() : key, value]),
  );
}
