// TO_DATE. Oracle is lenient: any punctuation stands for any other or for none, and a month's name for its number.
import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { SqrDate } from '../../../base/values/date';
import { systemLocale } from '../../../base/values/locales/predefined';
import { ROMAN_MONTHS } from '../../../base/values/masks/date-codes';
import { dateFromFields, type DateFields } from '../../../base/values/masks/date-fields';
import { Refusal } from '../refusal';
import { readDateModel, type DateElement } from './date-model';

interface Field {
  readonly pattern: RegExp;
  /** `text` is what the pattern matched, in lower case. */
  readonly read: (text: string) => DateFields;
}

function digits(most: number, read: (value: number, count: number) => DateFields): Field {
  return { pattern: new RegExp(`^\\d{1,${most}}`), read: (text) => read(Number(text), text.length) };
}

function plain(field: keyof DateFields, most: number): Field {
  return digits(most, (value) => ({ [field]: value }));
}

function names(field: keyof DateFields, first: number, ...lists: (readonly string[])[]): Field {
  const values = new Map(lists.flatMap((list) => list.map((name, index) => [name.toLowerCase(), first + index])));
  const longestFirst = [...values.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`^(?:${longestFirst.join('|').replaceAll('.', '\\.')})`);
  return { pattern, read: (text) => ({ [field]: values.get(text) }) };
}

/** YY and RR take a whole year too, unless another field follows at once. */
function shortYear(code: string, isPacked: boolean): Field {
  const most = code.length === 4 || (code.length === 2 && !isPacked) ? 4 : code.length;
  return digits(most, (value, count) => {
    if (count > 2 && most === 4) return { year: value };
    return code.startsWith('R') ? { slidingYear: value } : { shortYear: value, shortYearSpan: 10 ** code.length };
  });
}

const NUMBER_FIELDS: Readonly<Record<string, readonly [keyof DateFields, number]>> = {
  YYYY: ['year', 4],
  DDD: ['dayOfYear', 3],
  DD: ['day', 2],
  D: ['weekday', 1],
  J: ['julian', 7],
  HH24: ['hour', 2],
  MI: ['minute', 2],
  SS: ['second', 2],
  SSSSS: ['secondOfDay', 5],
};

/** The first that matches is taken. */
function fieldsFor(code: string, isPacked: boolean): Field[] {
  const { months, shortMonths, days, shortDays } = systemLocale;
  const number = NUMBER_FIELDS[code];
  if (number) return [plain(...number)];
  if (/^(Y+|R+)$/.test(code)) return [shortYear(code, isPacked)];
  if (code === 'SYYYY') return [{ pattern: /^-?\d{1,4}/, read: (text) => ({ year: Number(text) }) }];
  if (code === 'MM') return [plain('month', 2), names('month', 1, months, shortMonths)];
  if (code.startsWith('MON')) return [names('month', 1, months, shortMonths)];
  if (code === 'RM') return [names('month', 1, ROMAN_MONTHS)];
  if (code === 'DAY' || code === 'DY') return [names('weekday', 1, days, shortDays)];
  if (code === 'HH' || code === 'HH12')
    return [digits(2, (value) => ({ hour12: value >= 1 && value <= 12 ? value : NaN }))];
  if (code === 'AM' || code === 'PM') return [names('pm', 0, ['am', 'pm'], ['a.m.', 'p.m.'])];
  if (code === 'AD' || code === 'BC') return [names('bc', 0, ['ad', 'bc'], ['a.d.', 'b.c.'])];
  return code.startsWith('FF')
    ? [digits(9, (value, count) => ({ microsecond: Math.floor((value * 1e6) / 10 ** count) }))]
    : [];
}

/** Reads from the start of `text` into `fields`, and gives what is left; undefined if it does not fit. */
type Step = (text: string, fields: DateFields) => string | undefined;

function constantStep(constant: string): Step {
  if (/^[^a-z\d]*$/.test(constant)) return (text) => text.replace(/^\s*[^a-z\d]?/, '');
  return (text) => (text.startsWith(constant.trim()) ? text.slice(constant.trim().length) : undefined);
}

function fieldStep(choices: readonly Field[]): Step {
  return (text, fields) => {
    for (const { pattern, read } of choices) {
      const [found] = pattern.exec(text) ?? [];
      if (found === undefined) continue;
      Object.assign(fields, read(found));
      return text.slice(found.length);
    }
    return undefined;
  };
}

const isOptional = ({ code }: DateElement): boolean => !code || /^(HH|MI|SS|FF|[AP]M|AD|BC)/.test(code);

export function compileDateParser(model: string): (text: string) => SqrDate | undefined {
  const elements = readDateModel(model).filter(({ code }) => code !== 'FM');
  const steps = elements.map(({ code, text, isOrdinal }, index) => {
    if (!code) return constantStep(text.toLowerCase());
    const choices = isOrdinal ? [] : fieldsFor(code, elements[index + 1]?.code !== undefined);
    if (choices.length === 0) throw new Refusal(oracleSqlMessages.badModel(model));
    return fieldStep(choices);
  });
  const required = elements.findLastIndex((element) => !isOptional(element)) + 1;
  return (text) => {
    const fields: DateFields = {};
    let rest: string | undefined = text.trim().toLowerCase();
    for (let index = 0; index < steps.length && rest !== undefined && (rest !== '' || index < required); index++) {
      rest = steps[index]!(rest, fields)?.trimStart();
    }
    return rest === '' ? dateFromFields(fields) : undefined;
  };
}
