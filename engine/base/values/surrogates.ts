// A character outside the Basic Multilingual Plane is one character, but a pair of units in a JavaScript string.

/** Up to this length a loop is quicker than a regular expression. */
export const SHORT_TEXT = 12;
/** Programs walk through a longer text one `substr` at a time, and must not pay for a scan of it at each step. */
export const LONG_TEXT = 256;
const TEXTS_REMEMBERED = 4;

const SURROGATE = /[\ud800-\udfff]/;
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** The index in a string at which each of its pairs starts, in order. */
export type Pairs = readonly number[];
export const NO_PAIRS: Pairs = [];

/** The long texts that were last looked at, the newest first. */
const recent: { readonly text: string; readonly pairs: Pairs }[] = [];

export function hasSurrogates(text: string): boolean {
  if (text.length > SHORT_TEXT) return SURROGATE.test(text);
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) & 0xf800) === 0xd800) return true;
  return false;
}

function findPairs(text: string): Pairs {
  return hasSurrogates(text) ? Array.from(text.matchAll(PAIR), ({ index }) => index) : NO_PAIRS;
}

function remember(text: string, pairs: Pairs): Pairs {
  recent.unshift({ text, pairs });
  if (recent.length > TEXTS_REMEMBERED) recent.pop();
  return pairs;
}

function pairsInLongText(text: string): Pairs {
  const index = recent.findIndex((entry) => entry.text === text);
  if (index < 0) return remember(text, findPairs(text));
  return remember(text, recent.splice(index, 1)[0]!.pairs);
}

export function pairsIn(text: string): Pairs {
  return text.length > LONG_TEXT ? pairsInLongText(text) : findPairs(text);
}

/** How many of the first pairs pass a test that all the later ones fail. */
function countLeading(pairs: Pairs, passes: (index: number, pairsBefore: number) => boolean): number {
  let [low, high] = [0, pairs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(pairs[middle]!, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index in the string of the character that has so many before it. */
export function indexOfCharacter(pairs: Pairs, characters: number): number {
  return characters + countLeading(pairs, (index, pairsBefore) => index - pairsBefore < characters);
}

export function charactersBefore(pairs: Pairs, at: number): number {
  return at - countLeading(pairs, (index) => index < at);
}

/** A program that cuts a little off a long text, again and again, must not pay for a scan of each rest. */
export function cutLongText(text: string, pairs: Pairs, from: number, to: number): string {
  const part = text.substring(from, to);
  if (part.length <= Math.max(text.length / 2, LONG_TEXT)) return part;
  const kept = pairs.filter((index) => index >= from && index < to).map((index) => index - from);
  remember(part, kept.length > 0 ? kept : NO_PAIRS);
  return part;
}
