/** Longest first, since the first that matches is taken. */
// prettier-ignore
const CODES = [
  'NNNNNN', 'NNNNN', 'SYYYY', 'SSSSS', 'MONTH', 'NNNN', 'YYYY', 'HH12', 'HH24', 'NNN', 'YYY', 'SCC', 'DDD', 'DAY', 'MON',
  'NN', 'YY', 'RR', 'CC', 'BC', 'AD', 'MM', 'RM', 'WW', 'DD', 'DY', 'HH', 'MI', 'SS', 'AM', 'PM', 'ER', 'EY',
  'N', 'Y', 'Q', 'W', 'D', 'J',
] as const;

export type DateCode = (typeof CODES)[number];

/** A code as the mask spells it, or constant text. */
export interface DateToken {
  readonly code?: DateCode;
  readonly text: string;
  /** The locale's form of a `/` or `:`. */
  readonly localText?: string;
}

export const ROMAN_MONTHS: readonly string[] = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

/** Latest first. */
export const JAPANESE_ERAS: readonly { name: string; year: number; month: number; day: number }[] = [
  { name: '令和', year: 2019, month: 5, day: 1 },
  { name: '平成', year: 1989, month: 1, day: 8 },
  { name: '昭和', year: 1926, month: 12, day: 25 },
  { name: '大正', year: 1912, month: 7, day: 30 },
  { name: '明治', year: 1868, month: 9, day: 8 },
];

const TOKEN = new RegExp(`(${CODES.join('|')})|\\\\(.)|.`, 'gis');

export function readDateMask(mask: string, separators: { dateSeparator: string; timeSeparator: string }): DateToken[] {
  const tokens: DateToken[] = [];
  for (const [text, code, escaped] of mask.matchAll(TOKEN)) {
    if (code) tokens.push({ code: code.toUpperCase() as DateCode, text });
    else if (text === '/') tokens.push({ text, localText: separators.dateSeparator });
    else if (text === ':') tokens.push({ text, localText: separators.timeSeparator });
    else if (text !== '|') tokens.push({ text: escaped ?? text });
  }
  // A plain HH is on the 24-hour clock unless the mask shows the half of the day.
  const hour = tokens.some(({ code }) => code === 'AM' || code === 'PM') ? 'HH12' : 'HH24';
  return tokens.map((token) => (token.code === 'HH' ? { ...token, code: hour } : token));
}
