/** Two lines that share less than this are not taken for one line, edited. */
const LEAST_LIKENESS = 0.3;
/** A stretch that would need more comparisons than this was rewritten, not edited. */
const MAX_COMPARISONS = 10_000;

/** Each text that stands on just one line, with that line. */
function uniqueLines(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  lines.forEach((text, line) => places.set(text, places.has(text) ? undefined : line));
  return places;
}

/** From 0 to 1: how much of two lines is in words that both have. */
function likeness(one: string, other: string): number {
  if (one === other) return 1;
  const words: string[] = one.match(/\w+/g) ?? [];
  const otherWords: string[] = other.match(/\w+/g) ?? [];
  const shared = [...new Set(words)].filter((word) => otherWords.includes(word));
  return (2 * shared.join('').length) / (words.join('').length + otherWords.join('').length + 1);
}

/** The lines from `start` on, in one direction, that have no partner yet. */
function unpairedFrom(partners: readonly (number | undefined)[], start: number, step: 1 | -1): number[] {
  const lines: number[] = [];
  for (let line = start; partners[line] === undefined; line += step) lines.push(line);
  return lines;
}

/**
 * Which line of an older text is which of a newer one. It needs only the two texts, so it does not matter who made the
 * change or how. As in Heckel's method, a line that each text has once is paired first, wherever it has moved; then
 * equal neighbours; and in what is left, the lines that are most alike.
 */
export class LineMap {
  /** Lines count from 1. Both texts get an empty line before and after, and those are paired from the start. */
  private readonly before: readonly string[];
  private readonly after: readonly string[];
  private readonly now: (number | undefined)[];
  private readonly formerly: (number | undefined)[];

  constructor(before: readonly string[], after: readonly string[]) {
    this.before = ['', ...before, ''].map((text) => text.trim());
    this.after = ['', ...after, ''].map((text) => text.trim());
    this.now = this.before.map(() => undefined);
    this.formerly = this.after.map(() => undefined);
    this.pair(0, 0);
    this.pair(before.length + 1, after.length + 1);
    this.pairUniqueLines();
    for (let line = 1; line <= before.length; line++) this.pairBeside(line, -1);
    for (let line = before.length; line >= 1; line--) this.pairBeside(line, 1);
    this.pairEditedLines();
  }

  /** Undefined for a line that has been deleted. */
  lineNow(lineThen: number): number | undefined {
    return this.now[lineThen];
  }

  /** Undefined for a line that has been added. */
  lineThen(lineNow: number): number | undefined {
    return this.formerly[lineNow];
  }

  /** For a deleted line, that of the next one that is left. */
  nearestNow(lineThen: number): number {
    return this.now.slice(lineThen).find((line) => line !== undefined) ?? this.after.length - 1;
  }

  /** For an added line, that of the next one that was there. */
  nearestThen(lineNow: number): number {
    return this.formerly.slice(lineNow).find((line) => line !== undefined) ?? this.before.length - 1;
  }

  /** Does nothing if either has a partner. */
  private pair(lineThen: number, lineNow: number): void {
    if (this.now[lineThen] !== undefined || this.formerly[lineNow] !== undefined) return;
    this.now[lineThen] = lineNow;
    this.formerly[lineNow] = lineThen;
  }

  private pairUniqueLines(): void {
    const uniqueNow = uniqueLines(this.after);
    for (const [text, lineThen] of uniqueLines(this.before)) {
      const lineNow = uniqueNow.get(text);
      if (lineThen !== undefined && lineNow !== undefined) this.pair(lineThen, lineNow);
    }
  }

  private pairBeside(lineThen: number, side: 1 | -1): void {
    const neighbour = this.now[lineThen + side];
    if (neighbour === undefined) return;
    if (this.before[lineThen] === this.after[neighbour - side]) this.pair(lineThen, neighbour - side);
  }

  private pairEditedLines(): void {
    for (let first = 1; first < this.before.length; first++) {
      const old = unpairedFrom(this.now, first, 1);
      if (old.length === 0) continue;
      const next = first + old.length;
      const below = this.unpairedBeside(this.now[first - 1]!, 1);
      const above = this.unpairedBeside(this.now[next]!, -1).reverse();
      this.pairMostAlike(old, [...new Set([...below, ...above])]);
      first = next;
    }
  }

  private unpairedBeside(lineNow: number, side: 1 | -1): number[] {
    return unpairedFrom(this.formerly, lineNow + side, side);
  }

  private pairMostAlike(old: readonly number[], fresh: readonly number[]): void {
    if (old.length * fresh.length > MAX_COMPARISONS) return;
    const candidates = old.flatMap((lineThen, oldAt) =>
      fresh.map((lineNow, freshAt) => {
        // A line that was typed over keeps its place, whatever it says now.
        const isInPlace = old.length === fresh.length && oldAt === freshAt;
        const score = likeness(this.before[lineThen]!, this.after[lineNow]!);
        return { lineThen, lineNow, score: isInPlace ? Math.max(score, LEAST_LIKENESS) : score };
      }),
    );
    const likely = candidates.filter(({ score }) => score >= LEAST_LIKENESS).sort((a, b) => b.score - a.score);
    for (const { lineThen, lineNow } of likely) this.pair(lineThen, lineNow);
  }
}
