import type { SqlPieces } from './statement';

/** `block` is procedural code or a call; `session` changes settings and no data. */
export type StatementKind =
  'query' | 'change' | 'definition' | 'block' | 'session' | 'begin' | 'commit' | 'rollback' | 'savepoint';

const COMMENTS = /\/\*[^]*?\*\/|--[^\n]*/g;

const kinds: readonly (readonly [RegExp, StatementKind])[] = [
  [/^(begin( work| deferred| immediate| exclusive)?( tran(saction)?( \w+)?)?|start transaction)$/, 'begin'],
  [/^(commit( work| tran(saction)?( \w+)?| (write|comment) .*)?|end( transaction)?)$/, 'commit'],
  [/^rollback( work| tran(saction)?)?$/, 'rollback'],
  [/^(savepoint|release|save tran(saction)?|rollback)\b/, 'savepoint'],
  [/^(insert|update|delete|merge|replace)\b|^with\b.*\) ?(insert|update|delete|merge)\b/, 'change'],
  [/^[( ]*(select|with|values)\b/, 'query'],
  [/^(alter session|set|use|pragma)\b/, 'session'],
  [/^(create|drop|alter|truncate|rename|grant|revoke|comment|analyze|vacuum|reindex|attach|detach)\b/, 'definition'],
];

/** In lower case, without comments, with single blanks. Good for reading the first words, and nothing else. */
export function plainWords(sql: SqlPieces): string {
  return sql
    .join('?')
    .replace(COMMENTS, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ;]+$/g, '')
    .toLowerCase();
}

export function statementKind(sql: SqlPieces): StatementKind {
  const words = plainWords(sql);
  return kinds.find(([pattern]) => pattern.test(words))?.[1] ?? 'block';
}

/** Whether the database can check a statement without running it. */
export function isCheckable(kind: StatementKind): boolean {
  return kind === 'query' || kind === 'change';
}

/** Joins the pieces with the placeholder of each bind, counted from 0. */
export function withPlaceholders(sql: SqlPieces, placeholder: (index: number) => string): string {
  return sql.reduce((text, piece, index) => text + placeholder(index - 1) + piece);
}
