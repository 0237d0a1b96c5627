import type { Select, SqlPart } from '../../compiler/syntax/statements';
import type { Variable } from '../../compiler/syntax/tree';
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

/** For people to read, with `:1`, `:2` for the binds. */
export function displayText(pieces: SqlPieces): string {
  return pieces
    .map((piece, index) => (index > 0 ? `:${index}${piece}` : piece))
    .join('')
    .trim();
}

const CLOSERS = new Map(Object.entries({ "'": "'", '"': '"', '/*': '*/' }));

/** For -T: drops the outermost ORDER BY, and keeps a FOR UPDATE that follows it. */
export function withoutOrderBy(parts: readonly SqlPart[]): SqlPart[] {
  const kept: SqlPart[] = [];
  let [depth, dropping] = [0, false];
  /** What will end the literal, quoted name or comment that is open. */
  let closer: string | undefined;
  for (const part of parts) {
    if (part.kind !== 'sql') {
      if (!dropping) kept.push(part);
      continue;
    }
    let text = '';
    for (const token of part.text.split(/(['"()]|\/\*|\*\/|\border\s+by\b|\bfor\s+update\b)/i)) {
      if (closer) closer = token === closer ? undefined : closer;
      else if (CLOSERS.has(token)) closer = CLOSERS.get(token);
      else if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
      else if (depth === 0 && /^(order\s+by|for\s+update)$/i.test(token)) dropping = /^order/i.test(token);
      if (!dropping) text += token;
    }
    kept.push(sql(text));
  }
  return kept;
}
