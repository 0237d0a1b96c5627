import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { dayOfYear, julianDay, SECOND, weekday } from '../calendar';
import { fourDigitYear, fractionOf, hourOf, minuteOf, secondOf, twoDigits, type SqrDate } from '../date';
import type { Locale, NameCase } from '../locales/locale';
import { lower, upper } from '../text';
import { JAPANESE_ERAS, ROMAN_MONTHS, type DateCode, type DateToken } from './date-codes';
import { inCaseOf } from './letter-case';

export type DateWriter = (date: SqrDate) => string;

function century({ year }: SqrDate): string {
  return String(Math.ceil(Math.abs(year) / 100)).padStart(2, '0');
}

function bcSign({ year }: SqrDate): string {
  return year < 0 ? '-' : '';
}

function japaneseEra(date: SqrDate): (typeof JAPANESE_ERAS)[number] {
  const era = JAPANESE_ERAS.find((start) => julianDay(start) <= julianDay(date));
  if (!era) throw new SqrError(valueMessages.beforeJapaneseEras());
  return era;
}

const PLAIN_WRITERS: Partial<Record<DateCode, DateWriter>> = {
  SYYYY: (date) => bcSign(date) + fourDigitYear(date.year),
  YYYY: ({ year }) => fourDigitYear(year),
  YYY: ({ year }) => fourDigitYear(year).slice(1),
  YY: ({ year }) => twoDigits(Math.abs(year) % 100),
  RR: ({ year }) => twoDigits(Math.abs(year) % 100),
  Y: ({ year }) => String(Math.abs(year) % 10),
  SCC: (date) => bcSign(date) + century(date),
  CC: century,
  Q: ({ month }) => String(Math.ceil(month / 3)),
  MM: ({ month }) => twoDigits(month),
  WW: (date) => twoDigits(Math.ceil(dayOfYear(date) / 7)),
  W: ({ day }) => String(Math.ceil(day / 7)),
  DDD: (date) => String(dayOfYear(date)),
  DD: ({ day }) => twoDigits(day),
  D: (date) => String(weekday(date) + 1),
  J: (date) => String(julianDay(date)),
  HH12: (date) => twoDigits(hourOf(date) % 12 || 12),
  HH24: (date) => twoDigits(hourOf(date)),
  MI: (date) => twoDigits(minuteOf(date)),
  SS: (date) => twoDigits(secondOf(date)),
  SSSSS: ({ microseconds }) => String(Math.floor(microseconds / SECOND)).padStart(5, '0'),
  ER: (date) => japaneseEra(date).name,
  EY: (date) => String(date.year - japaneseEra(date).year + 1),
};

function named(
  code: string,
  names: readonly string[],
  nameCase: NameCase,
  index: (date: SqrDate) => number,
): DateWriter {
  const written = names.map((name) => {
    if (nameCase === 'edit') return inCaseOf(code, name);
    return nameCase === 'upper' ? upper(name) : nameCase === 'lower' ? lower(name) : name;
  });
  return (date) => written[index(date)]!;
}

/** The writer of one code, which the mask spells as `text`. */
export function codeWriter(code: DateCode, text: string, locale: Locale): DateWriter {
  switch (code) {
    case 'MONTH':
    case 'MON':
      return named(
        text,
        code === 'MON' ? locale.shortMonths : locale.months,
        locale.monthCase,
        ({ month }) => month - 1,
      );
    case 'DAY':
    case 'DY':
      return named(text, code === 'DY' ? locale.shortDays : locale.days, locale.dayCase, weekday);
    case 'RM':
      return named(text, ROMAN_MONTHS, 'edit', ({ month }) => month - 1);
    case 'AM':
    case 'PM':
      return named(text, [locale.am, locale.pm], 'edit', (date) => (hourOf(date) < 12 ? 0 : 1));
    case 'BC':
    case 'AD':
      return named(text, [locale.bc, locale.ad], 'edit', ({ year }) => (year < 0 ? 0 : 1));
    default:
      // What the table lacks is N to NNNNNN.
      return PLAIN_WRITERS[code] ?? ((date) => fractionOf(date).slice(0, code.length));
  }
}

/** These have no leading zeros, unless they touch another number, where nobody could tell the two apart. */
const PACKED_WIDTHS: Partial<Record<DateCode, number>> = { DDD: 3, EY: 2, J: 7 };
const NAME_CODES = /^(MONTH|MON|DAY|DY|RM|AM|PM|BC|AD|ER)$/;

function writesDigits(token: DateToken | undefined): boolean {
  return token?.code ? !NAME_CODES.test(token.code) : /\d/.test(token?.text ?? '');
}

export function compileDateWriter(tokens: readonly DateToken[], locale: Locale): DateWriter {
  const parts = tokens.map(({ code, text, localText }, index): string | DateWriter => {
    if (!code) return localText ?? text;
    const write = codeWriter(code, text, locale);
    const width = PACKED_WIDTHS[code];
    const isPacked = writesDigits(tokens[index - 1]) || writesDigits(tokens[index + 1]);
    return width && isPacked ? (date) => write(date).padStart(width, '0') : write;
  });
  return (date) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : part(date);
    return result;
  };
}
