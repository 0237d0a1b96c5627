import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { FromItem, Path, TableReference } from '../parse/tree';
import { Refusal } from '../refusal';
import { pathSql, writeAll, writeExpression } from './expressions';
import { writeQuery } from './queries';
import type { FromTable, Scope, ScopeColumns } from './scope';
import { listOf } from './typed';
import type { OuterJoin } from './where';

export interface WrittenTable {
  readonly joint: string;
  /** With its ON or USING. */
  readonly sql: string;
  /** Missing for a join in brackets. */
  readonly source?: FromTable;
}

const DUAL_COLUMNS: ScopeColumns = [{ name: { sql: 'dummy', key: 'dummy' }, type: 'text', isNeverNull: true }];

function isDual(path: Path): boolean {
  return /^(sys\.)?dual$/.test(path.map(({ key }) => key).join('.'));
}

function tableBody(
  table: Exclude<TableReference, { kind: 'joined' }>,
  scope: Scope,
  outer: Scope,
): { sql: string; columns: ScopeColumns } {
  if (table.kind === 'derived') {
    const { sql, columns } = writeQuery(table.query, outer);
    return { sql: `(${sql})`, columns };
  }
  const { path, operands } = table;
  if (operands) return { sql: `${pathSql(path)}(${listOf(writeAll(operands, scope))})`, columns: undefined };
  const columns = scope.table(path);
  return !columns && isDual(path)
    ? { sql: "(select 'X' as dummy)", columns: DUAL_COLUMNS }
    : { sql: pathSql(path), columns };
}

function writeTable(table: TableReference, scope: Scope, outer: Scope): Omit<WrittenTable, 'joint'> {
  if (table.kind === 'joined') return { sql: `(${joinTables(writeFrom(table.tables, scope, outer))})` };
  const { sql, columns } = tableBody(table, scope, outer);
  // A subquery gets a name so that `*` can be spelled out for it.
  const invented = `ora_table${scope.sources.length}`;
  const name = table.alias ?? (table.kind === 'named' ? table.path.at(-1)! : { sql: invented, key: invented });
  const source = { name, columns, isOptional: false };
  scope.sources.push(source);
  return { sql: table.alias || sql.startsWith('(') ? `${sql} as ${name.sql}` : sql, source };
}

/** Adds the tables to `scope`. A subquery among them sees only `outer`. */
export function writeFrom(items: readonly FromItem[], scope: Scope, outer: Scope): WrittenTable[] {
  return items.map(({ joint, table, on, using }) => {
    const before = scope.sources.length;
    const { sql, source } = writeTable(table, scope, outer);
    scope.sources.forEach((each, index) => {
      each.isOptional ||= joint.includes('full') || joint.includes(index < before ? 'right' : 'left');
    });
    const onSql = on ? ` on ${writeExpression(on, scope).sql}` : '';
    const usingSql = using ? ` using (${using.map((name) => name.sql).join(', ')})` : '';
    return { joint, sql: sql + onSql + usingSql, source };
  });
}

export function joinTables(tables: readonly WrittenTable[]): string {
  return tables
    .map(({ joint, sql }, index) => (index === 0 ? sql : `${joint === ',' ? '' : ' '}${joint} ${sql}`))
    .join('');
}

/** Turns (+) into LEFT JOIN: the other tables come first, then each optional one after those that it is joined to. */
export function withOuterJoins(
  tables: readonly WrittenTable[],
  outerJoins: ReadonlyMap<FromTable, OuterJoin>,
): WrittenTable[] {
  if (outerJoins.size > 0 && tables.some(({ joint, source }) => joint !== ',' || !source)) {
    throw new Refusal(oracleSqlMessages.outerJoinMixed());
  }
  const ordered = tables.filter(({ source }) => !source || !outerJoins.has(source));
  const waiting = new Map(outerJoins);
  while (waiting.size > 0) {
    const ready = [...waiting].find(([, { after }]) => ![...after].some((source) => waiting.has(source)));
    if (!ready) throw new Refusal(oracleSqlMessages.outerJoinCycle());
    const [source, { conditions }] = ready;
    const { sql } = tables.find((table) => table.source === source)!;
    ordered.push({ joint: 'left join', sql: `${sql} on ${conditions.join(' and ')}`, source });
    waiting.delete(source);
  }
  return ordered;
}
