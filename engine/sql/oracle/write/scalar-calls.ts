import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { PREFIX, type SqlFunction } from '../functions/sql-function';
import { Refusal, unsupported } from '../refusal';
import { concatenation } from './arithmetic';
import { coalesce, decode, extreme, nullif, nvl, nvl2 } from './choices';
import type { WriteContext } from './scope';
import {
  asDate,
  asNumber,
  asText,
  computed,
  emptyAsNull,
  isNumber,
  native,
  oneOf,
  type SqlType,
  type TypedSql,
} from './typed';

type Operands = readonly [TypedSql, ...TypedSql[]];

/** The least and the most arguments, and the rewriting; undefined leaves the call to the JavaScript function. */
type Rewriting = readonly [number, number, (operands: Operands) => TypedSql | undefined];

function isCounting({ type, literal }: TypedSql): boolean {
  return type === 'whole' && Number(literal) >= 1;
}

function nativeText(name: string): Rewriting {
  return [1, 2, (operands) => emptyAsNull(native(name, operands.map(asText), 'text'))];
}

function nativeNumber(name: string, type?: SqlType): Rewriting {
  return [1, 1, ([value]) => native(name, [asNumber(value)], type ?? asNumber(value).type)];
}

/** SQLite's own changes only ASCII letters, but is far quicker. */
function letterCase(name: string): Rewriting {
  const rewrite = ([text]: Operands): TypedSql | undefined => {
    if (!text.isCheap || text.type !== 'text') return undefined;
    const [own, ours] = [native(name, [text], 'text'), computed(name, [text], 'text')];
    return { sql: `iif(length(${text.sql}) = octet_length(${text.sql}), ${own.sql}, ${ours.sql})`, type: 'text' };
  };
  return [1, 1, rewrite];
}

/** ROUND and TRUNC take dates as well as numbers. */
function toUnit(name: string): Rewriting {
  const rewrite = (operands: Operands): TypedSql | undefined => {
    const [value, unit] = operands;
    const isDate = value.type === 'date' || (!isNumber(value) && unit?.type === 'text');
    return isDate ? computed(`${name}_date`, operands, 'date') : undefined;
  };
  return [1, 2, rewrite];
}

function replace([text, ...rest]: Operands): TypedSql {
  const [from, to] = [0, 1].map((index) => (rest[index] ? `ifnull(${asText(rest[index]).sql}, '')` : "''"));
  return emptyAsNull({ sql: `replace(${asText(text).sql}, ${from}, ${to})`, type: 'text' });
}

function substr([text, ...range]: Operands): TypedSql | undefined {
  return range.every(isCounting) ? emptyAsNull(native('substr', [asText(text), ...range], 'text')) : undefined;
}

function userenv([name]: Operands): TypedSql {
  if (!/^(sessionid|sid)$/i.test(name.literal ?? '')) throw unsupported(`USERENV(${name.sql})`);
  return computed('session_id', [], 'whole');
}

function toDate([value, ...model]: Operands): TypedSql | undefined {
  return value.type === 'date' && model.length === 0 ? value : undefined;
}

const REWRITINGS: ReadonlyMap<string, Rewriting> = new Map<string, Rewriting>([
  ['decode', [3, Infinity, decode]],
  ['nvl', [2, 2, nvl]],
  ['nvl2', [3, 3, nvl2]],
  ['coalesce', [2, Infinity, coalesce]],
  ['ifnull', [2, 2, coalesce]],
  ['iif', [2, Infinity, (operands) => oneOf(native('iif', operands, 'any').sql, operands.slice(1))]],
  ['nullif', [2, 2, nullif]],
  ['greatest', [1, Infinity, (operands) => extreme('max', operands)]],
  ['least', [1, Infinity, (operands) => extreme('min', operands)]],
  ['max', [2, Infinity, (operands) => extreme('max', operands)]],
  ['min', [2, Infinity, (operands) => extreme('min', operands)]],
  ['concat', [1, Infinity, concatenation]],
  ['substr', [2, 3, substr]],
  ['instr', [2, 4, (operands) => (operands.length === 2 ? native('instr', operands.map(asText), 'whole') : undefined)]],
  ['replace', [2, 3, replace]],
  [
    'length',
    [1, 1, ([value]) => native('length', [value.type === 'any' ? value : emptyAsNull(asText(value))], 'whole')],
  ],
  ['lengthb', [1, 1, ([value]) => native('octet_length', [emptyAsNull(asText(value))], 'whole')]],
  ['trim', nativeText('trim')],
  ['ltrim', nativeText('ltrim')],
  ['rtrim', nativeText('rtrim')],
  ['upper', letterCase('upper')],
  ['lower', letterCase('lower')],
  ['abs', nativeNumber('abs')],
  ['ceil', nativeNumber('ceil')],
  ['floor', nativeNumber('floor')],
  ['sign', nativeNumber('sign', 'whole')],
  ['round', toUnit('round')],
  ['trunc', toUnit('trunc')],
  ['to_char', [1, 2, ([value, model]) => (model ? computed('to_char', [value, model], 'text') : asText(value))]],
  ['to_date', [1, 2, toDate]],
  ['to_timestamp', [1, 2, toDate]],
  ['to_number', [1, 2, ([value, model]) => (model && value.type !== 'date' ? undefined : asNumber(value))]],
  ['userenv', [1, 1, userenv]],
]);

function checkCount(name: string, count: number, least: number, most: number): void {
  if (count === 3 && name.startsWith('to_')) throw unsupported(`the NLS argument of ${name.toUpperCase()}`);
  if (count < least || count > most) throw new Refusal(oracleSqlMessages.argumentCount(name));
}

/** The function reads text as a number or a date by itself, but cannot tell a stored date from text. */
function callComputed(
  name: string,
  { parameters, arity, returns }: SqlFunction,
  operands: readonly TypedSql[],
): TypedSql {
  checkCount(name, operands.length, ...arity);
  const converted = operands.map((operand, index) => {
    const wanted = parameters[index];
    if (operand.type === 'date')
      return wanted === 'text' ? asText(operand) : wanted === 'number' ? asNumber(operand) : operand;
    return wanted === 'date' && isNumber(operand) ? asDate(operand) : operand;
  });
  return computed(name, converted, returns);
}

/** Any other name is left to SQLite, which refuses those that it lacks. */
export function scalarCall(name: string, operands: readonly TypedSql[], { functions }: WriteContext): TypedSql {
  const rewriting = REWRITINGS.get(name);
  if (rewriting) checkCount(name, operands.length, rewriting[0], rewriting[1]);
  const rewritten = rewriting?.[2](operands as Operands);
  if (rewritten) return rewritten;
  // A stored view has the names that were written for it.
  const plainName = name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name;
  return Object.hasOwn(functions, plainName)
    ? callComputed(plainName, functions[plainName]!, operands)
    : native(name, operands, 'any');
}
