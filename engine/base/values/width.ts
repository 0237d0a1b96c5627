import { checkTextLength } from './characters';
import { SHORT_TEXT } from './surrogates';

/** Every character below the combining accents takes one position. */
const FIRST_UNUSUAL = 0x300;
const UNUSUAL = /[\u0300-\uffff]/;
const NO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]/u;
/** Unicode's East Asian Wide and Fullwidth blocks. */
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\u3247\u3250-\u4dbf\u4e00-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** Whether each unit of the string takes exactly one position. */
export function isNarrow(text: string): boolean {
  if (text.length > SHORT_TEXT) return !UNUSUAL.test(text);
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= FIRST_UNUSUAL) return false;
  return true;
}

/** 0 for a combining character, 2 for a full-width one, else 1. */
export function characterWidth(character: string): number {
  if (character.charCodeAt(0) < FIRST_UNUSUAL) return 1;
  return NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
}

/** The print positions that the text takes. */
export function printWidth(text: string): number {
  if (isNarrow(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

/** The index in the string at which `width` print positions, counted from the index `from`, are used up. */
export function endOfWidth(text: string, from: number, width: number): number {
  let at = from;
  for (let left = width; at < text.length;) {
    const character = String.fromCodePoint(text.codePointAt(at)!);
    left -= characterWidth(character);
    if (left < 0) break;
    at += character.length;
  }
  return at;
}

/** Cuts, or pads with blanks, to exactly `width` print positions. */
export function fitWidth(text: string, width: number): string {
  checkTextLength(width);
  if (isNarrow(text)) return text.length > width ? text.substring(0, width) : text.padEnd(width);
  const kept = text.substring(0, endOfWidth(text, 0, width));
  return kept.padEnd(kept.length + width - printWidth(kept));
}
