// When two rows say the same.
import { withoutPageNumber } from './headings';
import { hide, wordsOf, type Row, type Span } from './row';

/** How far a date may stand from its place in the other row, since a longer month moves what is centred or follows. */
const CLOCK_DRIFT = 12;

/** Another day or hour has other figures and names, but the same form. */
function formOf(moment: string): RegExp {
  const parts = moment.match(/\d+|\p{L}+| +|./gu)!.map((part) => {
    if (/^\d/.test(part)) return part.length <= 2 ? '\\d{1,2}' : `\\d{${part.length}}`;
    if (/^\p{L}/u.test(part)) return '\\p{L}+';
    return part.startsWith(' ') ? ' +' : `\\u{${part.codePointAt(0)!.toString(16)}}`;
  });
  return new RegExp(parts.join(''), 'uy');
}

const isInWord = (text: string, index: number): boolean =>
  index > 0 && /[\p{L}\d]{2}/u.test(text.slice(index - 1, index + 1));

function sameFormNear(text: string, own: string, [start, end]: Span): Span | undefined {
  const form = formOf(own.slice(start, end));
  for (let distance = 0; distance <= CLOCK_DRIFT; distance++) {
    for (const index of [start - distance, start + distance]) {
      if (index < 0 || isInWord(text, index) !== isInWord(own, start)) continue;
      form.lastIndex = index;
      const found = form.exec(text);
      if (found) return [index, index + found[0].length];
    }
  }
  return undefined;
}

/** The texts of two rows, without what is ignored and what B has from the clock. */
export function visibleTexts(a: Row, b: Row): [a: string, b: string] {
  let [one, other] = [a.masked, b.masked];
  for (const span of b.clock ?? []) {
    const counterpart = sameFormNear(one, b.text, span);
    if (!counterpart) continue;
    one = hide(one, counterpart);
    other = hide(other, span);
  }
  return [one, other];
}

const withoutGaps = (words: string): string => words.replace(/(?<!\d) | (?!\d)/g, '');

export class Likeness {
  /** `isLoose` is for a PDF beside another kind: a font closes and opens gaps, so only those between figures count. */
  constructor(readonly isLoose: boolean) {}

  key(row: Row): string {
    return this.isLoose ? withoutGaps(row.key) : row.key;
  }

  haveSameWords(one: string, other: string, isCsv: boolean): boolean {
    const [first, second] = [wordsOf(one, isCsv), wordsOf(other, isCsv)];
    return this.isLoose ? withoutGaps(first) === withoutGaps(second) : first === second;
  }

  /** They may still differ in their spacing, their columns and their page numbers. */
  areTwins(a: Row, b: Row): boolean {
    if (a.masked === b.masked) return true;
    if (a.isEnd || b.isEnd) return false;
    if (this.key(a) === this.key(b)) return true;
    if (!b.clock && !(a.pageNumber && b.pageNumber)) return false;
    const [one, other] = visibleTexts(a, b);
    return this.haveSameWords(withoutPageNumber(a, one), withoutPageNumber(b, other), a.sheet.isCsv);
  }
}

/** From 0 to 1: how much of two rows is equal, counted from either end or in place. */
export function resemblance({ key: one }: Row, { key: other }: Row): number {
  const shorter = Math.min(one.length, other.length);
  let [fromStart, fromEnd] = [0, 0];
  for (let index = 0; index < shorter; index++) {
    if (one.charCodeAt(index) === other.charCodeAt(index)) fromStart++;
    else if (one.charCodeAt(one.length - shorter + index) === other.charCodeAt(other.length - shorter + index))
      fromEnd++;
  }
  return (fromStart + fromEnd * 0.9) / Math.max(one.length, other.length, 1);
}
