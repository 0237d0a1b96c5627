import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import {
  commandLineMessages,
  environmentFrom,
  isError,
  notices,
  shownPath,
  SqrError,
  statsOf,
  type Diagnostic,
} from '../../engine/base';
import { isTerminal, type Console } from './console';
import type { LongOptions } from './options';
import { runJob } from './run-job';

const programNames = /\.sqr$/i;
const sourceNames = /\.(sqr|sqc|inc)$/i;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new SqrError(commandLineMessages.cannotRead('folder', folder, error));
  }
}

function filesUnder(folder: string, pattern: RegExp): string[] {
  return entriesOf(folder)
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path, pattern) : pattern.test(entry.name) ? [path] : [];
    });
}

/** A file names itself, and a folder the programs under it. */
export function filesNamedBy(path: string, syntaxOnly: boolean): string[] {
  if (!statsOf(path)?.isDirectory()) return [path];
  const files = filesUnder(path, syntaxOnly ? sourceNames : programNames);
  if (files.length === 0) throw new SqrError(commandLineMessages.noPrograms(path));
  return files;
}

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ').replace(/[\0-\x1f]/g, ' ');

function findingLine({ place, severity, code, text, hint }: Diagnostic, folder: string): string {
  const where = place ? `${shownPath(place.file, folder)}:${place.line}:${place.column}` : 'sqr';
  return `${where}: ${severity} ${code}: ${oneLine(hint === undefined ? text : `${text} Hint: ${hint}`)}\n`;
}

function findingsJson(diagnostics: readonly Diagnostic[], folder: string): string {
  const findings = diagnostics.map(({ place, severity, code, text, hint }) => ({
    ...(place && { ...place, file: shownPath(place.file, folder) }),
    ...{ severity, code, message: text, hint },
  }));
  return `${JSON.stringify(findings, undefined, 2)}\n`;
}

/** `sqr --check`. Gives the exit status. */
export async function checkFiles(options: LongOptions, console: Console): Promise<number> {
  const { words, syntaxOnly, portable, json, connect } = options;
  const folder = process.cwd();
  const args = words.filter((word) => word.startsWith('-'));
  const programs = words.filter((word) => !word.startsWith('-')).flatMap((path) => filesNamedBy(path, syntaxOnly));
  if (programs.length === 0) throw new SqrError(commandLineMessages.nothingNamed('file to check'));

  const findings: Diagnostic[] = [];
  const job = { programs, syntaxOnly, args, folder, environment: environmentFrom(process.env), connectivity: connect };
  const { status } = await runJob({ kind: 'check', portable, ...job }, console, {
    log: (bytes) => console.complain(bytes.toString().trimEnd()),
    async diagnostic(finding) {
      findings.push(finding);
      if (!json) await console.write(findingLine(finding, folder));
    },
  });
  const errors = findings.filter(isError).length;
  if (json) await console.write(findingsJson(findings, folder));
  else if (isTerminal('stderr'))
    await console.complain(notices.checked(programs.length, errors, findings.length - errors));
  return status;
}
