import { databaseMessages } from '../base/messages/databases';
import { SqrError } from '../base/messages/diagnostic';
import { isoDate, SqrDate } from '../base/values/date';
import { numberToText } from '../base/values/digits';
import { scaleOf } from '../base/values/scaled';
import type { ColumnKind, Numeric, Value } from '../base/values/value';
import type { Cell } from './statement';

const INT32_LIMIT = 2 ** 31;

/** The driver binds every number as a REAL, so a whole one goes as a BigInt. */
export function sqliteBind(value: Value): Cell {
  if (typeof value === 'number' && (value | 0) === value) return BigInt(value);
  if (typeof value === 'number' && Math.abs(value) < INT32_LIMIT && scaleOf(value) >= 0) return value;
  if (value === null || value === '') return null;
  if (value instanceof SqrDate) return isoDate(value);
  if (typeof value !== 'string') return exactNumber(value);
  if (value.includes('\0')) throw new SqrError(databaseMessages.nulInText());
  return value;
}

function exactNumber(value: Numeric): number | bigint {
  const text = numberToText(value);
  if (!text.includes('.') && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  const double = Number(text);
  if (typeof value === 'number' || value.equals(String(double))) return double;
  throw new SqrError(databaseMessages.tooManyDigits(text));
}

const kinds: readonly (readonly [RegExp, ColumnKind])[] = [
  [/^(date|timestamp|smalldatetime)/, 'datetime'],
  [/^time\b/, 'time'],
  [/char|clob|text|string/, 'text'],
  // As on Oracle, where INTEGER is NUMBER(38): dividing one by another keeps the fraction.
  [/\b(tiny|small|medium|big)?int(eger|\d)?\b|^(number|numeric|dec|decimal) *\( *\d+ *(, *0 *)?\)/, 'whole'],
  [/^(number|numeric|dec|decimal) *\(|money/, 'decimal'],
  [/real|floa|doub/, 'float'],
];

/** What a column of this declared type gives. An expression has no declared type. */
export function declaredKind(type: string | null | undefined): ColumnKind {
  const name = type?.toLowerCase() ?? '';
  return kinds.find(([pattern]) => pattern.test(name))?.[1] ?? 'any';
}
