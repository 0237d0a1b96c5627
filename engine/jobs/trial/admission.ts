// Decides what a trial does with a statement. Only what is known to stay inside the transaction is sent.
import { sqlTokens, type SqlDialect, type SqlToken } from '../../sql/lexer';
import type { SqlPieces } from '../../sql/statement';
import { innerKinds, plainWords, statementKind } from '../../sql/statement-kind';
import { onlySetsContext } from './context-calls';

export type Admission =
  /** A `query` only reads, a `setting` lasts no longer than the session, and `work` is undone by a rollback. */
  | { readonly kind: 'query' | 'setting' | 'work' | 'change' | 'skip' | 'refuse' }
  | { readonly kind: 'savepoint' | 'rollback-to'; readonly name: string }
  | { readonly kind: 'truncate'; readonly tables: readonly string[] };

const REFUSE: Admission = { kind: 'refuse' };

/** Functions that are known to act outside the transaction. */
const ESCAPING_FUNCTION = /^(setval|lo_export|dblink(_exec|_send_query)?|open(rowset|query|datasource))$/;
const ESCAPING_WORD = /^(commit|exec|execute)$/;
/** Transact-SQL needs no semicolon between two statements, so any of these may start one. */
const ESCAPING_TRANSACT_WORD = new RegExp(
  '^(create|alter|drop|truncate|grant|revoke|deny|rollback|save|tran|transaction|trigger|backup|restore|dump|load|' +
    'disk|dbcc|kill|shutdown|reconfigure|checkpoint|statistics|(write|update)text|' +
    'implicit_transactions|ansi_defaults|chained)$',
);
/** Any other first word of a batch may be the name of a procedure. */
const TRANSACT_BATCH = /^(if|while|declare|begin|print|select|with|set|insert|update|delete|merge)\b/;

const SETTINGS: Readonly<Partial<Record<SqlDialect, RegExp>>> = {
  oracle: /^(alter session|set role)\b/,
  postgres: /^set\b/,
  transact: /^(set|use)\b/,
  sqlite: new RegExp(
    '^(alter session|pragma (foreign_keys|defer_foreign_keys|recursive_triggers|case_sensitive_like|' +
      'automatic_index|busy_timeout|cache_size|synchronous|temp_store|query_only))\\b',
  ),
  standard: /^(use|set (current|schema|path|names|isolation|lock mode|time[ _]zone))\b/,
};

/** MySQL's form has no mode, and commits. */
const TABLE_LOCK = /^lock table .* mode( nowait)?$/;

const NAME = String.raw`([\w$#@]+|"[^"]*"|\[[^\]]*\])`;
const SAVEPOINT = new RegExp(`^(?:savepoint|save tran(?:saction)?) ${NAME}(?: unique| on rollback retain \\w+)*$`);
const ROLLBACK_TO = new RegExp(`^rollback (?:(?:work |transaction )?to (?:savepoint )?|tran(?:saction)? )${NAME}$`);
const RELEASE = new RegExp(`^release (?:to )?(?:savepoint )?${NAME}$`);
/** What may follow the tables of a TRUNCATE that does no more than a DELETE. */
const TRUNCATE_OPTION = /^(drop|reuse|all|storage|immediate|continue|identity|restrict)$/;

function savepointAdmission(words: string): Admission {
  const set = SAVEPOINT.exec(words)?.[1];
  if (set !== undefined) return { kind: 'savepoint', name: set };
  const undone = ROLLBACK_TO.exec(words)?.[1];
  if (undone !== undefined) return { kind: 'rollback-to', name: undone };
  return RELEASE.test(words) ? { kind: 'work' } : REFUSE;
}

/** The parts of the name that starts at `start`, with their dots. */
function pathAt(tokens: readonly SqlToken[], start: number): SqlToken[] {
  const isName = (token?: SqlToken): boolean => token?.kind === 'word' || token?.kind === 'quoted';
  let end = start;
  while (isName(tokens[end]) && (end === start || tokens[end - 1]!.key === '.')) {
    end++;
    while (tokens[end]?.key === '.') end++;
  }
  return tokens.slice(start, end);
}

function truncateAdmission(tokens: readonly SqlToken[]): Admission {
  const tables: string[] = [];
  let at = tokens[1]?.key === 'table' ? 1 : 0;
  do {
    const only = tokens[at + 1]?.key === 'only' ? 'only ' : '';
    at += only ? 2 : 1;
    const path = pathAt(tokens, at);
    if (path.length === 0) return REFUSE;
    tables.push(only + path.map(({ source }) => source).join(''));
    at += path.length;
  } while (tokens[at]?.key === ',');
  return tokens.slice(at).every(({ key }) => TRUNCATE_OPTION.test(key)) ? { kind: 'truncate', tables } : REFUSE;
}

function mayEscape(tokens: readonly SqlToken[], dialect: SqlDialect): boolean {
  return tokens.some(({ kind, key }, index) => {
    if (kind === 'unclosed' || ESCAPING_WORD.test(key)) return true;
    if (ESCAPING_FUNCTION.test(key) && tokens[index + 1]?.key === '(') return true;
    if (dialect === 'transact') return ESCAPING_TRANSACT_WORD.test(key);
    return key === ';';
  });
}

export function admit(sql: SqlPieces, dialect: SqlDialect): Admission {
  const tokens = sqlTokens(sql.join('?'), dialect);
  while (tokens.at(-1)?.key === ';') tokens.pop();
  const words = plainWords(sql, dialect);
  const kind = statementKind(sql, dialect);
  if (tokens[0]?.key === 'truncate') return truncateAdmission(tokens);
  if (kind === 'savepoint') return savepointAdmission(words);
  if (dialect === 'oracle' && onlySetsContext(tokens)) return { kind: 'setting' };
  // It must be the first statement of a transaction, and a trial has only one.
  if (
    /^set transaction( (isolation|level|read|only|write|\w*committed|repeatable|serializable|snapshot),?)+$/.test(words)
  )
    return { kind: 'skip' };
  if (/^set transaction use rollback segment \w+$/.test(words)) return { kind: 'skip' };
  if (mayEscape(tokens, dialect)) return REFUSE;
  switch (kind) {
    case 'query':
      // SELECT INTO makes a table, or on some databases a file.
      return innerKinds(sql, dialect).includes('change') ? REFUSE : { kind };
    case 'change':
      return { kind };
    case 'session':
      return SETTINGS[dialect]?.test(words) ? { kind: 'setting' } : REFUSE;
    case 'transaction':
      return dialect === 'oracle' || dialect === 'postgres' ? { kind: 'work' } : REFUSE;
    case 'block':
      if (dialect === 'transact') return TRANSACT_BATCH.test(words) ? { kind: 'change' } : REFUSE;
      return TABLE_LOCK.test(words) ? { kind: 'work' } : REFUSE;
    default:
      return REFUSE;
  }
}

/** A name as it is compared: in lower case, without its quotes. */
const bare = ({ source }: SqlToken): string => source.replace(/^["`[]|["`\]]$/g, '').toLowerCase();

/** The table or the like that a definition is about, without its schema. */
export function definedName(sql: SqlPieces, dialect: SqlDialect): string | undefined {
  const tokens = sqlTokens(sql.join('?'), dialect).filter(({ key }) => !/^(if|not|exists)$/.test(key));
  const at = tokens.findIndex(({ key }) => /^(table|view|sequence|synonym|function|as)$/.test(key));
  const name = at < 0 ? undefined : pathAt(tokens, at + 1).at(-1);
  return name && bare(name);
}

export function namesIn(sql: SqlPieces, dialect: SqlDialect): string[] {
  return sqlTokens(sql.join('?'), dialect).map(bare);
}
