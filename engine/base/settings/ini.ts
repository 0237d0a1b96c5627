import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readLines, type Warn } from '../files/text-file';
import { commandLineMessages } from '../messages/command-line';
import { warningAt, type Place } from '../messages/diagnostic';
import type { Ini } from './settings';

export interface IniEntry {
  /** As `Ini` spells it. */
  readonly section: string;
  /** In its own letter case, since it may be a path or the name of an environment variable. */
  readonly key: string;
  readonly value: string;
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
    if (heading !== undefined) section = sectionName(heading);
    else if (section === undefined || equals < 1) warn(warningAt(place, commandLineMessages.badIniLine()));
    else {
      const value = unquote(line.slice(equals + 1).trim());
      entries.push({ section, key: line.slice(0, equals).trim(), value, place });
    }
  });
  return entries;
}

/** The file that -ZIF names, else the first found in the run's folder or in SQRDIR. There need be none. */
export function readIni(
  named: string | undefined,
  folder: string,
  sqrFolder: string | undefined,
  warn: Warn,
): IniEntry[] {
  const places = sqrFolder ? ['.', sqrFolder] : ['.'];
  const file =
    named === undefined
      ? places.flatMap((place) => iniNames.map((name) => resolve(folder, place, name))).find(existsSync)
      : resolve(folder, named);
  return file === undefined ? [] : parseIni(readLines(file, 'ini file', warn), file, warn);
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
