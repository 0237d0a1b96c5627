import { comparison } from './comparisons';
import {
  asDate,
  asTypeOf,
  asTypeOfFirst,
  emptyAsNull,
  isNumber,
  native,
  NULL_VALUE,
  oneOf,
  type TypedSql,
} from './typed';

/** Text that another program stored as empty is NULL to Oracle. */
function tested(value: TypedSql): TypedSql {
  return value.type === 'text' ? emptyAsNull(value) : value;
}

/** Text among dates is read as a date. Oracle refuses other mixtures, so SQLite may have its way with them. */
function alike(values: readonly TypedSql[]): readonly TypedSql[] {
  return values.some(({ type }) => type === 'date')
    ? values.map((value) => (value.type === 'text' ? asDate(value) : value))
    : values;
}

/** `results` has one for each test, and a last one for ELSE. */
function caseOf(operand: TypedSql | undefined, tests: readonly TypedSql[], results: readonly TypedSql[]): TypedSql {
  const branches = tests.map((test, index) => `when ${test.sql} then ${results[index]!.sql}`);
  return oneOf(
    `case ${operand ? `${operand.sql} ` : ''}${branches.join(' ')} else ${results.at(-1)!.sql} end`,
    results,
  );
}

export function choice(
  operand: TypedSql | undefined,
  tests: readonly TypedSql[],
  results: readonly TypedSql[],
): TypedSql {
  const isPlain = !operand || tests.every((test) => operand.type !== 'date' && isNumber(test) === isNumber(operand));
  if (isPlain) return caseOf(operand, tests, alike(results));
  const comparisons = tests.map((test) => comparison(operand, '=', test));
  return caseOf(undefined, comparisons, alike(results));
}

/** The first search value gives the type of the comparison, and the first result that of the answer. NULL equals NULL. */
export function decode([given = NULL_VALUE, ...rest]: readonly TypedSql[]): TypedSql {
  const pairs = rest.length % 2 === 0 ? [...rest, NULL_VALUE] : rest;
  const isResult = (index: number): boolean => index % 2 === 1 || index === pairs.length - 1;
  const results = asTypeOfFirst(pairs.filter((_, index) => isResult(index)));
  const searches = pairs.filter((_, index) => !isResult(index));
  const model = given.type === 'date' ? given : (searches.find(({ type }) => type !== 'null') ?? given);
  const operand = asTypeOf(model, given);
  const wanted = searches.map((search) => asTypeOf(model, search));
  if (operand.type !== 'date' && wanted.every(({ literal }) => literal !== undefined))
    return caseOf(operand, wanted, results);
  const full = (value: TypedSql): TypedSql =>
    value.type === 'date' ? asDate({ ...value, type: 'text' }) : tested(value);
  const tests = wanted.map((search) => comparison(full(operand), 'is', full(search)));
  return caseOf(undefined, tests, results);
}

function firstPresent(values: readonly TypedSql[]): TypedSql {
  const operands = values.map((value, index) => (index < values.length - 1 ? tested(value) : value));
  return oneOf(native('coalesce', operands, 'any').sql, values);
}

export function nvl(operands: readonly TypedSql[]): TypedSql {
  return firstPresent(asTypeOfFirst(operands));
}

export function coalesce(operands: readonly TypedSql[]): TypedSql {
  return firstPresent(alike(operands));
}

export function nvl2([given = NULL_VALUE, ...results]: readonly TypedSql[]): TypedSql {
  return caseOf(undefined, [comparison(tested(given), 'is not', NULL_VALUE)], asTypeOfFirst(results));
}

export function nullif([a = NULL_VALUE, b = NULL_VALUE]: readonly TypedSql[]): TypedSql {
  return a.type === 'date'
    ? caseOf(undefined, [comparison(a, '=', b)], [NULL_VALUE, a])
    : native('nullif', [a, b], a.type);
}

/** GREATEST and LEAST, by SQLite's `max` and `min` of several values. */
export function extreme(name: string, operands: readonly TypedSql[]): TypedSql {
  const values = asTypeOfFirst(operands);
  return values.length === 1 ? values[0]! : oneOf(native(name, values, 'any').sql, values);
}
