import type { DatabaseSettings } from '../../base/settings/settings';
import { allSqlTokens, type SqlDialect } from '../../sql/lexer';
import type { DriverCall, DriverCommand, SessionFacts } from '../bridge/driver';
import type { OdbcSettings } from '../connection-settings';
import { SqlType } from './api';
import { inputDeclaration } from './parameters';

const products: readonly (readonly [RegExp, NonNullable<OdbcSettings['dialect']>])[] = [
  [/^(DB2|DSN|QSQ)/i, 'db2'],
  [/informix|^IDS/i, 'informix'],
  [/adaptive server|sybase|^ASE\b|^SQL Server$/i, 'sybase'],
];

/** `product` is the name that the database gives itself. */
export function factsOf(
  settings: OdbcSettings,
  product: string,
  username: string,
  flags: DatabaseSettings,
): SessionFacts {
  const port = settings.dialect ?? products.find(([pattern]) => pattern.test(product))?.[1] ?? 'generic';
  return {
    port,
    dialect: dialectOf(product),
    username,
    // Drivers differ in what they allow beside an open cursor, and in what that cursor then sees.
    cursorsSurvive: [],
    definitionCommits: false,
    trimBlanks: port === 'informix' ? !flags.preserveBlanks : flags.trimBlanks,
  };
}

export function isTransactSql(product: string): boolean {
  return /sql server|adaptive server|sybase|^ASE\b/i.test(product);
}

const isPostgres = (product: string): boolean => /postgres/i.test(product);

function dialectOf(product: string): SqlDialect | undefined {
  if (isTransactSql(product)) return 'transact';
  if (isPostgres(product)) return 'postgres';
  if (/sqlite/i.test(product)) return 'sqlite';
  return /oracle/i.test(product) ? 'oracle' : undefined;
}

/**
 * A query whose answer changes when the transaction ends, and is NULL while there is none. It is needed where an ordinary error may undo the whole
 * transaction, and nothing in the error says so.
 */
export function transactionProbe(product: string): string | undefined {
  if (isTransactSql(product)) return 'select nullif(sign(@@trancount), 0)';
  return isPostgres(product) ? 'select now()::text' : undefined;
}

/** PostgreSQL's driver may send a value untyped. The server then takes a decimal for an integer, or cannot decide. */
export function placeholder(product: string, { sql, binds }: DriverCommand, index: number): string {
  if (!isPostgres(product)) return '?';
  if (inputDeclaration(binds[index]!, sql, index).sqlType === SqlType.decimal) return 'cast(? as numeric)';
  return /^\s*is\s+(not\s+)?null\b/i.test(sql[index + 1]!) ? 'cast(? as text)' : '?';
}

/** Where the comma is the decimal mark, DB2 reads `1,2` as one number. */
export function spaceAfterCommas(sql: string, dialect: SqlDialect = 'standard'): string {
  const tokens = allSqlTokens(sql, dialect);
  return tokens
    .map(({ key, source }, index) => (key === ',' && tokens[index + 1]?.kind !== 'blank' ? ', ' : source))
    .join('');
}

export function callText({ name, parameters, returns }: DriverCall, product: string): string {
  const named = (parameter: string): string => (isTransactSql(product) ? `@${parameter} = ?` : `${parameter} => ?`);
  const list = parameters.map((parameter) => (parameter.name ? named(parameter.name) : '?'));
  return `{${returns ? '? = ' : ''}call ${name}(${list.join(', ')})}`;
}
