// Even of a closed statement, Node keeps a part until the thread's event loop turns, which it never does during a run.
// So a run that has compiled many hands further ones to the driver's `exec`, which keeps nothing.
import { allSqlTokens, sqlTokens } from '../../sql/lexer';

/** The SQL function that stands for a bind, since `exec` takes none. */
export const BIND = 'squire_bind';

/** The text for `exec`. Undefined if it has a semicolon, after which `exec` would go on to a second statement. */
export function unpreparedText(sql: string): string | undefined {
  if (!/[;?]/.test(sql)) return sql;
  const tokens = allSqlTokens(sql, 'sqlite');
  if (tokens.some(({ key }) => key === ';')) return undefined;
  return tokens.map(({ kind, source }) => (kind === 'bind' ? ` ${BIND}(${source.slice(1)})` : source)).join('');
}

/** The same for queries whose columns are bound to have the same declared types, which `exec` does not tell. */
export function columnsKey(sql: string): string {
  const isCompound = /\b(union|intersect|except)\b/i.test(sql);
  const words: string[] = [];
  let depth = 0;
  let isPastWhere = false;
  for (const { kind, key, source } of sqlTokens(sql, 'sqlite')) {
    if (key === 'where' && depth === 0 && !isCompound) isPastWhere = true;
    if (key === '(') depth++;
    if (key === ')') depth--;
    // A stray bracket would pair with one of those that are put round the query, and so go unnoticed.
    if (depth < 0) return sql;
    if (!isPastWhere) words.push(kind === 'text' || kind === 'number' ? '?' : source);
  }
  return words.join(' ');
}
