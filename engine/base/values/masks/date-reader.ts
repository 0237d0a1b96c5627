import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import type { SqrDate } from '../date';
import type { Locale } from '../locales/locale';
import { lower } from '../text';
import { JAPANESE_ERAS, ROMAN_MONTHS, type DateCode, type DateToken } from './date-codes';
import { dateFromFields, type DateFields } from './date-fields';

export interface ReadingRules {
  /** YY acts as RR. */
  readonly slidesYy: boolean;
  /** Told when YY has put a date in the current century. */
  readonly onTwoDigitYear?: (text: string, mask: string, year: number) => void;
}

/** Undefined when the text does not fit the mask. */
export type DateReader = (text: string) => SqrDate | undefined;

/** Reads one token at `at`. Returns where the next one starts, or `NO_MATCH`. */
type Step = (text: string, at: number, fields: DateFields) => number;

const NO_MATCH = -1;
const FULL_YEAR = 4;
const FRACTION_DIGITS = 6;

const NUMBER_CODES: Partial<Record<DateCode, readonly [field: keyof DateFields, digits: number]>> = {
  MM: ['month', 2],
  DDD: ['dayOfYear', 3],
  DD: ['day', 2],
  D: ['weekday', 1],
  J: ['julian', 7],
  EY: ['eraYear', 2],
  HH12: ['hour12', 2],
  HH24: ['hour', 2],
  MI: ['minute', 2],
  SS: ['second', 2],
  SSSSS: ['secondOfDay', 5],
};

const isYear = (code = ''): boolean => /^(S?Y+|RR)$/.test(code);
const isFraction = (code = ''): boolean => code.startsWith('N');
const isNumber = (code?: DateCode): boolean =>
  code !== undefined && (code in NUMBER_CODES || isYear(code) || isFraction(code));
const isOptional = (code?: DateCode): boolean => !code || /^(HH|MI|SS|N|[AP]M|BC|AD)/.test(code);

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}

function digitStep(
  least: number,
  most: number,
  store: (fields: DateFields, value: number, digits: number) => void,
): Step {
  return (text, from, fields) => {
    const start = skipBlanks(text, from);
    let value = 0;
    let at = start;
    for (; at < text.length && at - start < most; at++) {
      const digit = text.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at - start < least) return NO_MATCH;
    store(fields, value, at - start);
    return at;
  };
}

/** A short code takes a whole year too, where no other number follows at once. A long one never takes a short year. */
function yearStep(code: DateCode, isPacked: boolean, rules: ReadingRules): Step {
  const width = Math.min(code.length, FULL_YEAR);
  const slides = code === 'RR' || (code === 'YY' && rules.slidesYy);
  const digits = digitStep(
    isPacked || width === FULL_YEAR ? width : 1,
    isPacked ? width : FULL_YEAR,
    (fields, value, count) => {
      if (count === FULL_YEAR) fields.year = value;
      else if (count > width) fields.year = NaN;
      else if (slides) fields.slidingYear = value;
      else Object.assign(fields, { shortYear: value, shortYearSpan: 10 ** width });
    },
  );
  if (code !== 'SYYYY') return digits;
  return (text, at, fields) => {
    if (text[at] !== '-') return digits(text, at, fields);
    fields.bc = 1;
    return digits(text, at + 1, fields);
  };
}

/** The longest name that fits, in any case. The first of each list has the value `first`. */
function nameStep(field: keyof DateFields, first: number, ...lists: (readonly string[])[]): Step {
  const names = lists
    .flatMap((list) => list.map((name, index) => ({ name: lower(name), value: first + index })))
    .sort((a, b) => b.name.length - a.name.length);
  return (text, from, fields) => {
    const at = skipBlanks(text, from);
    const rest = lower(text.slice(at));
    const found = names.find(({ name }) => rest.startsWith(name));
    if (!found) return NO_MATCH;
    fields[field] = found.value;
    return at + found.name.length;
  };
}

function constantStep({ text: constant, localText = constant }: DateToken): Step {
  if (constant === ' ') return skipBlanks;
  const otherCase = lower(constant);
  return (text, at) => {
    if (text.startsWith(constant, at) || lower(text.charAt(at)) === otherCase) return at + constant.length;
    return text.startsWith(localText, at) ? at + localText.length : NO_MATCH;
  };
}

function wordStep(code: DateCode, locale: Locale): Step | undefined {
  if (code === 'MONTH' || code === 'MON') return nameStep('month', 1, locale.months, locale.shortMonths);
  if (code === 'DAY' || code === 'DY') return nameStep('weekday', 1, locale.days, locale.shortDays);
  if (code === 'RM') return nameStep('month', 1, ROMAN_MONTHS);
  if (code === 'AM' || code === 'PM') return nameStep('pm', 0, [locale.am, locale.pm]);
  if (code === 'BC' || code === 'AD') return nameStep('bc', 0, [locale.ad, locale.bc]);
  const eras = JAPANESE_ERAS.map(({ name }) => name);
  return code === 'ER' ? nameStep('era', 0, eras) : undefined;
}

function numberStep(code: DateCode, isPacked: boolean, rules: ReadingRules): Step {
  const plain = NUMBER_CODES[code];
  if (plain) {
    const [field, digits] = plain;
    return digitStep(isPacked ? digits : 1, digits, (fields, value) => (fields[field] = value));
  }
  if (isYear(code)) return yearStep(code, isPacked, rules);
  return digitStep(
    1,
    code.length,
    (fields, value, count) => (fields.microsecond = value * 10 ** (FRACTION_DIGITS - count)),
  );
}

/** `mask` is for messages. */
export function compileDateReader(
  mask: string,
  tokens: readonly DateToken[],
  locale: Locale,
  rules: ReadingRules,
): DateReader {
  const steps = tokens.map((token, index) => {
    const { code } = token;
    if (!code) return constantStep(token);
    // Only beside a separator may a number leave out its leading zero.
    const isPacked = isNumber(tokens[index - 1]?.code) || isNumber(tokens[index + 1]?.code);
    const step = isNumber(code) ? numberStep(code, isPacked, rules) : wordStep(code, locale);
    if (!step) throw new SqrError(valueMessages.outputOnlyCode(code, mask));
    return step;
  });
  // The text may stop before the time of day or within it, but a time alone needs its minutes.
  const lastOfDate = tokens.findLastIndex(({ code }) => !isOptional(code));
  const lastRequired = lastOfDate >= 0 ? lastOfDate : tokens.findIndex(({ code }) => code === 'MI');

  return (text) => {
    const fields: DateFields = {};
    let at = skipBlanks(text, 0);
    for (
      let index = 0;
      index < steps.length && (index <= lastRequired || skipBlanks(text, at) < text.length);
      index++
    ) {
      at = steps[index]!(text, at, fields);
      if (at === NO_MATCH) return undefined;
    }
    const date = skipBlanks(text, at) === text.length ? dateFromFields(fields) : undefined;
    if (date && fields.shortYearSpan === 100) rules.onTwoDigitYear?.(text, mask, date.year);
    return date;
  };
}
