import { checkMessages } from '../../base/messages/check';
import type { Diagnostic } from '../../base/messages/diagnostic';
import type { NumericType } from '../../base/settings/settings';
import type { Program } from '../syntax/tree';
import { walkStatements } from '../syntax/walk';
import { Checker, type Arity } from './checker';
import { planReports, type ReportPlan } from './declarations/reports';
import { checkLabels } from './labels';
import { checkStatement } from './statements';
import { Symbols } from './symbols';

export interface CheckerOptions {
  readonly defaultNumeric?: NumericType;
  readonly extensions?: {
    readonly functions: ReadonlyMap<string, { readonly parameters: readonly unknown[]; readonly variadic?: boolean }>;
  };
  /** Extensions that a run would load, and that may define a function which is unknown here. */
  readonly unloadedModules?: readonly string[];
}

export interface Checked {
  readonly symbols: Symbols;
  /** In the order of their declaration; there is always one. */
  readonly reports: readonly ReportPlan[];
  readonly diagnostics: readonly Diagnostic[];
}

export function createChecker(symbols: Symbols, { extensions, unloadedModules }: CheckerOptions): Checker {
  const arities = new Map<string, Arity>();
  for (const [name, { parameters, variadic }] of extensions?.functions ?? []) {
    arities.set(name, { least: parameters.length, most: variadic ? Infinity : parameters.length });
  }
  return new Checker(symbols, arities, unloadedModules);
}

/** Settles names and types, and finds what the parser cannot see from one command alone. */
export function check(program: Program, options: CheckerOptions): Checked {
  const symbols = new Symbols(program, options.defaultNumeric);
  const checker = createChecker(symbols, options);

  const [main, ...others] = program.sections.filter((section) => section.kind === 'program');
  if (!main) checker.error({ file: program.file, line: 1, column: 1, length: 0 }, checkMessages.noProgram());
  for (const other of others) checker.error(other.place, checkMessages.secondProgram());

  for (const { body } of program.sections) {
    checkLabels(body, new Set(), checker);
    walkStatements(body, (statement) => checkStatement(statement, checker));
  }
  const reports = planReports(program, checker);
  return { symbols, reports, diagnostics: [...symbols.diagnostics, ...checker.diagnostics] };
}
