// The Gregorian calendar, carried back before its adoption. Years are as in `SqrDate`: there is no year 0.

const FIRST_YEAR = -4712;
const LAST_YEAR = 9999;

export const SECOND = 1e6;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_IN_400_YEARS = 146097;
/** The Julian day of 1 March 1 BC. Counting from March puts the leap day last. */
const MARCH_EPOCH = 1721120;

export interface CalendarDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The year on an unbroken scale, where 1 BC is 0. */
export function toLinearYear(year: number): number {
  return year < 0 ? year + 1 : year;
}

export function fromLinearYear(year: number): number {
  return year <= 0 ? year - 1 : year;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return MONTH_LENGTHS[month - 1] ?? 0;
  const linear = toLinearYear(year);
  return linear % 4 === 0 && (linear % 100 !== 0 || linear % 400 === 0) ? 29 : 28;
}

export function isValidDay(year: number, month: number, day: number): boolean {
  return year >= FIRST_YEAR && year <= LAST_YEAR && year !== 0 && day >= 1 && day <= daysInMonth(year, month);
}

function daysBeforeMarch(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysFromMarch(months: number): number {
  return Math.floor((153 * months + 2) / 5);
}

export function julianDay({ year, month, day }: CalendarDay): number {
  const marchYear = toLinearYear(year) - (month < 3 ? 1 : 0);
  return MARCH_EPOCH + daysBeforeMarch(marchYear) + daysFromMarch((month + 9) % 12) + day - 1;
}

export function fromJulianDay(julian: number): CalendarDay {
  const days = julian - MARCH_EPOCH;
  let marchYear = Math.floor((days * 400) / DAYS_IN_400_YEARS) + 1;
  if (daysBeforeMarch(marchYear) > days) marchYear--;
  const dayInYear = days - daysBeforeMarch(marchYear);
  const months = Math.floor((5 * dayInYear + 2) / 153);
  const month = ((months + 2) % 12) + 1;
  return { year: fromLinearYear(marchYear + (month < 3 ? 1 : 0)), month, day: dayInYear - daysFromMarch(months) + 1 };
}

/** Sunday is 0. */
export function weekday(date: CalendarDay): number {
  return (julianDay(date) + 1) % 7;
}

/** 1 January is 1. */
export function dayOfYear(date: CalendarDay): number {
  return julianDay(date) - julianDay({ year: date.year, month: 1, day: 1 }) + 1;
}
