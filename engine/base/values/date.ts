import { HOUR, isValidDay, MINUTE, SECOND } from './calendar';

/** A wall-clock moment with no time zone. Years before 1 AD are negative, and there is no year 0. */
export class SqrDate {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
    /** Since midnight. */
    readonly microseconds: number,
  ) {}
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'));
const FRACTION_DIGITS = 6;
const LITERAL_DATE = /^(-?\d{4})(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(\d{1,6})?)?)?)?$/;

/** `n` is 0 to 99. */
export function twoDigits(n: number): string {
  return TWO_DIGITS[n]!;
}

/** Without its sign. */
export function fourDigitYear(year: number): string {
  const size = Math.abs(year);
  return size >= 1000 ? String(size) : String(size).padStart(4, '0');
}

export function hourOf(date: SqrDate): number {
  return (date.microseconds / HOUR) | 0;
}

export function minuteOf(date: SqrDate): number {
  return ((date.microseconds / MINUTE) | 0) % 60;
}

export function secondOf(date: SqrDate): number {
  return ((date.microseconds / SECOND) | 0) % 60;
}

/** The six digits after the seconds. */
export function fractionOf(date: SqrDate): string {
  return String(date.microseconds % SECOND).padStart(FRACTION_DIGITS, '0');
}

/** In microseconds; NaN for a time that no clock shows. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? hour * HOUR + minute * MINUTE + second * SECOND : NaN;
}

/** Undefined for an impossible date, and when a part is NaN. */
export function validDate(year: number, month: number, day: number, microseconds: number): SqrDate | undefined {
  return microseconds >= 0 && isValidDay(year, month, day) ? new SqrDate(year, month, day, microseconds) : undefined;
}

/** -1, 0 or 1. The empty date comes first. */
export function compareDates(a: SqrDate | null, b: SqrDate | null): number {
  if (a === null || b === null) return a === b ? 0 : a === null ? -1 : 1;
  return Math.sign(a.year - b.year || a.month - b.month || a.day - b.day || a.microseconds - b.microseconds);
}

/** Larger than any part of a date, so that a bad digit fails the range checks while the sums stay small integers. */
const NOT_DIGITS = 10000;

function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 0x30;
  const units = text.charCodeAt(at + 1) - 0x30;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : NOT_DIGITS;
}

/** Digits past the sixth are dropped. */
function isoFraction(text: string): number {
  return /^\.\d+$/.test(text) ? Number(text.slice(1, 1 + FRACTION_DIGITS).padEnd(FRACTION_DIGITS, '0')) : NaN;
}

function isoTime(text: string): number {
  const { length } = text;
  if (length < 16 || (text[10] !== ' ' && text[10] !== 'T') || text[13] !== ':') return NaN;
  if (length === 16) return timeOfDay(pairAt(text, 11), pairAt(text, 14), 0);
  if (length < 19 || text[16] !== ':') return NaN;
  const time = timeOfDay(pairAt(text, 11), pairAt(text, 14), pairAt(text, 17));
  return length === 19 ? time : time + isoFraction(text.slice(19));
}

/** Reads `YYYY-MM-DD[ HH:MM[:SS[.ffffff]]]`, also with `T` for the blank, and with a minus sign before a year BC. */
export function parseIsoDate(text: string): SqrDate | undefined {
  const isBc = text[0] === '-';
  const rest = isBc ? text.slice(1) : text;
  if (rest.length < 10 || rest[4] !== '-' || rest[7] !== '-') return undefined;
  const year = pairAt(rest, 0) * 100 + pairAt(rest, 2);
  return validDate(isBc ? -year : year, pairAt(rest, 5), pairAt(rest, 8), rest.length === 10 ? 0 : isoTime(rest));
}

/** `YYYY-MM-DD HH:MM:SS`, with six more digits when there is a fraction of a second. */
export function isoDate(date: SqrDate): string {
  const day = `${date.year < 0 ? '-' : ''}${fourDigitYear(date.year)}-${twoDigits(date.month)}-${twoDigits(date.day)}`;
  const text = `${day} ${twoDigits(hourOf(date))}:${twoDigits(minuteOf(date))}:${twoDigits(secondOf(date))}`;
  return date.microseconds % SECOND === 0 ? text : `${text}.${fractionOf(date)}`;
}

/** Reads SQR's own format, `SYYYYMMDD[HH24[MI[SS[NNNNNN]]]]`. */
export function parseLiteralDate(text: string): SqrDate | undefined {
  const match = LITERAL_DATE.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = ''] = match;
  const time = timeOfDay(Number(hour), Number(minute), Number(second)) + Number(fraction.padEnd(FRACTION_DIGITS, '0'));
  return validDate(Number(year), Number(month), Number(day), time);
}
