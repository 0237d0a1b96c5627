// What exactly differs between two rows that are one row.
import { HIDDEN, type Row, type Span } from './row';

export interface RowChange {
  /** The index of the first character that differs, and the parts to show, on each side. */
  readonly first: readonly [a: number, b: number];
  readonly marks: readonly [a: readonly Span[], b: readonly Span[]];
}

/** A word that moves by no more than this many columns beyond its own width is still in its column. */
const WORD_LEEWAY = 2;
const IN_WORD = /[\p{L}\p{N}.]/u;

function wordSpans(text: string): Span[] {
  return [...text.matchAll(/[^ ]+/g)].map(({ index, 0: word }) => [index, index + word.length]);
}

const bare = (text: string, span: Span): string => text.slice(...span).replace(/\ufdd0+/g, HIDDEN);

/** The part of each span that differs, widened to whole words and figures. */
function narrowed(one: string, other: string, [startA, endA]: Span, [startB, endB]: Span): RowChange {
  const shorter = Math.min(endA - startA, endB - startB);
  let [before, after] = [0, 0];
  while (before < shorter && one[startA + before] === other[startB + before]) before++;
  while (before + after < shorter && one[endA - after - 1] === other[endB - after - 1]) after++;
  const first = [startA + before, startB + before] as const;
  while (before > 0 && IN_WORD.test(one[startA + before - 1]!)) before--;
  while (after > 0 && IN_WORD.test(one[endA - after]!)) after--;
  return { first, marks: [[[startA + before, endA - after]], [[startB + before, endB - after]]] };
}

export function changedSpacing(one: string, other: string): RowChange {
  return narrowed(one, other, [0, one.length], [0, other.length]);
}

export function changedWords(one: string, other: string): RowChange {
  const [inA, inB] = [wordSpans(one), wordSpans(other)];
  if (inA.length !== inB.length) return changedSpacing(one, other);
  const changes = inA.flatMap((span, index) =>
    bare(one, span) === bare(other, inB[index]!) ? [] : narrowed(one, other, span, inB[index]!),
  );
  return {
    first: changes[0]?.first ?? [0, 0],
    marks: [changes.flatMap(({ marks }) => marks[0]), changes.flatMap(({ marks }) => marks[1])],
  };
}

/** The words of a row, by how many characters that are not blank come before them. */
function wordsByRank(text: string, onlyAfterGaps: boolean): Map<number, Span> {
  const words = new Map<number, Span>();
  let rank = 0;
  for (const span of wordSpans(text)) {
    if (!onlyAfterGaps || rank === 0 || text[span[0] - 2] === ' ') words.set(rank, span);
    rank += bare(text, span).length;
  }
  return words;
}

/**
 * The words that stand in another column, in rows that have the same words. On a page that is a word which has left
 * the place that it had. A record is read by position, so there any move of a figure counts.
 */
export function movedWords(
  a: Row,
  b: Row,
  [one, other]: readonly [string, string],
  isLoose: boolean,
): RowChange | undefined {
  if (a.sheet.isCsv) return undefined;
  const isRecord = !a.sheet.isPage && !b.sheet.isPage;
  const inB = wordsByRank(other, isLoose);
  const marks: [Span[], Span[]] = [[], []];
  let leeway = 0;
  for (const [rank, span] of wordsByRank(one, isLoose)) {
    const counterpart = inB.get(rank);
    if (!counterpart) continue;
    const word = one.slice(...span);
    // What is passed over may be wider on one side, and push the rest along.
    if (word.includes(HIDDEN)) leeway += Math.abs(word.length - (counterpart[1] - counterpart[0]));
    const shift = b.cellAt(counterpart[0]) - a.cellAt(span[0]);
    const distance = Math.min(Math.abs(shift), Math.abs(shift - (b.sheet.margin - a.sheet.margin))) - leeway;
    const figureWidth = isRecord ? 1 : word.length;
    const least = /\d/.test(word) && !isLoose ? figureWidth : word.length + WORD_LEEWAY;
    if (word.includes(HIDDEN) || distance < least - 0.01) continue;
    marks[0].push(span);
    marks[1].push(counterpart);
  }
  return marks[0].length > 0 ? { first: [marks[0][0]![0], marks[1][0]![0]], marks } : undefined;
}

/**
 * Whether `full` is `sparse` with some words filled in from the rows above it, as ON-BREAK does at the top of a page.
 * `above` has the latest row last.
 */
export function restates(full: Row, sparse: Row, above: readonly Row[]): boolean {
  let rest = full.text;
  for (const [start, end] of wordSpans(full.text)) {
    if (sparse.text.slice(start, end).trim() !== '') continue;
    const latest = above.findLast((row) => !row.repeats && row.text.slice(start, end).trim() !== '');
    if (latest?.text.slice(start, end) !== full.text.slice(start, end)) return false;
    rest = rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end);
  }
  return rest.trimEnd() === sparse.text.trimEnd();
}
