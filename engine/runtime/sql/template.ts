import type { Select, SqlPart } from '../../compiler/syntax/statements';
import type { Variable } from '../../compiler/syntax/tree';
import { sqlTokens } from '../../sql/lexer';
import type { SqlPieces } from '../../sql/statement';

const sql = (text: string): SqlPart => ({ kind: 'sql', text });

/** The whole statement of a select paragraph. */
export function selectParts({ prefix, columns, from }: Select): SqlPart[] {
  const list = columns.flatMap((column, index) => (index > 0 ? [sql(', '), ...column.sql] : column.sql));
  return [sql(prefix ? `SELECT ${prefix} ` : 'SELECT '), ...list, sql(' '), ...from];
}

export function variablesOf(parts: readonly SqlPart[], kind: 'bind' | 'paste'): Variable[] {
  return parts.flatMap((part) => (part.kind !== 'sql' && part.kind === kind ? [part.variable] : []));
}

/** `pastes` holds the text of each `[$variable]`, in order. */
export function piecesOf(parts: readonly SqlPart[], pastes: readonly string[]): SqlPieces {
  const pieces = [''];
  let pasted = 0;
  for (const part of parts) {
    if (part.kind === 'bind') pieces.push('');
    else pieces[pieces.length - 1] += part.kind === 'sql' ? part.text : pastes[pasted++]!;
  }
  return pieces;
}

/** For -T: drops the outermost ORDER BY, and keeps a FOR UPDATE that follows it. */
export function withoutOrderBy(parts: readonly SqlPart[]): SqlPart[] {
  const texts = parts.map((part) => (part.kind === 'sql' ? part.text : '?'));
  const tokens = sqlTokens(texts.join(''), 'program');
  let [depth, from, to] = [0, Infinity, Infinity];
  for (const [index, { key, at }] of tokens.entries()) {
    if (key === '(') depth++;
    if (key === ')') depth--;
    const pair = depth === 0 ? `${key} ${tokens[index + 1]?.key}` : '';
    if (pair === 'order by') from = Math.min(from, at);
    if (pair === 'for update' && at > from) to = at;
  }
  let end = 0;
  return parts.flatMap((part, index) => {
    const start = end;
    end += texts[index]!.length;
    if (part.kind !== 'sql') return start < from || start >= to ? [part] : [];
    return sql(part.text.slice(0, Math.max(from - start, 0)) + part.text.slice(Math.max(to - start, 0)));
  });
}
