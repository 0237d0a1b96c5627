import { closeSync, openSync, readSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { decodeText } from '../base/files/decode';
import { FileMap } from '../base/files/file-identity';
import { isDenied } from '../base/files/find-file';
import { statsOf } from '../base/files/system-calls';
import { ignoringFaults } from '../base/ignoring-faults';
import { commandLineMessages, notices } from '../base/messages/command-line';
import { SqrError } from '../base/messages/diagnostic';
import { fileFaults, sourceMessages } from '../base/messages/source';
import { assetPath } from '../base/package';
import { splitWords } from '../base/settings';
import { hidePassword } from '../databases';
import type { SourceJob } from './job';

export interface FoundProgram {
  /** As the user wrote it, with its extension. */
  readonly name: string;
  /** An absolute path. */
  readonly file: string;
  readonly compiled: boolean;
  readonly notice?: string;
}

const FIRST_LINE_BYTES = 8192;

/** `payroll` is `payroll.sqr` if there is one, and only then a file with no extension. */
function candidates(name: string, extension: string): string[] {
  const extended = [name + extension, name + extension.toUpperCase()];
  return extname(name) === '' ? [...extended, name] : [name, ...extended];
}

export function findProgram(given: string, compiled: boolean, { folder, overlays }: SourceJob): FoundProgram {
  const unsaved = new FileMap(overlays);
  const exists = (path: string): boolean => unsaved.has(path) || statsOf(path)?.isDirectory() === false;
  const names = candidates(compiled ? given.replace(/\.sqr$/i, '') : given, compiled ? '.sqt' : '.sqr');
  const name = names.find((candidate) => exists(resolve(folder, candidate)));
  if (name !== undefined) return { name, file: resolve(folder, name), compiled: compiled || /\.sqt$/i.test(name) };

  const wanted = names[0]!;
  const path = resolve(folder, wanted);
  // A script that leaves the program out puts the connectivity in its place.
  const shown = /@|:\/\//.test(given) ? hidePassword(given) : path;
  if (isDenied(path)) throw new SqrError(sourceMessages.cannotOpenProgram(shown, fileFaults.denied));
  const sample = assetPath('samples', wanted.toLowerCase());
  if (basename(wanted) === wanted && sample.endsWith('.sqr') && exists(sample)) {
    return { name: wanted, file: sample, compiled: false, notice: notices.bundledSample(wanted) };
  }
  throw new SqrError(commandLineMessages.noSuchProgram(shown));
}

/** Empty if it cannot be read: the compiler will say why. */
function startOf(file: string): string {
  const bytes = Buffer.alloc(FIRST_LINE_BYTES);
  let length = 0;
  ignoringFaults(() => {
    if (!statsOf(file)?.isFile()) return;
    const descriptor = openSync(file, 'r');
    length = readSync(descriptor, bytes);
    closeSync(descriptor);
  });
  const start = bytes.subarray(0, length);
  return start.subarray(0, 4).includes('#') ? decodeText(start, file).text : '';
}

/** The flags and arguments of a first line `#!...`. One that names an interpreter is for the shell. */
export function wordsInProgram({ file, compiled }: FoundProgram, { overlays }: SourceJob): string[] {
  const text = compiled ? '' : (new FileMap(overlays).get(file) ?? startOf(file));
  return splitWords(/^#!(?!\s*\/)(.*)/.exec(text)?.[1] ?? '');
}
