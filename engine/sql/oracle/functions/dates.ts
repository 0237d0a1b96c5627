import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { DAY, dayOfYear, daysInMonth, HOUR, MINUTE, SECOND, weekday } from '../../../base/values/calendar';
import { glanceAtClock } from '../../../base/values/clock';
import { hourOf, isoDate, minuteOf, SqrDate } from '../../../base/values/date';
import { addMonths, addTime, dateAdd, monthNumber, spansBetween } from '../../../base/values/date-arithmetic';
import { systemLocale } from '../../../base/values/locales/predefined';
import { toFloat } from '../../../base/values/numbers';
import type { Numeric } from '../../../base/values/value';
import { Refusal } from '../refusal';
import { sqlFunction, type SqlFunctions } from './sql-function';

const SECONDS_PER_DAY = DAY / SECOND;

function lastDay({ year, month, microseconds }: SqrDate): SqrDate {
  return new SqrDate(year, month, daysInMonth(year, month), microseconds);
}

function isLastDay(date: SqrDate): boolean {
  return date.day === lastDay(date).day;
}

/** A DATE counts whole seconds. */
function addDays(date: SqrDate, days: Numeric): SqrDate {
  const whole = Math.trunc(toFloat(days));
  return addTime(date, whole, Math.round((toFloat(days) - whole) * SECONDS_PER_DAY) * SECOND);
}

/** The last day of a month leads to the last day of another. */
function addOracleMonths(date: SqrDate, months: Numeric): SqrDate {
  const reached = addMonths(date, Math.trunc(toFloat(months)));
  return isLastDay(date) ? lastDay(reached) : reached;
}

/** Unlike ADD_MONTHS, an interval keeps the day of the month, and fails where the month lacks it. */
function addInterval(date: SqrDate, count: Numeric, unit: string): SqrDate {
  const reached = dateAdd(date, unit, toFloat(count));
  if ((unit === 'year' || unit === 'month') && reached.day !== date.day) {
    throw new Refusal(oracleSqlMessages.outOfRange('interval'));
  }
  return reached;
}

/** The rest is counted in months of 31 days. */
function monthsBetween(a: SqrDate, b: SqrDate): number {
  const months = monthNumber(a) - monthNumber(b);
  if (a.day === b.day || (isLastDay(a) && isLastDay(b))) return months;
  return months + (a.day - b.day + (a.microseconds - b.microseconds) / DAY) / 31;
}

function nextDay(date: SqrDate, name: string): SqrDate {
  const wanted = systemLocale.shortDays.findIndex((day) => name.trim().toLowerCase().startsWith(day.toLowerCase()));
  if (wanted < 0) throw new Refusal(oracleSqlMessages.outOfRange('next_day'));
  return addTime(date, ((wanted - weekday(date) + 6) % 7) + 1, 0);
}

/** Goes back to the start of a unit, or when `rounds` on to the next one from its middle. */
type Unit = (date: SqrDate, rounds: boolean) => SqrDate;

function months(length: number): Unit {
  return (date, rounds) => {
    const passed = (date.month - 1) % length;
    const isLate = passed + (date.day >= 16 ? 0.5 : 0) >= length / 2;
    return addMonths(new SqrDate(date.year, date.month - passed, 1, 0), rounds && isLate ? length : 0);
  };
}

function span(length: number, daysPassed: (date: SqrDate) => number = () => 0): Unit {
  return (date, rounds) => {
    const passed = (daysPassed(date) * DAY + date.microseconds) % length;
    return addTime(date, 0, (rounds && passed >= length / 2 ? length : 0) - passed);
  };
}

const WEEK = 7 * DAY;

const UNITS: readonly (readonly [RegExp, Unit])[] = [
  [/^(S?YYYY|S?YEAR|Y{1,3}|RR|RRRR)$/, months(12)],
  [/^Q$/, months(3)],
  [/^(MONTH|MON|MM|RM)$/, months(1)],
  [/^WW$/, span(WEEK, (date) => dayOfYear(date) - 1)],
  [/^IW$/, span(WEEK, (date) => weekday(date) + 6)],
  [/^W$/, span(WEEK, (date) => date.day - 1)],
  [/^(DAY|DY|D)$/, span(WEEK, weekday)],
  [/^(DDD|DD|J)$/, span(DAY)],
  [/^HH(12|24)?$/, span(HOUR)],
  [/^MI$/, span(MINUTE)],
];

function toUnit(rounds: boolean, date: SqrDate, model = 'DD'): SqrDate {
  const name = model.trim().toUpperCase();
  const unit = UNITS.find(([names]) => names.test(name));
  if (!unit) throw new Refusal(oracleSqlMessages.badModel(model));
  return unit[1](date, rounds);
}

function extract(date: SqrDate, unit: string): number {
  if (unit === 'year' || unit === 'month' || unit === 'day') return date[unit];
  return unit === 'hour' ? hourOf(date) : unit === 'minute' ? minuteOf(date) : (date.microseconds % MINUTE) / SECOND;
}

function sysdate(): SqrDate {
  const moment = glanceAtClock();
  return addTime(moment, 0, -(moment.microseconds % SECOND));
}

export const dateFunctions: SqlFunctions = {
  sysdate: sqlFunction([], 'date', sysdate),
  systimestamp: sqlFunction([], 'date', glanceAtClock),
  add_days: sqlFunction(['date', 'number'], 'date', addDays),
  add_months: sqlFunction(['date', 'number'], 'date', addOracleMonths),
  add_interval: sqlFunction(['date', 'number', 'text'], 'date', addInterval),
  days_between: sqlFunction(['date', 'date'], 'decimal', (a: SqrDate, b: SqrDate) => spansBetween(a, b, DAY)),
  months_between: sqlFunction(['date', 'date'], 'decimal', monthsBetween),
  last_day: sqlFunction(['date'], 'date', lastDay),
  next_day: sqlFunction(['date', 'text'], 'date', nextDay),
  trunc_date: sqlFunction(['date', 'text'], 'date', (date: SqrDate, model?: string) => toUnit(false, date, model), 1),
  round_date: sqlFunction(['date', 'text'], 'date', (date: SqrDate, model?: string) => toUnit(true, date, model), 1),
  extract: sqlFunction(['date', 'text'], 'decimal', extract),
  /** The lowest text that a column may hold for this date. */
  short_date: sqlFunction(['date'], 'text', (date: SqrDate) => isoDate(date).replace(/ 00:00:00$/, '')),
};
