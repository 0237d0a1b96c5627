import { endOfToken, type SqlToken } from '../lexer';
import type { Translation } from '../statement';
import { parseNames, parseQuery } from './parse/queries';
import { nameOf, quoteText, textOf, type TokenStream } from './parse/tokens';
import type { SqlName } from './parse/tree';
import { unsupported } from './refusal';
import { pathSql } from './write/expressions';
import { namesSql, renamed, writeQuery } from './write/queries';
import type { Scope, ScopeColumn } from './write/scope';
import type { SqlType } from './write/typed';

/** Oracle's storage options, which change no answer, each with the count of values after it. */
const STORAGE_OPTIONS: ReadonlyMap<string, number> = new Map([
  ...'logging nologging compress nocompress cache nocache parallel noparallel online'
    .split(' ')
    .map((word) => [word, 0] as const),
  ...'tablespace pctfree pctused initrans maxtrans'.split(' ').map((word) => [word, 1] as const),
]);

const DECLARED_TYPES: Partial<Record<SqlType, string>> = {
  whole: 'number',
  decimal: 'number',
  float: 'real',
  text: 'text',
  date: 'date',
};
const NOTHING: Translation = { sql: 'select 1' };

function skipStorageOptions(tokens: TokenStream): void {
  for (;;) {
    const values = STORAGE_OPTIONS.get(tokens.peek().key);
    if (tokens.accept('storage')) tokens.bracketed(() => tokens.restOfBrackets());
    else if (values === undefined) return;
    else {
      tokens.take();
      if (values > 0 || tokens.peek().kind === 'number') tokens.take();
    }
  }
}

/** Column definitions and constraints, in the spelling that SQLite takes and with their layout kept. */
function columnsSql(tokens: readonly SqlToken[]): string {
  const spelled = (token: SqlToken, index: number): string => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if ((token.key === 'char' || token.key === 'byte') && before?.kind === 'number' && after?.key === ')') return '';
    if (token.key === '*' && before?.key === '(' && after?.key === ',') return '38';
    if (token.key === 'enable' && /^(null|\))$/.test(before?.key ?? '')) return '';
    if (/^sys(date|timestamp)$/.test(token.key)) return "(datetime('now', 'localtime'))";
    return token.kind === 'word' ? nameOf(token).sql : token.source;
  };
  const isApart = (token: SqlToken, before: SqlToken | undefined): boolean => !!before && endOfToken(before) < token.at;
  return tokens.map((token, index) => (isApart(token, tokens[index - 1]) ? ' ' : '') + spelled(token, index)).join('');
}

function columnDefinition({ name, type, declared }: ScopeColumn): string {
  return `${name!.sql} ${declared ?? DECLARED_TYPES[type] ?? ''}`;
}

/** SQLite's own CREATE TABLE AS forgets the declared types, and DATE with them. */
function createTableAs(
  create: string,
  table: string,
  names: SqlName[] | undefined,
  tokens: TokenStream,
  scope: Scope,
): Translation {
  const query = writeQuery(parseQuery(tokens), scope);
  const columns = renamed(query.columns, names);
  const isKnown =
    columns?.every(({ name }) => name) && new Set(columns.map(({ name }) => name!.key)).size === columns.length;
  if (!isKnown || scope.context.bindTypes.length > 0)
    return { sql: `${create} ${table}${namesSql(names)} as ${query.sql}` };
  const definitions = columns!.map(columnDefinition).join(', ');
  return { sql: `${create} ${table} (${definitions}); insert into ${table} ${query.sql}`, isScript: true };
}

function createTable(tokens: TokenStream, scope: Scope, isGlobal: boolean, isTemporary: boolean): Translation {
  const create = `create ${isTemporary ? 'temporary ' : ''}table`;
  if (tokens.sees('if', 'not')) throw tokens.unexpected();
  const table = pathSql(tokens.path());
  const names = tokens.attempt(() => parseNames(tokens));
  const columns = !names && tokens.sees('(') ? columnsSql(tokens.bracketed(() => tokens.restOfBrackets())) : undefined;
  if (isGlobal && !tokens.accept('on', 'commit', 'preserve', 'rows')) {
    throw unsupported('a temporary table that COMMIT empties', 'Add ON COMMIT PRESERVE ROWS.');
  }
  skipStorageOptions(tokens);
  if (columns === undefined && tokens.accept('as')) return createTableAs(create, table, names, tokens, scope);
  return { sql: `${create} ${table}${columns === undefined ? namesSql(names) : ` (${columns})`}` };
}

function createView(tokens: TokenStream, scope: Scope, replaces: boolean, isTemporary: boolean): Translation {
  const ifMissing = tokens.accept('if', 'not', 'exists') ? 'if not exists ' : '';
  const view = pathSql(tokens.path());
  const names = tokens.sees('(') ? parseNames(tokens) : undefined;
  tokens.expect('as');
  const { sql } = writeQuery(parseQuery(tokens), scope);
  tokens.accept('with', 'read', 'only');
  const create = `create ${isTemporary ? 'temporary ' : ''}view ${ifMissing}${view}${namesSql(names)} as ${sql}`;
  return replaces ? { sql: `drop view if exists ${view}; ${create}`, isScript: true } : { sql: create };
}

function createIndex(tokens: TokenStream, isUnique: boolean): Translation {
  const index = pathSql(tokens.path());
  tokens.expect('on');
  const table = pathSql(tokens.path());
  const keys = columnsSql(tokens.bracketed(() => tokens.restOfBrackets()));
  skipStorageOptions(tokens);
  return { sql: `create ${isUnique ? 'unique ' : ''}index ${index} on ${table} (${keys})` };
}

function create(tokens: TokenStream, scope: Scope): Translation | undefined {
  const replaces = tokens.accept('or', 'replace');
  const isGlobal = tokens.accept('global');
  const kind = tokens.acceptOneOf('temp', 'temporary', 'unique', 'bitmap', 'force', 'noforce');
  const isTemporary = kind?.startsWith('temp') ?? false;
  if (tokens.accept('view')) return createView(tokens, scope, replaces, isTemporary);
  if (!replaces && tokens.accept('table')) return createTable(tokens, scope, isGlobal, isTemporary);
  if (!replaces && tokens.accept('index')) return createIndex(tokens, kind === 'unique');
  const other = tokens.acceptOneOf('sequence', 'procedure', 'function', 'package', 'synonym', 'materialized');
  if (other) throw unsupported(`CREATE ${other.toUpperCase()}`);
  return undefined;
}

/** Tracing and tuning have no meaning here, and change no answer. */
function alterSession(tokens: TokenStream): Translation {
  if (tokens.accept('set', 'nls_date_format', '=') && tokens.peek().kind === 'text') {
    return { sql: `select ora_set_date_format(${quoteText(textOf(tokens.take()))})` };
  }
  const setting = tokens
    .restOfBrackets()
    .find(({ key }) => /^(nls_|current_schema|time_zone|isolation_level|constraints?$)/.test(key));
  if (setting) throw unsupported(`ALTER SESSION SET ${setting.key.toUpperCase()}`);
  return NOTHING;
}

/** Undefined for a statement that needs no change. */
export function translateDefinition(tokens: TokenStream, scope: Scope): Translation | undefined {
  if (tokens.accept('create')) return create(tokens, scope);
  if (tokens.accept('alter', 'session')) return alterSession(tokens);
  if (tokens.accept('truncate', 'table')) {
    const table = pathSql(tokens.path());
    if (tokens.acceptOneOf('drop', 'reuse')) tokens.expect('storage');
    return { sql: `delete from ${table}` };
  }
  if (!tokens.accept('drop', 'table')) return undefined;
  const sql = `drop table ${tokens.accept('if', 'exists') ? 'if exists ' : ''}${pathSql(tokens.path())}`;
  tokens.accept('cascade', 'constraints');
  tokens.accept('purge');
  return { sql };
}
