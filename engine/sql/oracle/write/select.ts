import type { Ordering, SelectItem, SqlSelect } from '../parse/tree';
import { unsupported } from '../refusal';
import { orderingSql } from './calls';
import { pathSql, writeAll, writeExpression } from './expressions';
import { joinTables, withOuterJoins, writeFrom } from './from';
import { columnNamed, type Scope, type ScopeColumns } from './scope';
import { listOf, type TypedSql } from './typed';
import { writeWhere } from './where';

export interface Written {
  readonly sql: string;
  readonly columns: ScopeColumns;
  /** It never gives several rows. */
  readonly hasOneRow?: boolean;
  /** It ends in LIMIT, so nothing can be added to it. */
  readonly isLimited?: boolean;
}

/** Makes each result value what its reader needs. */
export type Conversion = (value: TypedSql, index: number) => TypedSql;

const IN_SUBQUERY = 'Put the rest of the query in a subquery, and use ROWNUM outside it.';

function writeStar(
  item: Extract<SelectItem, { kind: 'all' }>,
  scope: Scope,
  spelledOut: boolean,
): { sql: string; columns: ScopeColumns } {
  const sources = item.of ? [scope.sourceNamed(item.of)] : scope.sources;
  const columns = sources.flatMap((source) =>
    source?.columns
      ? source.columns.map((column) => ({ ...column, isNeverNull: column.isNeverNull && !source.isOptional }))
      : [undefined],
  );
  const all = spelledOut ? scope.sources.map(({ name }) => `${name.sql}.*`).join(', ') : '*';
  return {
    sql: item.of ? `${pathSql(item.of)}.*` : all,
    columns: columns.every((column) => column !== undefined) ? columns : undefined,
  };
}

function writeItems(
  { items, from }: SqlSelect,
  scope: Scope,
  reordersTables: boolean,
  convert?: Conversion,
): { sql: string; columns: ScopeColumns } {
  const sharesColumns = from.some(({ joint, using }) => using || joint.includes('natural'));
  const texts: string[] = [];
  let columns: ScopeColumns = [];
  for (const item of items) {
    if (item.kind === 'all') {
      const star = writeStar(item, scope, reordersTables);
      texts.push(star.sql);
      columns = columns && star.columns && (item.of || !sharesColumns) ? [...columns, ...star.columns] : undefined;
      continue;
    }
    const plain = writeExpression(item.expression, scope);
    const { sql, type, isNeverNull, declared }: TypedSql = columns && convert ? convert(plain, columns.length) : plain;
    const ownName = item.expression.kind === 'column' ? item.expression.path.at(-1) : undefined;
    const name = item.alias ?? ownName;
    // SYSDATE, ROWNUM and the like keep their names, though they are calls now.
    texts.push(
      item.alias
        ? `${sql} as ${item.alias.sql}`
        : name && sql.endsWith(')')
          ? `${sql} as "${name.key.replaceAll('"', '""')}"`
          : sql,
    );
    columns &&= [...columns, { name, type, isNeverNull, declared }];
  }
  return { sql: texts.join(', '), columns };
}

/** A position or a bare name means a column of the result, before one of the tables. */
export function writeOrderBy(orderings: readonly Ordering[], columns: ScopeColumns, scope: Scope): string {
  const terms = orderings.map((ordering) => {
    const { expression } = ordering;
    if (expression.kind === 'literal' && expression.type === 'number') {
      return orderingSql(ordering, { ...columns?.[Number(expression.value) - 1], sql: expression.value });
    }
    const name = expression.kind === 'column' && expression.path.length === 1 ? expression.path[0] : undefined;
    const column = name && columnNamed(columns, name.key);
    return orderingSql(ordering, column ? { ...column, sql: name.sql } : writeExpression(expression, scope));
  });
  return terms.length > 0 ? ` order by ${terms.join(', ')}` : '';
}

export function writeSelect(
  select: SqlSelect,
  orderBy: readonly Ordering[],
  outer: Scope,
  convert?: Conversion,
): Written {
  const scope = outer.inner();
  const tables = writeFrom(select.from, scope, outer);
  const where = writeWhere(select.where, scope);
  const items = writeItems(select, scope, where.outerJoins.size > 0, convert);
  const groupBy = select.groupBy.length > 0 ? ` group by ${listOf(writeAll(select.groupBy, scope))}` : '';
  const having = select.having ? ` having ${writeExpression(select.having, scope).sql}` : '';
  const tail = groupBy + having + writeOrderBy(orderBy, items.columns, scope);
  const head = `select ${select.isDistinct ? 'distinct ' : ''}${items.sql}`;
  const rows = (tables.length > 0 ? ` from ${joinTables(withOuterJoins(tables, where.outerJoins))}` : '') + where.sql;

  const isGrouped = scope.hasAggregate || groupBy !== '' || having !== '';
  if (scope.hasRownum && isGrouped) throw unsupported('ROWNUM in a grouped query', IN_SUBQUERY);
  const result = { columns: items.columns, hasOneRow: (scope.hasAggregate && groupBy === '') || where.limit === '1' };
  if (where.limit === undefined) return { ...result, sql: head + rows + tail };
  if (tail === '' && !isGrouped && !select.isDistinct && !scope.hasWindow) {
    return { ...result, sql: `${head}${rows} limit ${where.limit}`, isLimited: true };
  }
  // Oracle counts rows before it groups or sorts them, and LIMIT would count after.
  const [only, another] = scope.sources;
  if (!only || another) throw unsupported('ROWNUM in a join that is sorted or grouped', IN_SUBQUERY);
  return { ...result, sql: `${head} from (select *${rows} limit ${where.limit}) as ${only.name.sql}${tail}` };
}
