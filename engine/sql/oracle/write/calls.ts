import type { AnalyticWindow, Ordering, SqlCall } from '../parse/tree';
import { writeExpression } from './expressions';
import { scalarCall } from './scalar-calls';
import type { Scope } from './scope';
import { asNumber, asText, computed, listOf, native, oneOf, type SqlType, type TypedSql } from './typed';

/** The type of each function of a group or a window; `same` is that of its first argument. */
const GROUP_FUNCTIONS: ReadonlyMap<string, SqlType | 'same'> = new Map([
  ...['count', 'row_number', 'rank', 'dense_rank', 'ntile'].map((name) => [name, 'whole'] as const),
  ...['min', 'max', 'sum', 'lag', 'lead', 'first_value', 'last_value', 'nth_value'].map(
    (name) => [name, 'same'] as const,
  ),
  ...['avg', 'median', 'total'].map((name) => [name, 'decimal'] as const),
  ...['listagg', 'group_concat', 'string_agg'].map((name) => [name, 'text'] as const),
]);

/** Oracle sorts NULL above every value, SQLite below. Saying so where it cannot matter would only cost an index. */
export function orderingSql(
  { isDescending, nulls }: Ordering,
  { sql, isNeverNull }: Pick<TypedSql, 'sql' | 'isNeverNull'>,
): string {
  const place = isNeverNull ? '' : ` nulls ${nulls ?? (isDescending ? 'first' : 'last')}`;
  return `${sql}${isDescending ? ' desc' : ''}${place}`;
}

function writeOrderBy(orderings: readonly Ordering[], scope: Scope): string {
  const terms = orderings.map((ordering) => orderingSql(ordering, writeExpression(ordering.expression, scope)));
  return terms.length > 0 ? ` order by ${terms.join(', ')}` : '';
}

function writeWindow({ partitionBy, orderBy, frame }: AnalyticWindow, scope: Scope): string {
  const keys = partitionBy.map((key) => writeExpression(key, scope));
  return ` over (${keys.length > 0 ? `partition by ${listOf(keys)}` : ''}${writeOrderBy(orderBy, scope)} ${frame})`;
}

/** Writes the call of a group or window function for any name and arguments, with the clauses that `call` has. */
function groupCaller({ isDistinct, orderBy = [], filter, over }: SqlCall, scope: Scope): typeof native {
  const order = writeOrderBy(orderBy, scope);
  const where = filter ? ` filter (where ${writeExpression(filter, scope).sql})` : '';
  const tail = where + (over ? writeWindow(over, scope) : '');
  return (name, operands, type) => {
    const inner = name === 'count' && operands.length === 0 ? '*' : listOf(operands);
    return { sql: `${name}(${isDistinct ? 'distinct ' : ''}${inner}${order})${tail}`, type };
  };
}

function writeSum(call: typeof native, operand: TypedSql, isDistinct: boolean): TypedSql {
  const value = asNumber(operand);
  if (value.type !== 'decimal') return call('sum', [value], value.type);
  const term = { ...value, sql: isDistinct ? value.sql : (value.rough ?? value.sql) };
  return computed(
    'tidy_sum',
    [call('sum', [term], 'decimal'), call('total', [native('abs', [term], 'decimal')], 'decimal')],
    'decimal',
  );
}

export function writeCall(node: SqlCall, scope: Scope): TypedSql {
  const { name } = node;
  const operands = node.operands.map((operand) => writeExpression(operand, scope));
  const isScalarExtreme = (name === 'min' || name === 'max') && operands.length > 1;
  const returns = isScalarExtreme ? undefined : GROUP_FUNCTIONS.get(name);
  if (!returns && !node.over && !node.filter && !node.isDistinct && !node.orderBy?.length) {
    return scalarCall(name, operands, scope.context);
  }
  scope[node.over ? 'hasWindow' : 'hasAggregate'] = true;
  const call = groupCaller(node, scope);
  const [first, second] = operands;
  if (first && !second && name === 'sum') return writeSum(call, first, node.isDistinct ?? false);
  if (first && name === 'listagg')
    return call('group_concat', [asText(first), second ?? { sql: "''", type: 'text' }], 'text');
  if (returns === 'decimal') return call(name, operands.map(asNumber), returns);
  if (returns !== 'same') return call(name, operands, returns ?? 'any');
  // LAG and LEAD may give their third argument instead.
  return oneOf(
    call(name, operands, 'any').sql,
    operands.filter((_, index) => index !== 1),
  );
}
