import type { ColumnKind } from '../../base/values/value';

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
