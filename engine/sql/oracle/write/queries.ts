import type { CommonTable, SqlExpression, SqlName, SqlQuery, Term } from '../parse/tree';
import { writeAll, writeExpression } from './expressions';
import type { Scope, ScopeColumns } from './scope';
import { writeOrderBy, writeSelect, type Conversion, type Written } from './select';
import { asNumber, commonType, listOf } from './typed';

export function renamed(columns: ScopeColumns, names: readonly SqlName[] | undefined): ScopeColumns {
  return names ? names.map((name, index) => ({ type: 'any', ...columns?.[index], name })) : columns;
}

export function namesSql(names: readonly SqlName[] | undefined): string {
  return names ? ` (${names.map(({ sql }) => sql).join(', ')})` : '';
}

/** The columns of rows that come from any of these. The first gives the names. */
function merged([first, ...others]: readonly ScopeColumns[]): ScopeColumns {
  if (others.length === 0) return first;
  return first?.map(({ name }, index) => {
    const all = [first, ...others].map((columns) => columns?.[index] ?? { type: 'any' as const, isNeverNull: false });
    return { name, type: commonType(all), isNeverNull: all.every(({ isNeverNull }) => isNeverNull) };
  });
}

function enclosed(written: Written): Written {
  return { ...written, sql: `select * from (${written.sql})`, isLimited: false };
}

/** As one operand of UNION and the like. */
function writeTerm(term: Term, scope: Scope, convert?: Conversion): Written {
  if (term.kind === 'query') return enclosed(writeQuery(term, scope, { convert }));
  if (term.kind === 'select') {
    const written = writeSelect(term, [], scope, convert);
    return written.isLimited ? enclosed(written) : written;
  }
  const rows = term.rows.map((row) => writeAll(row, scope).map((value, index) => convert?.(value, index) ?? value));
  const columns = merged(rows.map((row) => row.map(({ type }) => ({ type }))));
  return { sql: `values ${rows.map((row) => `(${listOf(row)})`).join(', ')}`, columns };
}

/** `onFirst` is told the first operand's columns before the others are written, which may be recursive. */
function writeBody(query: SqlQuery, scope: Scope, { convert, onFirst }: QueryOptions): Written {
  const { first, rest, orderBy } = query;
  if (first.kind === 'select' && rest.length === 0) return writeSelect(first, orderBy, scope, convert);
  const head = writeTerm(first, scope, convert);
  onFirst?.(head.columns);
  const others = rest.map(({ term }) => writeTerm(term, scope, convert));
  const columns = merged([head, ...others].map((term) => term.columns));
  const operations = others.map(({ sql }, index) => ` ${rest[index]!.operator} ${sql}`).join('');
  const sql = head.sql + operations + writeOrderBy(orderBy, columns, scope.inner());
  return { sql, columns, hasOneRow: rest.length === 0 && head.hasOneRow };
}

function writeCommonTable({ name, columns, query }: CommonTable, scope: Scope): string {
  // Later rounds of a recursion may give NULLs and fractions where the first gave none.
  const onFirst = (first: ScopeColumns): void => {
    const loose: ScopeColumns = first?.map((column) => ({
      name: column.name,
      type: column.type === 'whole' ? 'decimal' : column.type,
    }));
    scope.commonTables.set(name.key, renamed(loose, columns));
  };
  const written = writeQuery(query, scope, { onFirst });
  scope.commonTables.set(name.key, renamed(written.columns, columns));
  return `${name.sql}${namesSql(columns)} as (${written.sql})`;
}

function rowCount(count: SqlExpression, scope: Scope): string {
  const { sql, type } = asNumber(writeExpression(count, scope));
  return type === 'whole' ? sql : `cast(ifnull(${sql}, 0) as integer)`;
}

export interface QueryOptions {
  readonly convert?: Conversion;
  readonly onFirst?: (columns: ScopeColumns) => void;
}

export function writeQuery(query: SqlQuery, outer: Scope, options: QueryOptions = {}): Written {
  const scope = outer.inner();
  const commonTables = query.with.map((table) => writeCommonTable(table, scope));
  const prefix = commonTables.length > 0 ? `with ${commonTables.join(', ')} ` : '';
  const body = writeBody(query, scope, options);
  if (!query.limit && !query.offset) return { ...body, sql: prefix + body.sql };
  const limit = query.limit ? rowCount(query.limit, scope) : '-1';
  const offset = query.offset ? ` offset ${rowCount(query.offset, scope)}` : '';
  const { sql, columns, hasOneRow } = body.isLimited ? enclosed(body) : body;
  return { sql: `${prefix}${sql} limit ${limit}${offset}`, columns, hasOneRow: hasOneRow || limit === '1' };
}
