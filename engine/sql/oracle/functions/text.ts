import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { characterCount, padding, sliceCharacters, translateCharacters } from '../../../base/values/characters';
import { chr } from '../../../base/values/functions/strings';
import { toFloat } from '../../../base/values/numbers';
import { lower, upper } from '../../../base/values/text';
import type { Numeric } from '../../../base/values/value';
import { Refusal } from '../refusal';
import { sqlFunction, type SqlFunction, type SqlFunctions } from './sql-function';

function whole(value: Numeric): number {
  return Math.trunc(toFloat(value));
}

/** A start of 0 is 1, and a negative one counts from the end. */
function substr(text: string, start: Numeric, length: Numeric = text.length): string {
  const offset = whole(start) < 0 ? characterCount(text) + whole(start) : Math.max(whole(start) - 1, 0);
  return offset < 0 || whole(length) < 1 ? '' : sliceCharacters(text, offset, whole(length));
}

/** A negative start searches backward from the end. Matches may overlap. */
function instr(text: string, wanted: string, start: Numeric = 1, occurrence: Numeric = 1): number {
  if (whole(occurrence) < 1) throw new Refusal(oracleSqlMessages.outOfRange('instr'));
  const step = Math.sign(whole(start));
  const offset = step > 0 ? whole(start) - 1 : characterCount(text) + whole(start);
  if (step === 0 || offset < 0) return 0;
  let at = sliceCharacters(text, 0, offset).length - step;
  for (let left = whole(occurrence); left > 0; left--) {
    at = step > 0 ? text.indexOf(wanted, at + 1) : at > 0 ? text.lastIndexOf(wanted, at - 1) : -1;
    if (at < 0) return 0;
  }
  return characterCount(text.slice(0, at)) + 1;
}

/** Unlike SQR's, these cut a text that is too long. */
function padder(join: (text: string, pad: string) => string): SqlFunction {
  const call = (text: string, length: Numeric, pad = ' '): string =>
    join(sliceCharacters(text, 0, Math.max(whole(length), 0)), padding(text, whole(length), pad));
  return sqlFunction(['text', 'number', 'text'], 'text', call, 1);
}

function initcap(text: string): string {
  return lower(text).replace(/(?<![\p{L}\p{N}\p{M}])\p{L}/gu, upper);
}

/** A LIKE pattern for GLOB, which minds the case of letters as Oracle's LIKE does. */
export function globPattern(pattern: string, escape?: string): string {
  const characters = Array.from(pattern);
  if (escape !== undefined && characterCount(escape) !== 1) throw new Refusal(oracleSqlMessages.outOfRange('like'));
  let glob = '';
  for (let at = 0; at < characters.length; at++) {
    const isEscaped = characters[at] === escape;
    const character = characters[isEscaped ? ++at : at];
    if (character === undefined) throw new Refusal(oracleSqlMessages.outOfRange('like'));
    if (!isEscaped && (character === '%' || character === '_')) glob += character === '%' ? '*' : '?';
    else glob += '*?['.includes(character) ? `[${character}]` : character;
  }
  return glob;
}

export const textFunctions: SqlFunctions = {
  substr: sqlFunction(['text', 'number', 'number'], 'text', substr, 1),
  instr: sqlFunction(['text', 'text', 'number', 'number'], 'whole', instr, 2),
  lpad: padder((text, pad) => pad + text),
  rpad: padder((text, pad) => text + pad),
  upper: sqlFunction(['text'], 'text', upper),
  lower: sqlFunction(['text'], 'text', lower),
  initcap: sqlFunction(['text'], 'text', initcap),
  translate: sqlFunction(['text', 'text', 'text'], 'text', (text: string, from: string, to: string) =>
    translateCharacters(text, from, to, true),
  ),
  chr: sqlFunction(['number'], 'text', (code: Numeric) => chr(toFloat(code)) || '\0'),
  ascii: sqlFunction(['text'], 'whole', (text: string) =>
    Buffer.from(sliceCharacters(text, 0, 1)).reduce((code, byte) => code * 256 + byte, 0),
  ),
  glob_pattern: sqlFunction(['text', 'text'], 'text', globPattern, 1),
};
