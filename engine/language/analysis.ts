import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Environment } from '../base/environment';
import { decodeText } from '../base/files/decode';
import { FileMap } from '../base/files/file-identity';
import { ignoringFaults } from '../base/ignoring-faults';
import { errorAt, isError, type Diagnostic } from '../base/messages/diagnostic';
import { editorMessages } from '../base/messages/editor';
import { compile } from '../compiler';
import { findWarnings } from '../compiler/check/warnings';
import { parse, type Parsed, type ParseOptions } from '../compiler/syntax';
import { predefinedSubstitutions } from '../compiler/system-values';
import type { FileReport } from './answers';
import { ProgramIndex } from './program-index';
import { settingsOf, sourceEncoding, type RunConditions } from './program-settings';

export interface OpenFile {
  readonly path: string;
  /** Missing if the file on disk has the same. */
  readonly text?: string;
  readonly invocation: RunConditions;
}

export interface Analysis {
  readonly parsed: Parsed;
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[];
  readonly index: ProgramIndex;
  /** Whether these are the texts that it was made from. */
  isOf(overlays: ReadonlyMap<string, string>): boolean;
  /** The path by which its places name a file, if it has read that file. */
  pathOf(file: string): string | undefined;
}

export function overlaysOf(open: readonly OpenFile[]): Map<string, string> {
  return new Map(open.flatMap(({ path, text }) => (text === undefined ? [] : [[path, text] as const])));
}

export function textOf({ path, text, invocation }: OpenFile, environment: Environment): string {
  if (text !== undefined) return text;
  const encoding = sourceEncoding(settingsOf(invocation, environment).settings);
  // The compiler says why a file cannot be read.
  return ignoringFaults(() => decodeText(readFileSync(path), path, encoding).text) ?? '';
}

export function isProgram(file: OpenFile, environment: Environment): boolean {
  return /\.sqr$/i.test(file.path) || /^[ \t]*begin-(?:program|report)\b/im.test(textOf(file, environment));
}

function compileWithWarnings(options: Parameters<typeof compile>[0]): Parsed {
  const compiled = compile(options);
  return { ...compiled, diagnostics: [...compiled.diagnostics, ...findWarnings(compiled, compiled.symbols)] };
}

/** An include file on its own may use what its programs define, so only its syntax is checked. */
export function analyse(file: OpenFile, overlays: ReadonlyMap<string, string>, environment: Environment): Analysis {
  const { folder, port, includeFolders = [] } = file.invocation;
  const { settings, fault, unloadedModules } = settingsOf(file.invocation, environment);
  const options: ParseOptions = {
    file: file.path,
    folder,
    includeFolders: [...settings.includeFolders, ...includeFolders],
    debugSuffix: settings.debugSuffix,
    encoding: sourceEncoding(settings),
    predefined: predefinedSubstitutions(settings, port),
    overlays,
  };
  const parsed = isProgram(file, environment)
    ? compileWithWarnings({ ...options, defaultNumeric: settings.defaultNumeric, unloadedModules })
    : parse({ ...options, lenient: true });
  const found = [...(fault ? [fault] : []), ...parsed.diagnostics];
  const files = [file.path, ...parsed.includes.map((include) => include.file)];
  const paths = new FileMap(files.toReversed().map((path) => [path, path]));
  const textsIn = (unsaved: ReadonlyMap<string, string>): (string | undefined)[] => {
    const byFile = new FileMap(unsaved);
    return files.map((path) => byFile.get(path));
  };
  const texts = textsIn(overlays);
  return {
    parsed,
    diagnostics: [...found.filter(isError), ...found.filter((one) => !isError(one))],
    index: new ProgramIndex(parsed),
    isOf: (others) => textsIn(others).every((text, at) => text === texts[at]),
    pathOf: (path) => paths.get(path),
  };
}

function broughtInBy(included: string, includes: Parsed['includes']): Set<string> {
  const files = new Set([included]);
  for (const file of files) for (const one of includes) if (one.place.file === file) files.add(one.file);
  return files;
}

/** What to underline in one file. A fault of the program as a whole is put on its first line. */
export function marksIn(file: string, parsed: Parsed, diagnostics: readonly Diagnostic[]): FileReport['marks'] {
  const start = { file: parsed.program.file, line: 1, column: 1, length: 0 };
  const placed = diagnostics.map((diagnostic) => ({ ...diagnostic, place: diagnostic.place ?? start }));
  const errors = placed.filter((one) => isError(one) && one.place.file !== file);
  const atIncludes = parsed.includes.flatMap(({ place, file: included }) => {
    if (place.file !== file || errors.length === 0) return [];
    const files = broughtInBy(included, parsed.includes);
    const first = errors.find((one) => files.has(one.place.file));
    if (!first) return [];
    const what = editorMessages.errorInInclude(basename(first.place.file), first.place.line, first.text);
    return [{ ...errorAt(place, what), place }];
  });
  return [...placed.filter(({ place }) => place.file === file), ...atIncludes];
}
