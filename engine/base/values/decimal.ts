import type { Decimal } from 'decimal.js';
import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import { loadPackage } from '../package';
import { powerOfTen } from './scaled';
import type { Numeric } from './value';

/** The significant digits of a decimal intermediate. */
const DECIMAL_PRECISION = 38;
export const MAX_DECIMAL_EXPONENT = 4096;
/** The digits that a double always gives back. */
export const FLOAT_DIGITS = 15;
/** Beyond this, a double overflows or loses digits. */
export const MAX_FLOAT_EXPONENT = 307;

let loaded: Decimal.Constructor | undefined;

function decimalClass(): Decimal.Constructor {
  if (loaded) return loaded;
  const library = loadPackage<Decimal.Constructor>('decimal.js');
  return (loaded = library.clone({
    precision: DECIMAL_PRECISION,
    rounding: library.ROUND_HALF_UP,
    modulo: library.ROUND_DOWN,
    minE: -MAX_DECIMAL_EXPONENT,
    maxE: MAX_DECIMAL_EXPONENT,
  }));
}

/** From here up, 15 digits no longer reach the cents. */
const LARGE_AMOUNT = 1e13;

/**
 * The decimal that a float stands for: its 15 significant digits. It has more only where they are the cents of a very
 * large amount, or the digits of a whole number that it holds exactly.
 */
export function floatDigits(x: number): string {
  if (Number.isSafeInteger(x)) return x.toExponential();
  const size = Math.abs(x);
  const hasLateCents = size >= LARGE_AMOUNT && size < Number.MAX_SAFE_INTEGER;
  if (!hasLateCents) return x.toExponential(FLOAT_DIGITS - 1);
  return /\.\d{3}/.test(String(x)) ? x.toExponential(FLOAT_DIGITS) : x.toExponential();
}

/** Takes the digits as they are written or, for a number, as it prints. */
export function newDecimal(digits: string | number): Decimal {
  return new (decimalClass())(digits);
}

/** The size of `x` to within a few last bits, from its words of seven digits; NaN if it is huge or tiny. */
export function roughSize({ d: words, e: exponent }: Decimal): number {
  const leading = words[0]! + (words[1] ?? 0) / 1e7 + (words[2] ?? 0) / 1e14 + (words[3] ?? 0) / 1e21;
  const shift = 7 * Math.floor(exponent / 7);
  return shift < 0 ? leading / powerOfTen(-shift) : leading * powerOfTen(shift);
}

/** Back to a plain number where that loses nothing. */
export function narrow(x: Decimal): Numeric {
  if (!x.isFinite()) throw new SqrError(valueMessages.numberOverflow());
  return x.precision() <= FLOAT_DIGITS && Math.abs(x.e) <= MAX_FLOAT_EXPONENT ? x.toNumber() + 0 : x;
}
