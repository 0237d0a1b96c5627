// Code that can never run.
import { warningMessages } from '../../../base/messages/warnings';
import type { StatementOf, When } from '../../syntax/statements';
import type { Comparison, Operand, Section } from '../../syntax/tree';
import type { Survey } from './survey';

export function warnOfUncalledProcedures(survey: Survey): void {
  if (!survey.isComplete) return;
  const called = new Set<Section>();
  for (const [caller, callees] of survey.callees)
    for (const callee of callees) if (callee !== caller) called.add(callee);
  for (const procedure of survey.symbols.procedures.values()) {
    if (called.has(procedure) || !survey.isMain(procedure.place) || survey.isInInactiveCode(procedure.name)) continue;
    survey.warn(procedure, procedure.title.place, warningMessages.neverCalled(procedure.title.value));
  }
}

const RANGES_COMPARED = 100;
const LEAVING = new Set(['break', 'goto', 'stop', 'continue', 'exit-select']);

type Test = When['tests'][number];

function constantOf(value: Operand): string | number | undefined {
  if (value.kind === 'variable') return undefined;
  return value.kind === 'text' ? value.value : Number(value.digits);
}

/** Whether every value that passes the later test has passed the earlier one. Text has no order here: it may be a date. */
function covers(earlier: Test, later: Test): boolean {
  const [a, b] = [constantOf(earlier.value), constantOf(later.value)];
  if (a === undefined || typeof a !== typeof b) return false;
  const passes = (operator: Comparison, value: number, bound: number): boolean =>
    operator.includes(value === bound ? '=' : value < bound ? '<' : '>');
  if (typeof a === 'string' || typeof b !== 'number') {
    return earlier.operator === later.operator
      ? a === b
      : earlier.operator === '<>' && later.operator === '=' && a !== b;
  }
  const samples = [-Infinity, a, (a + b) / 2, b, Infinity];
  return samples.every((value) => !passes(later.operator, value, b) || passes(earlier.operator, value, a));
}

function warnOfWhens(survey: Survey, section: Section, { whens }: StatementOf<'evaluate'>): void {
  // Most are equalities, and there may be thousands.
  const equalities = new Map<string | number | undefined, Test>();
  const ranges: Test[] = [];
  for (const { tests, body } of whens) {
    for (const test of tests) {
      const candidates = [equalities.get(constantOf(test.value)), ...ranges.slice(-RANGES_COMPARED)];
      const earlier = candidates.find((candidate) => candidate && covers(candidate, test));
      if (earlier) survey.warn(section, test.place, warningMessages.unreachableWhen(earlier.place.line));
    }
    if (!LEAVING.has(body.at(-1)?.kind ?? '')) continue;
    for (const test of tests) {
      if (test.operator !== '=') ranges.push(test);
      else if (!equalities.has(constantOf(test.value))) equalities.set(constantOf(test.value), test);
    }
  }
}

export function warnOfUnreachableWhens(survey: Survey): void {
  for (const { statement, section } of survey.sites)
    if (statement.kind === 'evaluate') warnOfWhens(survey, section, statement);
}
