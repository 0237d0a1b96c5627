import type { SqlPart } from '../../compiler/syntax/statements';
import { sqlTokens } from '../../sql/lexer';

const CLOCKS =
  /^(sysdate|systimestamp|current_date|current_time|current_timestamp|localtimestamp|getdate|sysdatetime)$/i;
/** These are clocks only as functions: a column may have such a name. */
const CLOCK_CALLS = /^(now\(\)|(date|time|datetime)\('now'|strftime\('[^']*','now')/i;
const FORMS =
  /^(to_char|to_date|trunc|substr|substring|upper|lower|rtrim|ltrim|cast|convert|as|n?char|n?varchar2?|text|timestamp|date|time|datetime|strftime|now)$/i;

/** Whether a select's column is the database's clock, perhaps in another form, and nothing else. */
export function isClockColumn(sql: readonly SqlPart[]): boolean {
  const [part] = sql;
  if (sql.length > 1 || part?.kind !== 'sql') return false;
  const tokens = sqlTokens(part.text, 'standard');
  const sources = tokens.map(({ source }) => source);
  const isClockAt = (index: number): boolean =>
    CLOCKS.test(sources[index]!) || CLOCK_CALLS.test(sources.slice(index).join(''));
  const isHarmless = tokens.every(({ kind, source }, index) => {
    if (kind === 'word') return CLOCKS.test(source) || FORMS.test(source);
    // SQLite computes with words such as '+1 day' after 'now'.
    if (kind === 'text')
      return sources[index - 2] !== "'now'" || (source === "'localtime'" && sources[index + 1] === ')');
    return kind === 'number' || '(),'.includes(source);
  });
  return isHarmless && sources.some((_source, index) => isClockAt(index));
}
