import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import { FLOAT_DIGITS, floatDigits, MAX_FLOAT_EXPONENT, narrow, newDecimal, roughSize } from './decimal';
import { powerOfTen, scaleOf, UNITS_LIMIT } from './scaled';
import type { Numeric } from './value';

/** The most that going to 15 digits, and then scaling, can move a float, as a share of it. */
const FLOAT_SLACK = 6e-15;
const NUMBER = /^[-+]?(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?/i;

/** A size as d.ddd times ten to the exponent. */
interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

function splitExponential(text: string): Scientific {
  const mark = text.indexOf('e');
  return { digits: text.slice(0, mark).replace(/[-.]/g, ''), exponent: Number(text.slice(mark + 1)) };
}

export function scientificForm(a: Numeric): Scientific {
  return splitExponential(typeof a === 'number' ? floatDigits(a) : a.toExponential());
}

/** The size of `a` in units of its `places`-th decimal, as digits. Halves go up, unless the rest is `cut`. */
export function scaledDigits(a: Numeric, places: number, cut: boolean = false): string {
  const form = scientificForm(a);
  // Whoever asks for more than 15 digits of a float gets its own, as from C's printf.
  const isLong = typeof a === 'number' && form.exponent + 1 + places > FLOAT_DIGITS;
  const { digits, exponent } = isLong ? splitExponential(a.toExponential()) : form;
  const kept = exponent + 1 + places;
  if (kept < 0 || digits[0] === '0') return '0';
  if (kept >= digits.length) return digits.padEnd(kept, '0');
  const carry = !cut && digits[kept]! >= '5' ? 1n : 0n;
  return String(BigInt(digits.slice(0, kept)) + carry);
}

/** `scaledDigits` by arithmetic alone; NaN where that cannot be sure of the answer. */
export function roundedUnits(a: Numeric, places: number): number {
  const size = typeof a === 'number' ? Math.abs(a) : roughSize(a);
  const power = powerOfTen(places);
  const scaled = size * power;
  const whole = Math.floor(scaled);
  const pastHalf = scaled - whole - 0.5;
  if (Math.abs(pastHalf) > scaled * FLOAT_SLACK) return pastHalf > 0 ? whole + 1 : whole;
  return typeof a === 'number' && scaled < UNITS_LIMIT / 10 && (whole + 0.5) / power === size ? whole + 1 : NaN;
}

/** `scaledDigits`, cut, by arithmetic alone; NaN where that cannot be sure of the answer. */
export function truncatedUnits(a: Numeric, places: number): number {
  const size = typeof a === 'number' ? Math.abs(a) : roughSize(a);
  const power = powerOfTen(places);
  const scaled = size * power;
  const nearest = Math.floor(scaled + 0.5);
  if (Math.abs(scaled - nearest) > scaled * FLOAT_SLACK) return Math.floor(scaled);
  return typeof a === 'number' && nearest < UNITS_LIMIT && nearest / power === size ? nearest : NaN;
}

export function isNegative(a: Numeric): boolean {
  return typeof a === 'number' ? a < 0 : a.isNegative() && !a.isZero();
}

/** The digits of `a` rounded to `places` decimals, without sign or point. */
export function roundedDigits(a: Numeric, places: number): string {
  const units = roundedUnits(a, places);
  return Number.isNaN(units) ? scaledDigits(a, places) : String(units);
}

/** `a` with exactly so many decimals, and no padding. */
export function fixed(a: Numeric, decimals: number): string {
  const digits = roundedDigits(a, decimals);
  const sign = digits !== '0' && isNegative(a) ? '-' : '';
  if (decimals === 0) return sign + digits;
  const padded = digits.padStart(decimals + 1, '0');
  return `${sign}${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

/** As `to_char`: no exponent, no padding, no trailing zeros. */
export function numberToText(a: Numeric): string {
  return typeof a === 'number' && Number.isSafeInteger(a) ? `${a}` : fractionToText(a);
}

/** Apart, so that the usual case is small enough to be inlined. */
function fractionToText(a: Numeric): string {
  if (typeof a !== 'number') return a.toFixed();
  if (Math.abs(a) >= 1e-6 && scaleOf(a) >= 0) return String(a);
  const { digits, exponent } = scientificForm(a);
  const significant = digits.replace(/0+$/, '');
  const sign = a < 0 ? '-' : '';
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${significant}`;
  const fraction = significant.slice(exponent + 1);
  return sign + significant.slice(0, exponent + 1).padEnd(exponent + 1, '0') + (fraction && `.${fraction}`);
}

/** Sign, digits and point, short enough for a double; else NaN. */
function parseShort(text: string): number {
  const negative = text.charCodeAt(0) === 0x2d;
  let units = 0;
  let digits = 0;
  let point = -1;
  for (let at = negative ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      digits++;
    } else if (digit === -2 && point < 0) point = digits;
    else return NaN;
  }
  if (digits === 0 || digits > FLOAT_DIGITS) return NaN;
  const size = point < 0 ? units : units / powerOfTen(digits - point);
  return negative ? 0 - size : size;
}

function fromMatch([text, whole = '', fraction = '']: RegExpExecArray): Numeric {
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return 0;
  const value = Number(text);
  const isShort = !/[1-9]/.test(digits.slice(first + FLOAT_DIGITS));
  return isShort && Math.abs(Math.log10(Math.abs(value))) < MAX_FLOAT_EXPONENT ? value : narrow(newDecimal(text));
}

/** Reads a number that fills the whole text, keeping every digit; undefined for any other text. */
export function tryParseDecimal(text: string): Numeric | undefined {
  const short = parseShort(text);
  if (!Number.isNaN(short)) return short;
  const match = NUMBER.exec(text.trim());
  return match && match[0] === match.input ? fromMatch(match) : undefined;
}

/** Reads a literal or a driver's value, keeping every digit. */
export function parseDecimal(text: string): Numeric {
  const value = tryParseDecimal(text);
  if (value === undefined) throw new SqrError(valueMessages.notANumber(text));
  return value;
}

const DIGIT = /\p{Nd}/u;
/** The sign is a minus or a credit mark that stands last. */
const DIGIT_OR_SIGN = /\p{Nd}|^\s*(?:[-\u2212]|cr)\s*$/iu;

/** Told when digits or a sign of the text are not in the number that it gave. */
export type LossListener = (text: string, value: Numeric) => void;

/** As C's `atof`, but exact: the longest number at the start of the text, else 0. */
export function textToNumber(text: string, onLoss?: LossListener): Numeric {
  const short = parseShort(text);
  return Number.isNaN(short) ? leadingNumber(text, onLoss) : short;
}

function leadingNumber(text: string, onLoss: LossListener | undefined): Numeric {
  const start = text.trimStart();
  const match = NUMBER.exec(start);
  const value = match ? fromMatch(match) : 0;
  const rest = start.slice(match?.[0].length);
  // A sign does not matter to a zero.
  const lost = value === 0 ? DIGIT : DIGIT_OR_SIGN;
  if (rest !== '' && lost.test(rest)) onLoss?.(text, value);
  return value;
}
