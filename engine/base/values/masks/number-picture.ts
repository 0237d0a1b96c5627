import type { Locale } from '../locales/locale';
import { inCaseOf } from './letter-case';

/** A numeric mask, read once: its body, and what its suffixes ask for under one locale. */
export interface NumberPicture {
  /** One entry a position: a mask character in upper case, or a constant after a backslash. */
  readonly body: readonly string[];
  readonly point: string;
  readonly group: string;
  readonly moneySign: string;
  readonly moneySignIsRight: boolean;
  readonly sign: SignStyle | undefined;
  /** The letter of scientific form. */
  readonly exponent: string | undefined;
  /** What NA or NU shows for NULL. */
  readonly nullText: string | undefined;
}

export interface SignStyle {
  readonly open: string;
  readonly close: string;
  /** The opening mark stands by the first digit, not at the edge of the field. */
  readonly floats: boolean;
}

const SIGN_STYLES: ReadonlyMap<string, SignStyle> = new Map([
  ['MI', { open: '', close: '-', floats: false }],
  ['PR', { open: '<', close: '>', floats: false }],
  ['PS', { open: '(', close: ')', floats: false }],
  ['PF', { open: '(', close: ')', floats: true }],
]);

const LAST_SUFFIX = /(?<!\\)(?:MI|P[RSF]|N[AU]|[CE])$/i;

/** Suffixes in upper case, each with its spelling in the mask. */
export function splitSuffixes(mask: string): { body: string; suffixes: Map<string, string> } {
  const suffixes = new Map<string, string>();
  let body = mask;
  for (let found; (found = LAST_SUFFIX.exec(body)); body = body.slice(0, found.index)) {
    suffixes.set(found[0].toUpperCase(), found[0]);
  }
  return { body, suffixes };
}

export function isDigitPosition(position: string): boolean {
  return position.length === 1 && '980B'.includes(position);
}

export function readPicture(mask: string, locale: Locale): NumberPicture {
  const { body, suffixes } = splitSuffixes(mask);
  const swapped = suffixes.has('C');
  const na = suffixes.get('NA');
  return {
    body: Array.from(body.matchAll(/\\(.)|./gsu), ([token, escaped]) => {
      if (token === locale.dollarSymbol) return '$';
      return /^[980BV$.,]$/i.test(token) ? token.toUpperCase() : `\\${escaped ?? token}`;
    }),
    point: swapped ? locale.thousandSeparator : locale.decimalSeparator,
    group: swapped ? locale.decimalSeparator : locale.thousandSeparator,
    moneySign: locale.moneySign,
    moneySignIsRight: locale.moneySignLocation === 'right',
    sign: [...suffixes.keys()].map((suffix) => SIGN_STYLES.get(suffix)).find(Boolean),
    exponent: suffixes.get('E'),
    nullText: na ? inCaseOf(na, locale.na) : suffixes.has('NU') ? '' : undefined,
  };
}

/** The positions before and after the decimal point or `V`, which is `mark`. */
export function splitAtPoint(body: readonly string[]): { whole: string[]; mark?: string; fraction: string[] } {
  const at = body.findIndex((position) => position === '.' || position === 'V');
  return at < 0
    ? { whole: [...body], fraction: [] }
    : { whole: body.slice(0, at), mark: body[at], fraction: body.slice(at + 1) };
}
