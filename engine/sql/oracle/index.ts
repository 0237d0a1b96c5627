import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import type { Settings } from '../../base/settings/settings';
import type { ColumnKind } from '../../base/values/value';
import { sqlTokens } from '../lexer';
import type { BindType, Translation } from '../statement';
import { Catalogue } from './catalogue';
import { translateDefinition } from './definitions';
import { isOracles, isSqlites } from './dialects';
import { addFunctions } from './functions';
import { parseDelete, parseInsert, parseUpdate } from './parse/changes';
import { parseQuery } from './parse/queries';
import { TokenStream } from './parse/tokens';
import type { SqlQuery } from './parse/tree';
import { refuseUnbound } from './placeholders';
import { SyntaxRefusal, unsupported } from './refusal';
import { writeChange, writeInsert } from './write/changes';
import { writeQuery } from './write/queries';
import { Scope, type WriteContext } from './write/scope';
import type { SqlType, TypedSql } from './write/typed';

/** Turns a program's SQL, whose binds are `?1`, `?2` and so on, into SQLite's. Called again after any DDL. */
export type Translator = (sql: string, bindTypes: readonly BindType[]) => Translation;

/** Numbers tell their own type, but a date looks like text. */
const KINDS: Partial<Record<SqlType, ColumnKind>> = {
  date: 'datetime',
  text: 'text',
  whole: 'number',
  decimal: 'number',
  float: 'number',
};

function translateQuery(query: SqlQuery, scope: Scope): Translation {
  // The adapter rounds what it reads to 15 digits, so the last bits matter only where SQLite compares the values.
  const isCompared =
    query.rest.length > 0 || query.orderBy.length > 0 || query.first.kind !== 'select' || query.first.isDistinct;
  const convert = (value: TypedSql): TypedSql => (value.rough && !isCompared ? { ...value, sql: value.rough } : value);
  const { sql, columns } = writeQuery(query, scope, { convert });
  return { sql, kinds: columns?.map(({ type }) => KINDS[type]) };
}

/** Undefined for a statement that needs no change. */
function translate(tokens: TokenStream, scope: Scope): Translation | undefined {
  const { key } = tokens.peek();
  if (key === 'select' || key === 'with' || key === '(') return translateQuery(parseQuery(tokens), scope);
  if (key === 'insert' || key === 'replace') return { sql: writeInsert(parseInsert(tokens), scope) };
  if (key === 'update') return { sql: writeChange(parseUpdate(tokens), scope) };
  if (key === 'delete') return { sql: writeChange(parseDelete(tokens), scope) };
  if (key === 'merge') throw unsupported('MERGE', 'Write an UPDATE and an INSERT.');
  const isBlock =
    key === 'declare' ||
    key === 'call' ||
    (key === 'begin' && tokens.restOfBrackets().some((token) => token.key === 'end'));
  if (isBlock) throw unsupported('PL/SQL');
  return translateDefinition(tokens, scope);
}

/**
 * Gives one SQLite connection Oracle's SQL. A statement has Oracle's meaning, unless it uses something that only SQLite
 * has and nothing that only Oracle has.
 */
export function installOracleSql(driver: DatabaseSyncInstance, environment: Settings['environment']): Translator {
  const functions = addFunctions(driver, environment);
  const catalogue = new Catalogue(driver);
  return (sql, bindTypes) => {
    const all = sqlTokens(sql, 'sqlite');
    refuseUnbound(all, bindTypes.length);
    catalogue.refresh(/^(create|drop|alter|attach|detach)$/.test(all[0]?.key ?? ''));
    if (isSqlites(all) && !isOracles(all)) return { sql };
    const context: WriteContext = { bindTypes, functions, columnsOf: (path) => catalogue.columnsOf(path, context) };
    const tokens = new TokenStream(all);
    try {
      const translation = translate(tokens, new Scope(context));
      if (translation) tokens.expectEnd();
      return translation ?? { sql };
    } catch (error) {
      if (error instanceof SyntaxRefusal && !isOracles(all)) return { sql };
      throw error;
    }
  };
}
