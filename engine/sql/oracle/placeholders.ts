import { oracleSqlMessages } from '../../base/messages/oracle-sql';
import { endOfToken, type SqlToken } from '../lexer';
import { Refusal } from './refusal';

/** SQLite takes a name or a number after one of these for a parameter. */
const PARAMETER_MARKS = new Set(['$', '#', ':', '@']);

/** SQLite reads a parameter that has no value as NULL, so that a `$name` in pasted text would wipe a column. */
export function refuseUnbound(tokens: readonly SqlToken[], binds: number): void {
  let bound = 0;
  for (const [index, token] of tokens.entries()) {
    const { kind, key, source } = token;
    const next = tokens[index + 1];
    const previous = tokens[index - 1];
    const isDatabaseLink = key === '@' && previous?.kind === 'word' && endOfToken(previous) === token.at;
    if (PARAMETER_MARKS.has(key) && !isDatabaseLink && next?.at === endOfToken(token)) {
      throw new Refusal(oracleSqlMessages.unbound(source + next.source));
    }
    if (kind === 'bind') bound++;
    const isOwnBind = source === `?${bound}` && bound <= binds;
    if (key === '?' || (kind === 'bind' && !isOwnBind)) throw new Refusal(oracleSqlMessages.unbound(source));
  }
}
