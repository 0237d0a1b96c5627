import { readDateMask, type DateCode } from '../../base/values/masks/date-codes';
import { splitSuffixes } from '../../base/values/masks/number-picture';

// Excel's number formats for SQR's edit masks. Undefined means that Excel has no such format.

const DATE_PARTS: Partial<Record<DateCode, string>> = {
  ...{ YYYY: 'yyyy', SYYYY: 'yyyy', YY: 'yy', RR: 'yy', MM: 'mm', MON: 'mmm', MONTH: 'mmmm', DD: 'dd' },
  ...{ DY: 'ddd', DAY: 'dddd', HH12: 'hh', HH24: 'hh', MI: 'mm', SS: 'ss', AM: 'AM/PM', PM: 'AM/PM' },
};

const NEGATIVE_MARKS: Readonly<Record<string, readonly [open: string, close: string]>> = {
  MI: ['', '-'],
  PR: ['<', '>'],
  PS: ['(', ')'],
  PF: ['(', ')'],
};

function literal(text: string): string {
  return text.replace(/./gsu, '\\$&');
}

/** Excel tells minutes from months by their neighbours, and has a 12-hour clock exactly when it shows AM or PM. */
function isAmbiguous(codes: readonly DateCode[]): boolean {
  const showsHalf = codes.includes('AM') || codes.includes('PM');
  const readsAsMinutes = (i: number): boolean => codes[i - 1]?.startsWith('HH') || codes[i + 1] === 'SS';
  const isMisread = (code: DateCode, i: number): boolean => code === (readsAsMinutes(i) ? 'MM' : 'MI');
  return codes.includes(showsHalf ? 'HH24' : 'HH12') || codes.some(isMisread);
}

export function dateFormat(mask: string): string | undefined {
  const tokens = readDateMask(mask, { dateSeparator: '/', timeSeparator: ':' });
  const parts = tokens.map(({ code, text }) => (code ? DATE_PARTS[code] : text === ':' ? text : literal(text)));
  const codes = tokens.flatMap(({ code }) => code ?? []);
  return parts.includes(undefined) || isAmbiguous(codes) ? undefined : parts.join('');
}

/** For a date that had no mask: the database's usual form if it was printed so, else the ISO form. */
export function unmaskedDateFormat(text: string): string {
  if (/^\d\d-\p{L}{3}-\d\d(\d\d)?$/u.test(text))
    return text.length > 'dd-mmm-yy'.length ? 'dd\\-mmm\\-yyyy' : 'dd\\-mmm\\-yy';
  if (/^\d\d[:.]\d\d[:.]\d\d$/.test(text)) return 'hh:mm:ss';
  return text.includes(':') ? 'yyyy\\-mm\\-dd\\ hh:mm:ss' : 'yyyy\\-mm\\-dd';
}

function decimals(count: number): string {
  return count > 0 ? `.${'0'.repeat(count)}` : '';
}

export function unmaskedNumberFormat(text: string): string {
  const match = /^-?\d*(?:[.,](\d+))?$/.exec(text);
  return match ? `0${decimals(match[1]?.length ?? 0)}` : 'General';
}

/** The locale's money sign is known only from what was printed. */
function withMoneySign(figure: string, printed: string): string {
  const [, before = '', after = ''] = /^(\D*?)[.,]?\d(?:.*\d)?(\D*)$/su.exec(printed) ?? [];
  const [left, right] = [before, after].map((part) => part.replace(/[\s()<>%-]/g, ''));
  return right ? figure + literal(` ${right}`) : literal(left || '$') + figure;
}

export function numberFormat(mask: string, printed: string): string | undefined {
  const { body, suffixes } = splitSuffixes(mask);
  const [, whole, fraction = '', unit = ''] = /^([$980B,]*)(?:[.V]([980B]*))?(\s*%?)$/i.exec(body) ?? [];
  if (whole === undefined) return undefined;
  if (suffixes.has('E')) return `0${decimals(fraction.length)}E+00`;
  const zeros = '0'.repeat(Math.max(whole.replaceAll(',', '').replace(/^[^0]*/, '').length, 1));
  const grouped = whole.includes(',') ? zeros.padStart(4, '#').replace(/...$/, ',$&') : zeros;
  const plain = grouped + decimals(fraction.length) + literal(unit);
  const figure = whole.includes('$') ? withMoneySign(plain, printed) : plain;
  const marks = [...suffixes.keys()].map((suffix) => NEGATIVE_MARKS[suffix]).find(Boolean);
  const sections = marks
    ? `${figure}_${marks[1]};${literal(marks[0])}${figure}${literal(marks[1])}`
    : `${figure};\\-${figure}`;
  if (/B/i.test(body)) return `${sections};`;
  return marks ? sections : figure;
}
