import type { SqlPieces } from '../../sql/statement';

const SINGLE_PRECISION_DIGITS = 9;

/**
 * The integer type that a number's literal would have, which keeps indexes in use. None for a fraction, and none beside
 * `*` or `/`, where a quotient would be cut only when the variable happens to be whole.
 */
export function integerSize(text: string | null, sql: SqlPieces, bind: number): 32 | 64 | undefined {
  if (text?.includes('.') || /[*/][\s(]*$/.test(sql[bind] ?? '') || /^[\s)]*[*/]/.test(sql[bind + 1] ?? ''))
    return undefined;
  const size = Math.abs(Number(text));
  return size < 2 ** 31 ? 32 : size < 2 ** 63 ? 64 : undefined;
}

/** The smallest DECIMAL that holds the number, or as much of its fraction as `mostDigits` leave room for. */
export function decimalSize(text: string | null, mostDigits: number): { precision: number; scale: number } {
  const [whole = '', fraction = ''] = (text ?? '').replace(/^-?0*/, '').split('.');
  const scale = Math.max(0, Math.min(fraction.length, mostDigits - whole.length));
  return { precision: Math.min(mostDigits, Math.max(1, whole.length + scale)), scale };
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** A single-precision 0.1 is 0.1, and not the double 0.10000000149. */
export function singleCell(value: number): number {
  for (let digits = 1; digits <= SINGLE_PRECISION_DIGITS; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Year, month, day, hour, minute and second, then nanoseconds. */
export function dateCell([year, ...parts]: readonly number[], nanoseconds: number): string {
  const [month, day, hour, minute, second] = parts.map((part) => String(part).padStart(2, '0'));
  const fraction = nanoseconds > 0 ? `.${String(nanoseconds).padStart(9, '0')}` : '';
  return `${year! < 0 ? '-' : ''}${String(Math.abs(year!)).padStart(4, '0')}-${month}-${day} ${hour}:${minute}:${second}${fraction}`;
}

/** The wall-clock value so many minutes east of UTC. */
export function instantCell(instant: Date, minutesEast: number, nanoseconds: number): string {
  const at = new Date(instant.getTime() + minutesEast * 60_000);
  const parts = [
    at.getUTCFullYear(),
    at.getUTCMonth() + 1,
    at.getUTCDate(),
    at.getUTCHours(),
    at.getUTCMinutes(),
    at.getUTCSeconds(),
  ];
  return dateCell(parts, nanoseconds);
}

export function hexCell(bytes: Buffer): string {
  return bytes.toString('hex').toUpperCase();
}
