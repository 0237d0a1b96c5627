import { allSqlTokens, sqlTokens, type SqlDialect, type SqlToken } from './lexer';
import type { SqlPieces } from './statement';

/**
 * `block` is procedural code or a call. `session` changes settings and no data, and `transaction` does so only until
 * the transaction ends.
 */
export type StatementKind =
  | 'query'
  | 'change'
  | 'definition'
  | 'block'
  | 'session'
  | 'transaction'
  | 'begin'
  | 'commit'
  | 'rollback'
  | 'savepoint';

const kinds: readonly (readonly [RegExp, StatementKind])[] = [
  [/^(begin( work| deferred| immediate| exclusive)?( tran(saction)?( \w+)?)?|start transaction)$/, 'begin'],
  [/^(commit( work| tran(saction)?( \w+)?| (write|comment) .*)?|end( transaction)?)$/, 'commit'],
  [/^rollback( work| tran(saction)?)?$/, 'rollback'],
  [/^(savepoint|release|save tran(saction)?|rollback)\b/, 'savepoint'],
  [/^(insert|update|delete|merge|replace)\b/, 'change'],
  [/^[( ]*(select|with|values)\b/, 'query'],
  [/^(alter session|set|use|pragma)\b/, 'session'],
  [/^(create|drop|alter|truncate|rename|grant|revoke|comment|analyze|vacuum|reindex|attach|detach)\b/, 'definition'],
];

/** The rest of the batch is the body of one of these, and does not run now. */
const ROUTINE = /^(create( or \w+)?|alter) (proc|procedure|function|trigger)\b/;
/** After these a verb names a right, a lock or a column: `GRANT DELETE`, `FOR UPDATE`. */
const BEFORE_NO_STATEMENT = /^(grant|revoke|deny|for|key|[,.])$/;
/** Before these a verb changes no rows: `ON DELETE CASCADE`, `MERGE JOIN`, `insert(text, ...)`. */
const AFTER_NO_CHANGE = /^(cascade|no|set|restrict|statistics|join|union|range|[(),])$/;

const LOCKING = /\bfor (no key |key )?(update|share)\b|\b(updlock|holdlock|xlock|tablockx)\b/;

function plainWord({ kind, source, key }: SqlToken): string {
  if (kind === 'blank' || kind === 'comment' || key === '/*') return ' ';
  return kind === 'text' ? "''" : source;
}

/** In lower case, with single blanks, no comments and empty literals. */
export function plainWords(sql: SqlPieces, dialect: SqlDialect = 'standard'): string {
  return allSqlTokens(sql.join('?'), dialect)
    .map(plainWord)
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ;]+$/g, '')
    .toLowerCase();
}

/** The kinds of the statements that start after the first word, as far as they do more than read or set. */
export function innerKinds(sql: SqlPieces, dialect: SqlDialect): StatementKind[] {
  const keys = sqlTokens(sql.join('?'), dialect).map(({ key }) => key);
  return keys.flatMap((key, index): StatementKind[] => {
    if (index === 0 || BEFORE_NO_STATEMENT.test(keys[index - 1]!)) return [];
    if (/^(insert|update|delete|merge|into)$/.test(key)) {
      return AFTER_NO_CHANGE.test(keys[index + 1] ?? '') ? [] : ['change'];
    }
    if (/^(create|alter|drop|truncate|grant|revoke|deny)$/.test(key)) return ['definition'];
    return /^(exec|execute|commit|rollback)$/.test(key) ? ['block'] : [];
  });
}

/** Transact-SQL needs no semicolon between two statements, so its first word does not tell what a batch does. */
function batchKind(first: StatementKind, words: string, inner: readonly StatementKind[]): StatementKind {
  if (inner.length === 0 || first === 'change' || ROUTINE.test(words)) return first;
  const areAll = (wanted: StatementKind): boolean => inner.every((kind) => kind === wanted);
  if (areAll('change') && (first === 'query' || words.startsWith('set '))) return 'change';
  return areAll('definition') && (first === 'definition' || first === 'session') ? 'definition' : 'block';
}

export function statementKind(sql: SqlPieces, dialect: SqlDialect = 'standard'): StatementKind {
  const words = plainWords(sql, dialect);
  const first = kinds.find(([pattern]) => pattern.test(words))?.[1] ?? 'block';
  if (dialect === 'transact') return batchKind(first, words, innerKinds(sql, dialect));
  if (/^set (transaction|constraints?|local)\b/.test(words)) return 'transaction';
  return /^with\b/.test(words) && innerKinds(sql, dialect).includes('change') ? 'change' : first;
}

/** Whether a query takes locks that last until the transaction ends. */
export function locksRows(sql: SqlPieces, dialect: SqlDialect): boolean {
  return sql.some((piece) => /update|share|lock/i.test(piece)) && LOCKING.test(plainWords(sql, dialect));
}

/** Whether a block or a batch has a COMMIT of its own somewhere. */
export function holdsCommit(sql: SqlPieces, dialect: SqlDialect): boolean {
  return (
    sql.some((piece) => /commit/i.test(piece)) && sqlTokens(sql.join('?'), dialect).some(({ key }) => key === 'commit')
  );
}

/** Whether the database can check a statement without running it. */
export function isCheckable(kind: StatementKind): boolean {
  return kind === 'query' || kind === 'change';
}

/** Joins the pieces with the placeholder of each bind, counted from 0. */
export function withPlaceholders(sql: SqlPieces, placeholder: (index: number) => string): string {
  return sql.reduce((text, piece, index) => text + placeholder(index - 1) + piece);
}

export function usesSequence(sql: SqlPieces, dialect: SqlDialect): boolean {
  return /\b(nextval|next value for)\b/.test(plainWords(sql, dialect));
}
