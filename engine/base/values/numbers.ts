import type { Decimal } from 'decimal.js';
import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import type { NumericType } from '../settings/settings';
import { FLOAT_DIGITS, floatDigits, MAX_DECIMAL_EXPONENT, narrow, newDecimal } from './decimal';
import {
  isNegative,
  numberToText,
  parseDecimal,
  roundedUnits,
  scaledDigits,
  scientificForm,
  truncatedUnits,
} from './digits';
import { exactProduct, exactQuotient, exactRemainder, exactSum, powerOfTen, scaleOf } from './scaled';
import { Rank, type Numeric } from './value';

export { fixed, numberToText, parseDecimal, textToNumber } from './digits';

const MAX_INTEGER = 2147483647;
/** Floats that differ by more than this share of their size differ in their first 15 digits. */
const CLEARLY_APART = 2e-14;

export function finite(x: number): number {
  if (x - x === 0) return x;
  throw notFinite(x);
}

// Errors are made apart, so that the functions of the inner loop stay small enough to be inlined.
function notFinite(x: number): SqrError {
  return new SqrError(Number.isNaN(x) ? valueMessages.noNumericResult() : valueMessages.numberOverflow());
}

export function toFloat(a: Numeric): number {
  return typeof a === 'number' ? a : finite(a.toNumber());
}

/** Drops the fraction, judged on a float's first 15 digits: 0.29 * 100 is 29. */
export function toInteger(a: Numeric): number {
  return typeof a === 'number' && (a | 0) === a ? a | 0 : cutToInteger(a);
}

function cutToInteger(a: Numeric): number {
  const whole = toFloat(truncateTo(a, 0));
  if ((whole | 0) === whole) return whole | 0;
  throw new SqrError(valueMessages.integerOverflow(numberToText(a)));
}

/** The value that a DECIMAL(precision) variable takes. */
export function toDecimal(a: Numeric, precision: number): Numeric {
  const value = typeof a === 'number' && scaleOf(a) < 0 ? parseDecimal(floatDigits(finite(a))) : a;
  if (typeof value !== 'number') {
    return value.precision() <= precision ? value : narrow(value.toSignificantDigits(precision));
  }
  if (precision >= FLOAT_DIGITS) return value;
  const scale = scaleOf(value);
  if (Math.abs(value) * powerOfTen(scale) < powerOfTen(precision)) return value;
  return roundDigits(value, precision - 1 - scientificForm(value).exponent, false);
}

export function isZero(a: Numeric): boolean {
  return typeof a === 'number' ? a === 0 : a.isZero();
}

export function negate(a: Numeric): Numeric {
  return typeof a === 'number' ? 0 - a : a.negated();
}

function widen(a: Numeric): Decimal {
  if (typeof a !== 'number') return a;
  return newDecimal(scaleOf(a) < 0 ? floatDigits(a) : a);
}

/** A float's stray last bits keep it off the fast path, though its 15 digits may well be short. */
function inDecimal(
  a: Numeric,
  b: Numeric,
  exact: (a: number, b: number) => number,
  general: 'plus' | 'times' | 'dividedBy' | 'modulo',
): Numeric {
  if (typeof a === 'number' && typeof b === 'number' && (scaleOf(a) < 0 || scaleOf(b) < 0)) {
    const result = exact(Number(floatDigits(a)), Number(floatDigits(b)));
    if (!Number.isNaN(result)) return result;
  }
  return narrow(widen(a)[general](widen(b)));
}

function inRank(rank: Rank, x: number): number {
  return rank === Rank.integer ? toInteger(x) : finite(x);
}

export function add(rank: Rank, a: Numeric, b: Numeric): Numeric {
  if (rank !== Rank.decimal) return inRank(rank, toFloat(a) + toFloat(b));
  const sum = typeof a === 'number' && typeof b === 'number' ? exactSum(a, b) : NaN;
  return Number.isNaN(sum) ? inDecimal(a, b, exactSum, 'plus') : sum;
}

export function subtract(rank: Rank, a: Numeric, b: Numeric): Numeric {
  return add(rank, a, negate(b));
}

export function multiply(rank: Rank, a: Numeric, b: Numeric): Numeric {
  if (rank !== Rank.decimal) return inRank(rank, toFloat(a) * toFloat(b));
  const product = typeof a === 'number' && typeof b === 'number' ? exactProduct(a, b) : NaN;
  return Number.isNaN(product) ? inDecimal(a, b, exactProduct, 'times') : product;
}

export function divide(rank: Rank, a: Numeric, b: Numeric): Numeric {
  if (isZero(b)) throw new SqrError(valueMessages.divisionByZero());
  if (rank !== Rank.decimal) return inRank(rank, toFloat(a) / toFloat(b));
  const quotient = typeof a === 'number' && typeof b === 'number' ? exactQuotient(a, b) : NaN;
  return Number.isNaN(quotient) ? inDecimal(a, b, exactQuotient, 'dividedBy') : quotient;
}

/** Past 32 bits `%` calls the C library's slow fmod. For safe whole numbers one division is exact too. */
export function floatRemainder(a: number, b: number): number {
  return b >= 1 && b === (b | 0) && Number.isSafeInteger(a) ? a - Math.trunc(a / b) * b + 0 : anyRemainder(a, b);
}

function anyRemainder(a: number, b: number): number {
  if (b === 0) throw new SqrError(valueMessages.divisionByZero());
  return finite(a % b) + 0;
}

/** Has the sign of `a`. */
export function remainder(rank: Rank, a: Numeric, b: Numeric): Numeric {
  if (isZero(b)) throw new SqrError(valueMessages.divisionByZero());
  if (rank !== Rank.decimal) return floatRemainder(toFloat(a), toFloat(b));
  const rest = typeof a === 'number' && typeof b === 'number' ? exactRemainder(a, b) : NaN;
  return Number.isNaN(rest) ? inDecimal(a, b, exactRemainder, 'modulo') : rest;
}

export function power(a: Numeric, b: Numeric): number {
  const base = toFloat(a);
  const exponent = toFloat(b);
  // `**` is a last bit off for some powers of ten, which programs use to shift decimals.
  const result = base === 10 && Number.isSafeInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent;
  if (Number.isNaN(result) || (base === 0 && exponent < 0)) {
    throw new SqrError(valueMessages.outsideDomain('power', [base, exponent]));
  }
  return finite(result);
}

/** -1, 0 or 1. */
export function compareNumbers(rank: Rank, a: Numeric, b: Numeric): number {
  if (rank !== Rank.decimal) return order(toFloat(a), toFloat(b));
  if (typeof a !== 'number' || typeof b !== 'number') return widen(a).comparedTo(widen(b));
  if (a === b || Math.abs(a - b) > Math.abs(a) * CLEARLY_APART) return order(a, b);
  return order(Number(floatDigits(a)), Number(floatDigits(b)));
}

function order(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function roundDigits(a: Numeric, places: number, cut: boolean): Numeric {
  const text = `${isNegative(a) ? '-' : ''}${scaledDigits(a, places, cut)}e${-places}`;
  return typeof a === 'number' ? finite(Number(text)) + 0 : parseDecimal(text);
}

/** Any count of places, negative ones included. A float stays a float. */
export function toPlaces(a: Numeric, places: number, cut: boolean): Numeric {
  const units = cut ? truncatedUnits(a, places) : roundedUnits(a, places);
  if (!Number.isNaN(units)) return (isNegative(a) ? 0 - units : units) / powerOfTen(places);
  return Math.abs(places) > 2 * MAX_DECIMAL_EXPONENT ? (places > 0 ? a : 0) : roundDigits(a, places, cut);
}

/** Halves go away from zero, judged on the decimal digits. SQR does not round to tens: fewer than 0 places are 0. */
export function roundTo(a: Numeric, places: number): Numeric {
  return toPlaces(a, places > 0 ? Math.trunc(places) : 0, false);
}

export function truncateTo(a: Numeric, places: number): Numeric {
  return toPlaces(a, places > 0 ? Math.trunc(places) : 0, true);
}

/** What ON-ERROR=HIGH gives. */
export function highest(type: NumericType): Numeric {
  if (type.kind === 'integer') return MAX_INTEGER;
  if (type.kind === 'float') return Number.MAX_VALUE;
  return newDecimal(`0.${'9'.repeat(type.precision)}e${MAX_DECIMAL_EXPONENT + 1}`);
}
