import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import { translateCharacters, trimRight } from './characters';
import { endOfWidth, isNarrow } from './width';

export { extract, find } from './characters';
export { toMultiByte, toSingleByte } from './wide-forms';
export { fitWidth, printWidth } from './width';

const MAX_CHARACTER_CODE = 255;
/** Its capital would be a Greek letter, which Western encodings lack. */
const MICRO_SIGN = '\u00b5';

/** Surrogates stand for characters above all others, though their own codes are lower. */
function codePointRank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}

/** -1, 0 or 1, by code point, which is the order of the bytes in UTF-8. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const first = a.charCodeAt(at);
    const second = b.charCodeAt(at);
    if (first !== second) return codePointRank(first) < codePointRank(second) ? -1 : 1;
  }
  return a.length < b.length ? -1 : 1;
}

function oneForOne(text: string, convert: (character: string) => string): string {
  return Array.from(text, (character) => {
    const converted = convert(character);
    return converted.length === character.length && character !== MICRO_SIGN ? converted : character;
  }).join('');
}

export function upper(text: string): string {
  const converted = text.toUpperCase();
  if (converted.length === text.length && !text.includes(MICRO_SIGN)) return converted;
  return oneForOne(text, (character) => character.toUpperCase());
}

export function lower(text: string): string {
  const converted = text.toLowerCase();
  return converted.length === text.length ? converted : oneForOne(text, (character) => character.toLowerCase());
}

/** Each `<n>`, for n from 1 to 255, becomes the character with that code. */
export function expandCodes(text: string): string {
  if (!text.includes('<')) return text;
  return text.replace(/<(\d+)>/g, (whole, digits: string) => {
    const code = Number(digits);
    return code >= 1 && code <= MAX_CHARACTER_CODE ? String.fromCharCode(code) : whole;
  });
}

export interface WrapOptions {
  /** In print positions. */
  readonly width: number;
  /** Each of these characters starts a new line. `<13>` stands for a code. */
  readonly on?: string;
  /** Each of these characters becomes a blank. `<13>` stands for a code. */
  readonly strip?: string;
}

function splitParagraphs(text: string, breaks: string): string[] {
  const [first] = breaks;
  if (first === undefined) return [text];
  const paragraphs = translateCharacters(text, breaks, first.repeat(breaks.length), false).split(first);
  if (paragraphs.length > 1 && paragraphs.at(-1) === '') paragraphs.pop();
  return paragraphs;
}

function wrapParagraph(text: string, width: number, lines: string[]): void {
  const narrow = isNarrow(text);
  let start = 0;
  do {
    let end = narrow ? start + width : endOfWidth(text, start, width);
    // A full-width character on a line of one position.
    if (end === start && start < text.length) end += text.codePointAt(start)! > 0xffff ? 2 : 1;
    if (end >= text.length) return void lines.push(text.substring(start));
    let blank = end;
    while (blank > start && text[blank] !== ' ') blank--;
    if (blank > start) end = blank;
    const line = trimRight(text.substring(start, end), ' ');
    for (start = end; text[start] === ' ';) start++;
    if (line !== '' || start === text.length) lines.push(line);
  } while (start < text.length);
}

/** The lines of PRINT's WRAP: at least one, none wider than `width`. */
export function wrapText(text: string, { width, on = '', strip = '' }: WrapOptions): string[] {
  if (!(width >= 1)) throw new SqrError(valueMessages.badWrapWidth(width));
  const stripped = expandCodes(strip);
  const plain = stripped === '' ? text : translateCharacters(text, stripped, ' '.repeat(stripped.length), false);
  const lines: string[] = [];
  for (const paragraph of splitParagraphs(plain, expandCodes(on))) wrapParagraph(paragraph, Math.trunc(width), lines);
  return lines;
}
