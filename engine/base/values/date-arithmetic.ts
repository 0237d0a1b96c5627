import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import {
  DAY,
  daysInMonth,
  fromJulianDay,
  fromLinearYear,
  HOUR,
  julianDay,
  MINUTE,
  SECOND,
  toLinearYear,
} from './calendar';
import { compareDates, SqrDate, validDate } from './date';

type Unit = { readonly months: number } | { readonly microseconds: number };

const UNITS: ReadonlyMap<string, Unit> = new Map<string, Unit>([
  ['year', { months: 12 }],
  ['quarter', { months: 3 }],
  ['month', { months: 1 }],
  ['week', { microseconds: 7 * DAY }],
  ['day', { microseconds: DAY }],
  ['hour', { microseconds: HOUR }],
  ['minute', { microseconds: MINUTE }],
  ['second', { microseconds: SECOND }],
]);

function unitNamed(name: string): Unit {
  const unit = UNITS.get(name) ?? UNITS.get(name.trim().toLowerCase());
  if (!unit) throw new SqrError(valueMessages.unknownDateUnit(name));
  return unit;
}

function inRange({ year, month, day, microseconds }: SqrDate): SqrDate {
  const date = validDate(year, month, day, microseconds);
  if (!date) throw new SqrError(valueMessages.dateOutOfRange());
  return date;
}

/** Days and microseconds come apart because the calendar has more microseconds than a double can count. */
export function addTime(date: SqrDate, days: number, microseconds: number): SqrDate {
  const time = date.microseconds + microseconds;
  const carried = Math.floor(time / DAY);
  const { year, month, day } = fromJulianDay(julianDay(date) + days + carried);
  return inRange(new SqrDate(year, month, day, time - carried * DAY));
}

function addSpans(date: SqrDate, count: number, span: number): SqrDate {
  const whole = Math.trunc(count);
  const fraction = Math.round((count - whole) * span);
  if (span >= DAY) return addTime(date, whole * (span / DAY), fraction);
  const perDay = DAY / span;
  const days = Math.trunc(whole / perDay);
  return addTime(date, days, (whole - days * perDay) * span + fraction);
}

export function monthNumber(date: SqrDate): number {
  return toLinearYear(date.year) * 12 + date.month - 1;
}

/** May leave the range of dates. */
function stepMonths(date: SqrDate, months: number): SqrDate {
  const target = monthNumber(date) + months;
  const linearYear = Math.floor(target / 12);
  const year = fromLinearYear(linearYear);
  const month = target - linearYear * 12 + 1;
  return new SqrDate(year, month, Math.min(date.day, daysInMonth(year, month)), date.microseconds);
}

/** A day that the month lacks becomes its last. A fraction is that share of the days of the month reached. */
export function addMonths(date: SqrDate, months: number): SqrDate {
  const whole = Math.trunc(months);
  const reached = inRange(stepMonths(date, whole));
  if (whole === months) return reached;
  return addSpans(reached, (months - whole) * daysInMonth(reached.year, reached.month), DAY);
}

export function dateAdd(date: SqrDate, unitName: string, count: number): SqrDate {
  const unit = unitNamed(unitName);
  return 'months' in unit ? addMonths(date, count * unit.months) : addSpans(date, count, unit.microseconds);
}

/** `a` minus `b`. */
export function spansBetween(a: SqrDate, b: SqrDate, span: number): number {
  return ((julianDay(a) - julianDay(b)) * DAY + (a.microseconds - b.microseconds)) / span;
}

/** Whole calendar months, and the rest as a share of the month-long step that it falls in. */
function monthsBetween(a: SqrDate, b: SqrDate): number {
  if (compareDates(a, b) < 0) return -monthsBetween(b, a);
  let whole = monthNumber(a) - monthNumber(b);
  if (compareDates(stepMonths(b, whole), a) > 0) whole--;
  const reached = stepMonths(b, whole);
  return whole + spansBetween(a, reached, DAY) / spansBetween(stepMonths(b, whole + 1), reached, DAY);
}

/** `a` minus `b`, with its fraction. */
export function dateDiff(a: SqrDate, b: SqrDate, unitName: string): number {
  const unit = unitNamed(unitName);
  return 'months' in unit ? monthsBetween(a, b) / unit.months : spansBetween(a, b, unit.microseconds);
}
