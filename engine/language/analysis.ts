import { readFileSync } from 'node:fs';
import type { Environment } from '../base/environment';
import { decodeText } from '../base/files/decode';
import { FileMap } from '../base/files/file-identity';
import { isError, type Diagnostic } from '../base/messages/diagnostic';
import { compile } from '../compiler';
import { findWarnings } from '../compiler/check/warnings';
import { parse, type Parsed, type ParseOptions } from '../compiler/syntax';
import { predefinedSubstitutions } from '../compiler/system-values';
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
  try {
    return (
      text ?? decodeText(readFileSync(path), path, sourceEncoding(settingsOf(invocation, environment).settings)).text
    );
  } catch {
    // The compiler says why it cannot be read.
    return '';
  }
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
  const { settings, fault } = settingsOf(file.invocation, environment);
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
    ? compileWithWarnings({ ...options, defaultNumeric: settings.defaultNumeric })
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
