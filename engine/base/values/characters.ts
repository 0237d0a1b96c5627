// Positions and lengths in characters. A character outside the Basic Multilingual Plane is two units of a JavaScript
// string but one character; text without any takes the string's own methods.
import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';

/** The longest text that a function makes out of shorter ones. */
export const MAX_TEXT_LENGTH = 100_000_000;

const SURROGATE = /[\ud800-\udfff]/;
/** Up to this length a loop is quicker than a regular expression. */
export const SHORT_TEXT = 12;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw new SqrError(valueMessages.textTooLong(MAX_TEXT_LENGTH));
}

/** Programs walk through a long text one `substr` at a time, and must not pay for a scan of it at each step. */
const LONG_TEXT = 256;
let lastPlainText = '';

function longTextHasSurrogates(text: string): boolean {
  if (text !== lastPlainText && SURROGATE.test(text)) return true;
  lastPlainText = text;
  return false;
}

export function hasSurrogates(text: string): boolean {
  if (text.length > LONG_TEXT) return longTextHasSurrogates(text);
  if (text.length > SHORT_TEXT) return SURROGATE.test(text);
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) & 0xf800) === 0xd800) return true;
  return false;
}

/** The index in the string that lies `count` characters after the index `from`. */
function skipCharacters(text: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < text.length; left--) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return at;
}

export function characterCount(text: string): number {
  return hasSurrogates(text) ? Array.from(text).length : text.length;
}

/** `start` counts from 0. Both numbers are whole and not negative. */
export function sliceCharacters(text: string, start: number, count: number): string {
  return hasSurrogates(text) ? sliceWithSurrogates(text, start, count) : text.substring(start, start + count);
}

function sliceWithSurrogates(text: string, start: number, count: number): string {
  const from = skipCharacters(text, 0, start);
  return text.substring(from, skipCharacters(text, from, count));
}

/** The FIND command: the offset, from 0, of the first `wanted` at or after `start`; -1 if there is none. */
export function find(wanted: string, text: string, start: number): number {
  if (wanted === '') return -1;
  if (!hasSurrogates(text)) return text.indexOf(wanted, start);
  const at = text.indexOf(wanted, skipCharacters(text, 0, Math.trunc(start)));
  return at < 0 ? -1 : characterCount(text.slice(0, at));
}

/** The EXTRACT command. `start` counts from 0. */
export function extract(text: string, start: number, length: number): string {
  if (start < 0 || length < 0) throw new SqrError(valueMessages.negativeExtract(start, length));
  return sliceCharacters(text, Math.trunc(start), Math.trunc(length));
}

const runsOf = (character: string): string[] => Array.from({ length: 32 }, (_, count) => character.repeat(count));
/** The usual paddings, ready made. */
const [BLANKS, ZEROS] = [runsOf(' '), runsOf('0')];

/** What fills `text` up to `length` characters: `pad`, repeated and cut to fit. */
export function padding(text: string, length: number, pad: string): string {
  const missing = Math.trunc(length) - characterCount(text);
  if (missing <= 0) return '';
  return (pad === ' ' ? BLANKS[missing] : pad === '0' ? ZEROS[missing] : undefined) ?? repeatedTo(pad, missing);
}

function repeatedTo(pad: string, length: number): string {
  if (pad === '') return '';
  checkTextLength(length);
  return sliceCharacters(pad.repeat(Math.ceil(length / characterCount(pad))), 0, length);
}

/** Removes leading characters while they are among those of `set`. */
export function trimLeft(text: string, set: string): string {
  let start = 0;
  if (set.length === 1) {
    const code = set.charCodeAt(0);
    while (start < text.length && text.charCodeAt(start) === code) start++;
  } else {
    for (const character of text) {
      if (!set.includes(character)) break;
      start += character.length;
    }
  }
  return text.substring(start);
}

export function trimRight(text: string, set: string): string {
  let end = text.length;
  if (set.length === 1) {
    const code = set.charCodeAt(0);
    while (end > 0 && text.charCodeAt(end - 1) === code) end--;
  } else {
    while (end > 0) {
      const start = end > 1 && text.codePointAt(end - 2)! > 0xffff ? end - 2 : end - 1;
      if (!set.includes(text.substring(start, end))) break;
      end = start;
    }
  }
  return text.substring(0, end);
}

/** Every `from`, left to right. An empty one changes nothing. */
export function replaceText(text: string, from: string, to: string): string {
  if (from === '' || !text.includes(from)) return text;
  const pieces = text.split(from);
  checkTextLength(text.length + (pieces.length - 1) * (to.length - from.length));
  return pieces.join(to);
}

/** Swaps characters in one pass. One that has no partner in `to` stays, unless `dropUnpaired`. */
export function translateCharacters(text: string, from: string, to: string, dropUnpaired: boolean): string {
  const sources = hasSurrogates(from) ? Array.from(from) : from;
  const targets = hasSurrogates(to) ? Array.from(to) : to;
  let result = '';
  for (const character of text) {
    const at = sources.indexOf(character);
    result += at < 0 ? character : (targets[at] ?? (dropUnpaired ? '' : character));
  }
  return result;
}
