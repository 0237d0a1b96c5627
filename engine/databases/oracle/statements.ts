import type { BindParameter } from 'oracledb';
import { withPlaceholders } from '../../sql/statement-kind';
import type { Assigned, Bind, DriverCell, DriverCommand } from '../bridge/driver';
import type { OracleDb } from './logon';

export interface Bound {
  readonly sql: string;
  readonly binds: Record<string, BindParameter>;
}

const DOUBLE_DIGITS = 15;
const LONGEST_CHAR_BYTES = 2000;
const LONGEST_PLSQL_BYTES = 32767;
const DATE_MASK = 'SYYYY-MM-DD HH24:MI:SS';

/** Adds a bind, and returns the expression that stands for it. Neither a double nor a Date takes part in what they would change. */
function bindValue(oracledb: OracleDb, binds: Bound['binds'], name: string, { type, text }: Bind): string {
  const placeholder = `:${name}`;
  if (type === 'number' && (text ?? '').replace(/^[-0.]*|\./g, '').length <= DOUBLE_DIGITS) {
    binds[name] = { type: oracledb.DB_TYPE_NUMBER, val: text === null ? null : Number(text) };
    return placeholder;
  }
  if (type === 'number') {
    // With no decimal mark, the session's own does not matter.
    const [whole, fraction = ''] = text!.split('.');
    binds[name] = { type: oracledb.DB_TYPE_VARCHAR, val: `${whole}${fraction}E-${fraction.length}` };
    return `to_number(${placeholder})`;
  }
  // A CHAR compares as a literal does: 'AB' equals a CHAR(5) column's 'AB   '.
  const isShort = type === 'text' && text !== null && Buffer.byteLength(text) <= LONGEST_CHAR_BYTES;
  binds[name] = { type: isShort ? oracledb.DB_TYPE_CHAR : oracledb.DB_TYPE_VARCHAR, val: text };
  if (type === 'text') return placeholder;
  return text?.includes('.')
    ? `to_timestamp(${placeholder}, '${DATE_MASK}.FF6')`
    : `to_date(${placeholder}, '${DATE_MASK}')`;
}

export function boundStatement(oracledb: OracleDb, { sql, binds: values }: DriverCommand): Bound {
  const binds = {};
  return {
    sql: withPlaceholders(sql, (index) => ` ${bindValue(oracledb, binds, `b${index + 1}`, values[index]!)} `),
    binds,
  };
}

export function variableName(index: number): string {
  return `squire_${index + 1}`;
}

function declaration({ type, text }: Bind): { sqlType: string; format: string } {
  if (type === 'text') return { sqlType: `varchar2(${LONGEST_PLSQL_BYTES})`, format: '' };
  if (type === 'number') return { sqlType: 'number', format: `'TM9', 'NLS_NUMERIC_CHARACTERS=''.,'''` };
  return text?.includes('.')
    ? { sqlType: 'timestamp', format: `'${DATE_MASK}.FF6'` }
    : { sqlType: 'date', format: `'${DATE_MASK}'` };
}

/**
 * Puts PL/SQL into a block that declares its variables and afterwards hands them back as text, because the driver would
 * bring back numbers as doubles. It all stays on the first line, so that the server's line numbers are still right.
 */
export function boundBlock(oracledb: OracleDb, body: string, variables: readonly Bind[]): Bound {
  const binds: Bound['binds'] = {};
  let [declarations, results] = ['', ''];
  variables.forEach((variable, index) => {
    const [name, { sqlType, format }] = [variableName(index), declaration(variable)];
    declarations += `${name} ${sqlType} := ${bindValue(oracledb, binds, `b${index + 1}`, variable)}; `;
    results += `:o${index + 1} := ${format ? `trim(to_char(${name}, ${format}))` : name}; `;
    binds[`o${index + 1}`] = { type: oracledb.DB_TYPE_VARCHAR, dir: oracledb.BIND_OUT, maxSize: LONGEST_PLSQL_BYTES };
  });
  return { sql: `${declarations && `declare ${declarations}`}begin ${body}\n${results}end;`, binds };
}

export function resultOf(outBinds: unknown, variable: number): DriverCell {
  return (outBinds as Record<string, string | null>)[`o${variable + 1}`] ?? null;
}

/** A program's own block, or CALL. Binds of one name share one variable. */
export function programBlock(
  oracledb: OracleDb,
  { sql, binds, bindNames }: DriverCommand,
): Bound & { assigned(outBinds: unknown): Assigned } {
  const names = binds.map((_, index) => bindNames?.[index]?.toLowerCase() ?? String(index));
  const distinct = [...new Set(names)];
  const variableOf = (bind: number): number => distinct.indexOf(names[bind]!);
  const text = withPlaceholders(sql, (bind) => ` ${variableName(variableOf(bind))} `).replace(/^\s*call\b/i, '');
  const variables = distinct.map((name) => binds[names.indexOf(name)]!);
  const assigned = (outBinds: unknown): Assigned =>
    binds.flatMap(({ type, text }, bind) => {
      const result = resultOf(outBinds, variableOf(bind)) as string | null;
      const unchanged = result === (type === 'number' ? (text?.replace(/^(-?)0\./, '$1.') ?? null) : text);
      return unchanged ? [] : [[bind, result] as const];
    });
  return { ...boundBlock(oracledb, /;\s*$/.test(text) ? text : `${text};`, variables), assigned };
}
