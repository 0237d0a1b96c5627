import { missingNameCodes, UNKNOWN_PROCEDURE } from '../base/messages/check';
import { isError, type Diagnostic } from '../base/messages/diagnostic';
import { check, type Checked, type CheckerOptions } from './check';
import { sortByPlace } from './source/findings';
import { withoutSilenced } from './source/silencers';
import { parse, type Parsed, type ParseOptions } from './syntax';

export type CompileOptions = ParseOptions & CheckerOptions;

export type Compilation = Parsed & Checked;

/** All that running a program needs, whether it came from its source or from an `.sqt`. */
export type CheckedProgram = Pick<Compilation, 'program' | 'symbols' | 'reports' | 'silencers'>;

/**
 * A command that did not parse is missing from the tree, and so is whatever it declares. A missing include takes its
 * procedures with it too. Uses of such a name are not reported until the cause is mended.
 */
function withoutEchoes(parsed: Parsed, checked: Checked): readonly Diagnostic[] {
  if (!parsed.diagnostics.some(isError)) return checked.diagnostics;
  const isEcho = (code: number): boolean =>
    missingNameCodes.has(code) || (parsed.lacksInclude && code === UNKNOWN_PROCEDURE);
  return checked.diagnostics.filter(({ code }) => !isEcho(code));
}

/** Reads, parses and checks a program. All its faults are among the diagnostics. */
export function compile(options: CompileOptions): Compilation {
  const parsed = parse(options);
  const checked = check(parsed.program, options);
  const found = withoutSilenced(withoutEchoes(parsed, checked), parsed.silencers);
  const diagnostics = sortByPlace([...parsed.diagnostics, ...found]);
  return { ...parsed, ...checked, diagnostics };
}
