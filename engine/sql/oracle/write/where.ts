import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { SqlExpression } from '../parse/tree';
import { Refusal } from '../refusal';
import { writeExpression } from './expressions';
import type { FromTable, Mentions, Scope } from './scope';
import { asNumber } from './typed';

/** The conditions that join one table with (+), and the other tables that they need. */
export interface OuterJoin {
  readonly conditions: string[];
  readonly after: Set<FromTable>;
}

export interface Where {
  /** With the word WHERE, or empty. */
  readonly sql: string;
  readonly outerJoins: ReadonlyMap<FromTable, OuterJoin>;
  /** The count of rows that conditions on ROWNUM let through. */
  readonly limit: string | undefined;
}

function conjuncts(expression: SqlExpression): SqlExpression[] {
  if (expression.kind !== 'chain' || expression.rest[0]!.operator !== 'and') return [expression];
  return [expression.first, ...expression.rest.map(({ operand }) => operand)].flatMap(conjuncts);
}

function isRownum(expression: SqlExpression, scope: Scope): boolean {
  if (expression.kind !== 'column' || expression.path.length > 1) return false;
  return expression.path[0]!.key === 'rownum' && !scope.find(expression.path);
}

/** For `ROWNUM <= n`, `ROWNUM < n`, `ROWNUM = 1`, their mirror images, and `ROWNUM BETWEEN 1 AND n`. */
function rowLimit(test: SqlExpression, scope: Scope): string | undefined {
  if (test.kind === 'between' && test.low.kind === 'literal' && /^[01]$/.test(test.low.value)) {
    const upperBound: SqlExpression = { kind: 'comparison', operator: '<=', left: test.operand, right: test.high };
    return isRownum(test.operand, scope) ? rowLimit(upperBound, scope) : undefined;
  }
  if (test.kind !== 'comparison') return undefined;
  const isMirrored = isRownum(test.right, scope);
  if (!isMirrored && !isRownum(test.left, scope)) return undefined;
  const operator = isMirrored ? test.operator.replace(/[<>]/g, (sign) => (sign === '<' ? '>' : '<')) : test.operator;
  const { sql, type, literal } = asNumber(writeExpression(isMirrored ? test.left : test.right, scope));
  if (type === 'whole' && Number(literal) >= 1 && (operator === '<=' || operator === '<')) {
    return String(BigInt(literal!) - (operator === '<' ? 1n : 0n));
  }
  if (operator === '=') return literal === '1' ? '1' : `ifnull(${sql} = 1, 0)`;
  const count = operator === '<=' ? `floor(${sql})` : operator === '<' ? `ceil(${sql}) - 1` : undefined;
  return count && `cast(max(ifnull(${count}, 0), 0) as integer)`;
}

/** Sorts the conditions into those that filter, those that belong to an outer join, and those that count rows. */
export function writeWhere(where: SqlExpression | undefined, scope: Scope): Where {
  const filters: string[] = [];
  const limits: string[] = [];
  const outerJoins = new Map<FromTable, OuterJoin>();
  for (const test of where ? conjuncts(where) : []) {
    const limit = rowLimit(test, scope);
    if (limit !== undefined) {
      limits.push(limit);
      continue;
    }
    const mentions: Mentions = (scope.mentions = { sources: new Set(), outer: new Set() });
    const { sql } = writeExpression(test, scope);
    scope.mentions = undefined;
    const [outer, another] = mentions.outer;
    if (another) throw new Refusal(oracleSqlMessages.outerJoinBothSides());
    if (outer) addCondition(outerJoins, outer, sql, mentions.sources);
    else filters.push(sql);
  }
  for (const [source, { conditions, after }] of outerJoins) {
    source.isOptional = after.size > 0;
    // Where no condition joins the table to another, Oracle ignores its marks.
    if (!source.isOptional && outerJoins.delete(source)) filters.push(...conditions);
  }
  const limit = limits.length > 1 ? `min(${limits.join(', ')})` : limits[0];
  return { sql: filters.length > 0 ? ` where ${filters.join(' and ')}` : '', outerJoins, limit };
}

function addCondition(
  outerJoins: Map<FromTable, OuterJoin>,
  outer: FromTable,
  sql: string,
  mentioned: ReadonlySet<FromTable>,
): void {
  const join = outerJoins.get(outer) ?? { conditions: [], after: new Set() };
  outerJoins.set(outer, join);
  join.conditions.push(sql);
  for (const source of mentioned) if (source !== outer) join.after.add(source);
}
