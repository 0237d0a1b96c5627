// From a program's file, be it source or compiled, to its checked tree.
import { isError, type Diagnostic } from '../base/messages/diagnostic';
import type { CheckedProgram } from '../compiler';
import { check } from '../compiler/check';
import { readSqt, type CompiledProgram } from '../compiler/sqt';
import { joinedNameWarnings } from '../compiler/sqt/joined-names';
import type { SourceDefines } from '../runtime/debug/defines';
import type { Extensions, Terminal } from '../runtime/world';
import { compileSource } from './compile-source';
import type { FoundProgram } from './find-program';
import type { RunJob } from './job';
import type { ProgramText } from './log/diagnostic-text';
import type { SetUp } from './set-up';

export interface ObtainedProgram extends CompiledProgram, CheckedProgram, SourceDefines {
  readonly source: ProgramText;
  /** A compiled program has none. */
  readonly sourceLines?: ReadonlyMap<string, readonly string[]>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Warnings are for --check, but for these, which say that the program's text may have been misread. */
const misreadingWarnings = [10102, 10103, 10104, 10235, 10320];

export function obtainProgram(
  { file, compiled }: FoundProgram,
  setUp: SetUp,
  { terminal, extensions, overlays }: { terminal: Terminal; extensions: Extensions } & Pick<RunJob, 'overlays'>,
): ObtainedProgram {
  if (compiled) {
    const { program, defaultNumeric, silencers } = readSqt(file);
    const { symbols, reports, diagnostics } = check(program, { defaultNumeric, extensions });
    return {
      program,
      symbols,
      reports,
      defaultNumeric,
      silencers,
      diagnostics: [...diagnostics.filter(isError), ...joinedNameWarnings(program)],
      source: { file: program.file, silencers },
      defines: [],
      includes: [],
    };
  }
  const ask = (_name: string, prompt: string): string =>
    terminal.nextArgument() ?? terminal.ask({ prompt, type: 'text' });
  const compilation = compileSource(file, setUp, { ask, extensions, overlays });
  const { program, symbols, reports, diagnostics, silencers, lineText, defines, includes, sourceLines } = compilation;
  return {
    program,
    symbols,
    reports,
    defaultNumeric: setUp.settings.defaultNumeric,
    silencers,
    diagnostics: diagnostics.filter((found) => isError(found) || misreadingWarnings.includes(found.code)),
    source: { file, silencers, lineText },
    defines,
    includes,
    sourceLines,
  };
}
