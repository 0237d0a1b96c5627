// Walks two files together, and finds its step again where they part.
import { signatureOf } from './headings';
import type { Judge } from './judge';
import { resemblance, type Likeness } from './likeness';
import type { Row } from './row';
import type { RowQueue } from './row-queue';

/** How many rows are read at a time, and how far a row's partner is looked for between two anchors. */
const BATCH = 500;
const NEAR = 8;
const ALIKE = 0.5;

/** How many rows of A and of B come before the place where they agree again. */
type Skip = readonly [a: number, b: number];

/** Two rows of data in a row, which seldom agree by chance. */
class Anchors {
  private readonly seen = new Map<string, number>();
  private next: number;
  private last: { readonly index: number; readonly key: string } | undefined;

  constructor(
    private readonly queue: RowQueue,
    private readonly keyOf: (row: Row) => string | undefined,
  ) {
    this.next = queue.at;
  }

  /** The next anchor, and how many rows come before it. */
  advance(): { readonly key: string; readonly skip: number } | undefined {
    const { rows, at } = this.queue;
    while (this.next < rows.length) {
      const index = this.next++;
      const key = this.keyOf(rows[index]!);
      if (key === undefined) continue;
      const { last } = this;
      this.last = { index, key };
      if (!last) continue;
      const anchor = { key: `${last.key}\n${key}`, skip: last.index - at };
      if (!this.seen.has(anchor.key)) this.seen.set(anchor.key, anchor.skip);
      return anchor;
    }
    return undefined;
  }

  find(key: string): number | undefined {
    return this.seen.get(key);
  }
}

export class Aligner {
  /** The last rows that were paired. */
  private previous: readonly [Row, Row] | undefined;

  constructor(
    private readonly a: RowQueue,
    private readonly b: RowQueue,
    private readonly likeness: Likeness,
    private readonly judge: Judge,
  ) {}

  async run(signal: AbortSignal | undefined): Promise<void> {
    const { a, b } = this;
    for (;;) {
      signal?.throwIfAborted();
      if (!a.head) await a.fill(BATCH);
      if (!b.head) await b.fill(BATCH);
      const [one, other] = [a.head!, b.head!];
      if (!this.likeness.areTwins(one, other)) {
        await this.findStep();
        continue;
      }
      this.pair(one, other);
      if (one.isEnd) return;
      a.at++;
      b.at++;
    }
  }

  private async findStep(): Promise<void> {
    const { a, b } = this;
    let skip = this.nearestAnchor();
    if (!skip) {
      await a.fill(Infinity);
      await b.fill(Infinity);
      skip = this.nearestAnchor();
    }
    if (skip) return this.settle(a.take(skip[0]), b.take(skip[1]), true);
    // The last row stays, as the one that follows those taken.
    const [left, right] = [a.rows.length - 1, b.rows.length - 1];
    if (a.isComplete && b.isComplete) return this.settle(a.take(left), b.take(right), true);
    const count = Math.min(left || right, right || left);
    this.settle(a.take(Math.min(left, count)), b.take(Math.min(right, count)), left === 0 || right === 0);
  }

  private nearestAnchor(): Skip | undefined {
    const keyOf = (row: Row): string | undefined => (this.isHeading(row) ? undefined : this.likeness.key(row));
    const [inA, inB] = [new Anchors(this.a, keyOf), new Anchors(this.b, keyOf)];
    for (;;) {
      const [one, other] = [inA.advance(), inB.advance()];
      if (!one && !other) return undefined;
      if (one && one.key === other?.key) return [one.skip, other.skip];
      const inOther = one && inB.find(one.key);
      if (inOther !== undefined) return [one!.skip, inOther];
      const inOne = other && inA.find(other.key);
      if (inOne !== undefined) return [inOne, other!.skip];
    }
  }

  /** Or a footing. A file of one page has no repeats, so the other file's count too. */
  private isHeading(row: Row): boolean {
    if (row.repeats || !row.edge) return row.repeats;
    const signature = signatureOf(row, !this.likeness.isLoose);
    return this.a.signatures.has(signature) || this.b.signatures.has(signature);
  }

  /** Accounts for the rows between two anchors. Unless `isWhole`, those left on one side go back to their queue. */
  private settle(left: readonly Row[], right: readonly Row[], isWhole: boolean): void {
    const { judge, likeness } = this;
    let [i, j] = [0, 0];
    while (isWhole ? i < left.length || j < right.length : i < left.length && j < right.length) {
      const [one, other] = [left[i], right[j]];
      const [nextA, nextB] = [one ?? this.a.head!, other ?? this.b.head!];
      if (one && other && likeness.areTwins(one, other)) this.pair(left[i++]!, right[j++]!);
      else if (one && this.isMerePaging(one, 1, right, j)) judge.passHeading(left[i++]!, nextB);
      else if (other && this.isMerePaging(other, 0, left, i)) judge.passHeading(nextA, right[j++]!);
      else {
        const side = this.surplusSide(left, i, right, j);
        if (side === 'a') judge.missing(left[i++]!, nextB);
        else if (side === 'b') judge.added(nextA, right[j++]!);
        else this.pair(left[i++]!, right[j++]!);
      }
    }
    this.a.at -= left.length - i;
    this.b.at -= right.length - j;
  }

  /** Whether it is a heading or footing that the other file also has round these rows, only at another page break. */
  private isMerePaging(row: Row, otherSide: 0 | 1, others: readonly Row[], from: number): boolean {
    if (!this.isHeading(row)) return false;
    const isTwin = (other: Row): boolean =>
      otherSide === 1 ? this.likeness.areTwins(row, other) : this.likeness.areTwins(other, row);
    const near = others.slice(from, from + 2 * NEAR);
    if (near.some((other) => !this.isHeading(other) && isTwin(other))) return false;
    const following = near.find((other) => !this.isHeading(other)) ?? (otherSide === 1 ? this.b : this.a).head!;
    const preceding = this.previous?.[otherSide];
    const lastOfBody = row.sheet.rows.findLast((own) => !own.isEnd && !this.isHeading(own));
    const isFooting = lastOfBody ? row.line > lastOfBody.line : row.edge === 'bottom';
    const neighbour = isFooting || following.isEnd ? preceding : following;
    const ownCount = row.sheet.edges.filter((own) => own.key === row.key).length;
    return (neighbour?.sheet.edges.filter(isTwin).length ?? 0) >= ownCount;
  }

  /** The side whose next row has no partner. Undefined if the two next rows are one row, changed. */
  private surplusSide(left: readonly Row[], i: number, right: readonly Row[], j: number): 'a' | 'b' | undefined {
    const [one, other] = [left[i], right[j]];
    if (!one || !other) return one ? 'a' : 'b';
    if (this.judge.isRestated(one, other)) return undefined;
    const { likeness } = this;
    const [nextA, nextB] = [left[i + 1], right[j + 1]];
    if (nextA && nextB && likeness.areTwins(nextA, nextB)) return undefined;
    for (let distance = 1; distance <= NEAR; distance++) {
      const [laterA, laterB] = [left[i + distance], right[j + distance]];
      if (laterA && likeness.areTwins(laterA, other)) return 'a';
      if (laterB && likeness.areTwins(one, laterB)) return 'b';
    }
    const surplus = left.length - i - (right.length - j);
    const here = resemblance(one, other);
    let best = Math.max(here, ALIKE);
    let side: 'a' | 'b' | undefined;
    const reach = surplus === 0 ? 1 : NEAR;
    for (let distance = 1; distance <= reach; distance++) {
      const [laterA, laterB] = [left[i + distance], right[j + distance]];
      const skippingA = laterA && surplus >= 0 ? resemblance(laterA, other) : 0;
      const skippingB = laterB && surplus <= 0 ? resemblance(one, laterB) : 0;
      if (Math.max(skippingA, skippingB) <= best + (surplus === 0 ? 0.1 : 0)) continue;
      best = Math.max(skippingA, skippingB);
      side = skippingA > skippingB ? 'a' : 'b';
    }
    return side;
  }

  private pair(one: Row, other: Row): void {
    this.judge.pair(one, other);
    this.previous = [one, other];
  }
}
