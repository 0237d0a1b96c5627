// Positions and lengths in characters. Text without surrogate pairs takes the string's own methods.
import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import {
  charactersBefore,
  cutLongText,
  hasSurrogates,
  indexOfCharacter,
  LONG_TEXT,
  NO_PAIRS,
  pairsIn,
} from './surrogates';

/** The longest text that a function makes out of shorter ones. */
export const MAX_TEXT_LENGTH = 100_000_000;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw new SqrError(valueMessages.textTooLong(MAX_TEXT_LENGTH));
}

export function characterCount(text: string): number {
  return text.length - pairsIn(text).length;
}

/** `start` counts from 0. Both numbers are whole and not negative. */
export function sliceCharacters(text: string, start: number, count: number): string {
  const pairs = pairsIn(text);
  if (pairs === NO_PAIRS && text.length <= LONG_TEXT) return text.substring(start, start + count);
  return cutLongText(text, pairs, indexOfCharacter(pairs, start), indexOfCharacter(pairs, start + count));
}

/** The FIND command: the offset, from 0, of the first `wanted` at or after `start`; -1 if there is none. */
export function find(wanted: string, text: string, start: number): number {
  if (wanted === '') return -1;
  const pairs = pairsIn(text);
  if (pairs === NO_PAIRS) return text.indexOf(wanted, start);
  const at = text.indexOf(wanted, indexOfCharacter(pairs, Math.trunc(start)));
  return charactersBefore(pairs, at);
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
