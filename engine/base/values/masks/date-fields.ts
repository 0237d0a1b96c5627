import { fromJulianDay, julianDay, SECOND, weekday, type CalendarDay } from '../calendar';
import { glanceAtClock } from '../clock';
import { timeOfDay, validDate, type SqrDate } from '../date';
import { JAPANESE_ERAS } from './date-codes';

/** What a text says under a mask. */
export interface DateFields {
  year?: number;
  /** The year's last digits, and the power of ten above them. */
  shortYear?: number;
  shortYearSpan?: number;
  slidingYear?: number;
  /** An index into `JAPANESE_ERAS`. */
  era?: number;
  eraYear?: number;
  /** 1 for BC. */
  bc?: number;
  month?: number;
  day?: number;
  dayOfYear?: number;
  /** Sunday is 1. */
  weekday?: number;
  julian?: number;
  hour?: number;
  hour12?: number;
  /** 1 for PM. */
  pm?: number;
  minute?: number;
  second?: number;
  secondOfDay?: number;
  microsecond?: number;
}

/** RR: the two digits fall in the same half-century as this year, or the nearest other. */
export function slideCentury(digits: number, thisYear: number): number {
  const century = thisYear - (thisYear % 100);
  if (thisYear % 100 < 50) return century + digits - (digits < 50 ? 0 : 100);
  return century + digits + (digits < 50 ? 100 : 0);
}

function yearOf({ year, era = 0, eraYear, shortYear, shortYearSpan = 1, slidingYear }: DateFields): number {
  if (year !== undefined) return year;
  if (eraYear !== undefined) return eraYear > 0 ? JAPANESE_ERAS[era]!.year + eraYear - 1 : NaN;
  const thisYear = glanceAtClock().year;
  if (slidingYear !== undefined) return slideCentury(slidingYear, thisYear);
  return thisYear - (thisYear % shortYearSpan) + (shortYear ?? 0);
}

function dayOf(fields: DateFields): CalendarDay | undefined {
  if (fields.julian !== undefined) return fromJulianDay(fields.julian);
  const year = fields.bc ? -Math.abs(yearOf(fields)) : yearOf(fields);
  if (fields.dayOfYear === undefined)
    return { year, month: fields.month ?? glanceAtClock().month, day: fields.day ?? 1 };
  const day = fromJulianDay(julianDay({ year, month: 1, day: fields.dayOfYear }));
  return day.year === year ? day : undefined;
}

function hourOf({ hour = 0, hour12, pm }: DateFields): number {
  if (hour12 === undefined) return hour;
  if (pm === undefined) return hour12;
  return hour12 > 12 ? NaN : (hour12 % 12) + pm * 12;
}

/** Missing parts are this year, this month, the first day and midnight. Undefined for an impossible date. */
export function dateFromFields(fields: DateFields): SqrDate | undefined {
  const day = dayOf(fields);
  if (!day || (fields.weekday !== undefined && fields.day !== undefined && fields.weekday !== weekday(day) + 1)) {
    return undefined;
  }
  const { secondOfDay, minute = 0, second = 0, microsecond = 0 } = fields;
  const time =
    secondOfDay === undefined
      ? timeOfDay(hourOf(fields), minute, second)
      : timeOfDay(Math.floor(secondOfDay / 3600), 0, 0) + (secondOfDay % 3600) * SECOND;
  return validDate(day.year, day.month, day.day, time + microsecond);
}
