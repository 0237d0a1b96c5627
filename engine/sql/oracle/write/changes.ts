import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { Change, ChangeTarget, Insert, SqlName } from '../parse/tree';
import { Refusal, unsupported } from '../refusal';
import { storedAs } from './casts';
import { pathSql, writeExpression } from './expressions';
import { namesSql, writeQuery } from './queries';
import { columnNamed, type Scope, type ScopeColumns } from './scope';
import type { Conversion } from './select';
import { writeWhere } from './where';

function targetSql({ verb, path, alias }: ChangeTarget): string {
  return `${verb} ${pathSql(path)}${alias ? ` as ${alias.sql}` : ''}`;
}

/** Converts each value for the column that takes it. With no names, they are all the table's. */
function storing(table: ScopeColumns, names: readonly SqlName[] | undefined): Conversion {
  const columns = names?.map(({ key }) => columnNamed(table, key)) ?? table;
  return (value, index) => storedAs(columns?.[index]?.declared ?? '', value);
}

export function writeInsert({ target, columns, source }: Insert, scope: Scope): string {
  const { sql } = writeQuery(source, scope, { convert: storing(scope.table(target.path), columns) });
  return `${targetSql(target)}${namesSql(columns)} ${sql}`;
}

export function writeChange({ target, assignments, where }: Change, scope: Scope): string {
  const table = scope.table(target.path);
  scope.sources.push({ name: target.alias ?? target.path.at(-1)!, columns: table, isOptional: false });
  const settings = assignments.map(({ columns, value }) => {
    const convert = storing(table, columns);
    if (columns.length === 1) return `${columns[0]!.sql} = ${convert(writeExpression(value, scope), 0).sql}`;
    const row =
      value.kind === 'subquery'
        ? `(${writeQuery(value.query, scope, { convert }).sql})`
        : writeExpression(value, scope).sql;
    return `${namesSql(columns)} = ${row}`;
  });
  if (scope.hasRownum) throw unsupported('ROWNUM as the value of a column');
  const { sql, outerJoins, limit } = writeWhere(where, scope);
  if (outerJoins.size > 0) throw new Refusal(oracleSqlMessages.outerJoinPlace());
  const rows =
    limit === undefined
      ? sql
      : ` where rowid in (select rowid from ${targetSql({ ...target, verb: '' })}${sql} limit ${limit})`;
  return `${targetSql(target)}${settings.length > 0 ? ` set ${settings.join(', ')}` : ''}${rows}`;
}
