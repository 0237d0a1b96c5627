// Oracle's date formats. They resemble SQR's masks, but names are padded, HH is on the 12-hour clock, and text is quoted.
import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { dayOfYear, weekday } from '../../../base/values/calendar';
import { fractionOf, twoDigits, type SqrDate } from '../../../base/values/date';
import { addTime } from '../../../base/values/date-arithmetic';
import { systemLocale } from '../../../base/values/locales/predefined';
import type { DateCode } from '../../../base/values/masks/date-codes';
import { codeWriter, type DateWriter } from '../../../base/values/masks/date-writer';
import { inCaseOf } from '../../../base/values/masks/letter-case';
import { Refusal } from '../refusal';

export interface DateElement {
  /** In upper case, without points. Missing for punctuation and quoted text. */
  readonly code?: string;
  readonly text: string;
  readonly isOrdinal?: boolean;
}

const ELEMENT =
  /(F[MX]|S?YYYY|Y{1,3}(?!EAR)|RRRR|RR|IYYY|IW|S?CC|Q|MONTH|MON|MM|RM|MI|WW|W|DAY|DY|D{1,3}(?![LS]\b)|J|HH12|HH24|HH|SSSSS|SS|FF[1-9]?|[AP]\.M\.|[AP]M|A\.D\.|B\.C\.|AD|BC)(TH)?|"([^"]*)"|(X)|[^a-z\d"]/giy;

export function readDateModel(model: string): DateElement[] {
  const matches = [...model.matchAll(ELEMENT)];
  if (matches.map(([text]) => text).join('') !== model) throw new Refusal(oracleSqlMessages.badModel(model));
  return matches.map(([text, code, ordinal, quoted, radix]) => {
    if (!code) return { text: quoted ?? (radix ? '.' : text) };
    return { code: code.toUpperCase().replaceAll('.', ''), text: code, isOrdinal: ordinal !== undefined };
  });
}

const NAME_WIDTHS: Readonly<Record<string, number>> = { MONTH: 9, DAY: 9, RM: 4 };
const NUMBER_WIDTHS: Readonly<Record<string, number>> = { DDD: 3, J: 7 };
const SAME_AS: Readonly<Record<string, DateCode>> = { RRRR: 'YYYY', HH: 'HH12' };

/** The Thursday of a week says which year the week belongs to. */
function thursdayOf(date: SqrDate): SqrDate {
  return addTime(date, 3 - ((weekday(date) + 6) % 7), 0);
}

function plainWriter(code: string, text: string): DateWriter {
  if (code === 'IW') return (date) => twoDigits(Math.ceil(dayOfYear(thursdayOf(date)) / 7));
  if (code === 'IYYY') return (date) => String(thursdayOf(date).year);
  const write = codeWriter(SAME_AS[code] ?? (code as DateCode), text.replaceAll('.', ''), systemLocale);
  return text.includes('.') ? (date) => write(date).replace(/./g, '$&.') : write;
}

function ordinalEnding(digits: string): string {
  return /1\d$/.test(digits) ? 'th' : (['th', 'st', 'nd', 'rd'][Number(digits.at(-1))] ?? 'th');
}

function elementWriter({ code, text, isOrdinal }: DateElement, isTrimmed: boolean): DateWriter {
  if (!code) return () => text;
  if (code.startsWith('FF')) return (date) => `${fractionOf(date)}000`.slice(0, Number(code[2] ?? 6));
  const write = plainWriter(code, text);
  const hasSignColumn = code === 'SYYYY' || code === 'SCC';
  return (date) => {
    const plain = write(date);
    const padded = plain.padEnd(NAME_WIDTHS[code] ?? 0).padStart(NUMBER_WIDTHS[code] ?? 0, '0');
    const signed = hasSignColumn && date.year > 0 ? ` ${padded}` : padded;
    const result = isTrimmed ? plain.replace(/^(-?)0+(?=\d)/, '$1') : signed;
    return isOrdinal ? result + inCaseOf(text.slice(-1), ordinalEnding(plain)) : result;
  };
}

export function compileDateModel(model: string): DateWriter {
  const writers: DateWriter[] = [];
  let isTrimmed = false;
  for (const element of readDateModel(model)) {
    if (element.code === 'FM') isTrimmed = !isTrimmed;
    else if (element.code !== 'FX') writers.push(elementWriter(element, isTrimmed));
  }
  return (date) => writers.map((write) => write(date)).join('');
}
