import { missingNameCodes } from '../base/messages/check';
import { isError, type Diagnostic } from '../base/messages/diagnostic';
import { check, type Checked, type CheckerOptions } from './check';
import { sortByPlace } from './source/findings';
import { parse, type Parsed, type ParseOptions } from './syntax';

export type CompileOptions = ParseOptions & CheckerOptions;

export type Compilation = Parsed & Checked;

/** All that running a program needs, whether it came from its source or from an `.sqt`. */
export type CheckedProgram = Pick<Compilation, 'program' | 'symbols' | 'reports'>;

/**
 * A command that did not parse is missing from the tree, and so is whatever it declares. Uses of such a name are
 * not reported until the command is mended.
 */
function withoutEchoes(parsed: Parsed, checked: Checked): readonly Diagnostic[] {
  return parsed.diagnostics.some(isError)
    ? checked.diagnostics.filter(({ code }) => !missingNameCodes.has(code))
    : checked.diagnostics;
}

/** Reads, parses and checks a program. All its faults are among the diagnostics. */
export function compile(options: CompileOptions): Compilation {
  const parsed = parse(options);
  const checked = check(parsed.program, options);
  const diagnostics = sortByPlace([...parsed.diagnostics, ...withoutEchoes(parsed, checked)]);
  return { ...parsed, ...checked, diagnostics };
}
