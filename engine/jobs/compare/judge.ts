// Decides what is a difference, and of which kind, once the rows of two files have been paired.
import type { DifferenceList } from './difference-list';
import { visibleTexts, type Likeness } from './likeness';
import { HIDDEN, type Row } from './row';
import { changedSpacing, changedWords, movedWords, restates, type RowChange } from './row-change';

/** A row that is missing and comes again within so many rows has moved. */
const MOVE_REACH = 8;
const REMEMBERED_ROWS = 200;
const HELD_TOTALS = 1000;
const LINE_TOLERANCE = 0.05;
const PAGE_TOTAL = /(?<=\d *(?:of|von|de|sur|di|van|av|\/) *)\d+/i;

interface Stray {
  readonly change: 'missing' | 'added';
  readonly a: Row;
  readonly b: Row;
  readonly step: number;
}

/** What the two kinds of file can both tell about a row's place. */
export type PlaceDetail = 'blank lines' | 'lines' | 'pages';

const startsBody = (row: Row): boolean => row.sheet.page > 1 && row.sheet.rows.find(({ repeats }) => !repeats) === row;

export class Judge {
  readonly passedOver = { ignored: 0, clock: 0 };
  /** Rows stood elsewhere because of a difference that was counted already. */
  hasPassedShifts = false;
  private isInStep = true;
  private hasLostRows = false;
  private pageLead = 0;
  private previous: readonly [Row, Row] | undefined;
  /** Nothing but blank lines has come since `previous`. */
  private isAdjacent = false;
  private passedHeading: readonly [Row, Row] | undefined;
  private strays: Stray[] = [];
  private steps = 0;
  private above: Row[] = [];
  /** "Page 1 of 7" beside "Page 1 of 6" may prove to follow from a later difference. */
  private readonly totals: (readonly [Row, Row])[] = [];

  constructor(
    private readonly list: DifferenceList,
    private readonly likeness: Likeness,
    private readonly detail: PlaceDetail,
  ) {}

  pair(a: Row, b: Row): void {
    this.steps++;
    if (this.strays.length > 0) this.reportStrays(a.isEnd ? Infinity : this.steps - MOVE_REACH);
    this.judgePlace(a, b);
    if (a.text !== b.text || a.shape !== b.shape) this.judgeText(a, b);
    if (a.isEnd) this.reportTotals(a, b);
    this.remember(a);
    this.previous = [a, b];
    this.isAdjacent = true;
  }

  missing(a: Row, nextB: Row): void {
    this.remember(a);
    this.addStray({ change: 'missing', a, b: nextB, step: this.steps++ });
  }

  added(nextA: Row, b: Row): void {
    this.addStray({ change: 'added', a: nextA, b, step: this.steps++ });
  }

  passHeading(a: Row, b: Row): void {
    this.passedHeading ??= [a, b];
    this.isAdjacent = false;
  }

  /** Whether the rows differ only because a page break has moved, and ON-BREAK has printed a value again. */
  isRestated(a: Row, b: Row): boolean {
    if (this.isInStep) return false;
    return (startsBody(a) && restates(a, b, this.above)) || (startsBody(b) && restates(b, a, this.above));
  }

  private remember(a: Row): void {
    if (this.above.length > 2 * REMEMBERED_ROWS) this.above = this.above.slice(REMEMBERED_ROWS);
    this.above.push(a);
  }

  private addStray(stray: Stray): void {
    this.isInStep = false;
    this.isAdjacent = false;
    this.hasLostRows = true;
    const rowsWith = (other: Stray): [Row, Row] =>
      other.change === 'missing' ? [other.a, stray.b] : [stray.a, other.b];
    const twin = this.strays.find(
      (other) => other.change !== stray.change && this.likeness.areTwins(...rowsWith(other)),
    );
    if (twin) {
      this.strays = this.strays.filter((other) => other !== twin);
      this.list.add('value', 'moved', ...rowsWith(twin));
    } else {
      this.strays.push(stray);
      this.reportStrays(this.steps - MOVE_REACH);
    }
  }

  private addValue(a: Row, b: Row, describe: () => RowChange): void {
    this.reportStrays(Infinity);
    this.list.add('value', 'changed', a, b, describe);
  }

  private reportStrays(before: number): void {
    while (this.strays.length > 0 && this.strays[0]!.step < before) {
      const { change, a, b } = this.strays.shift()!;
      this.list.add('value', change, a, b);
    }
  }

  /** Once the files are out of step, only the distance between neighbouring rows can be compared. */
  private judgePlace(a: Row, b: Row): void {
    const { detail, previous, passedHeading } = this;
    this.passedHeading = undefined;
    if (a.isEnd && detail !== 'blank lines') return this.judgeEnd(a, b, passedHeading);
    const lead = b.sheet.page - a.sheet.page;
    const hasSameLine = detail === 'pages' || Math.abs(a.line - b.line) < LINE_TOLERANCE;
    const hasSameBlanks = detail !== 'blank lines' || a.blanks === b.blanks;
    const isOnSamePages = previous?.[0].sheet.page === a.sheet.page && previous[1].sheet.page === b.sheet.page;
    if (this.isAdjacent && isOnSamePages && detail !== 'pages') {
      const slip = a.line - previous[0].line - (b.line - previous[1].line);
      // A footing stays at the bottom, however many rows are above it.
      const isFollowing = !this.isInStep && (a.repeats || b.repeats || a.edge === 'bottom' || b.edge === 'bottom');
      if (Math.abs(slip) > LINE_TOLERANCE && !isFollowing) this.list.add('spacing', 'moved', a, b);
    } else if (!this.isInStep) {
      this.hasPassedShifts ||= a.sheet.isPage && (!hasSameLine || lead !== this.pageLead);
    } else if (lead !== this.pageLead) {
      this.list.add('paging', 'moved', a, b);
    } else if (passedHeading) {
      this.list.add('paging', 'moved', ...passedHeading);
    } else if (!hasSameLine || !hasSameBlanks) {
      this.list.add('spacing', 'moved', a, b);
    }
    // Headings are level on every page, so only a row of data shows that the files are in step again.
    const isLevel = hasSameLine && (detail !== 'pages' || lead === this.pageLead);
    this.isInStep = isLevel && (this.isInStep ? lead === this.pageLead : startsBody(a) && startsBody(b));
    this.pageLead = lead;
  }

  /** The last form feed of a listing is no page. */
  private judgeEnd(a: Row, b: Row, passedHeading: readonly [Row, Row] | undefined): void {
    const pageCount = ({ sheet }: Row): number => (sheet.rows.length > 1 ? sheet.page : sheet.page - 1);
    if (!this.isInStep) return;
    if (pageCount(b) - pageCount(a) !== this.pageLead) this.list.add('paging', 'moved', a, b);
    else if (passedHeading) this.list.add('paging', 'moved', ...passedHeading);
  }

  private judgeText(a: Row, b: Row): void {
    const { likeness, list } = this;
    const texts = visibleTexts(a, b);
    const [one, other] = texts;
    if (!likeness.areTwins(a, b)) {
      if (this.isRestated(a, b)) return;
      return this.addValue(a, b, () => changedWords(one, other));
    }
    if (!likeness.haveSameWords(one, other, a.sheet.isCsv)) return this.judgePageNumber(a, b, texts);
    const moved = movedWords(a, b, texts, likeness.isLoose);
    if (moved) return this.addValue(a, b, () => moved);
    if (other.includes(HIDDEN) && a.text !== b.text) {
      const isIgnored = likeness.key(a) === likeness.key(b);
      this.passedOver[isIgnored ? 'ignored' : 'clock']++;
      // The other date may be wider, and move its neighbours.
      if (one.split(HIDDEN).length !== other.split(HIDDEN).length || one === other || a.shape !== '') return;
    }
    const isPadding = this.detail !== 'blank lines' && one.trimEnd() === other.trimEnd() && a.shape === b.shape;
    if (!likeness.isLoose && !isPadding) list.add('spacing', 'changed', a, b, () => changedSpacing(one, other));
  }

  private judgePageNumber(a: Row, b: Row, [one, other]: readonly [string, string]): void {
    const isOnlyTotal = this.likeness.haveSameWords(one.replace(PAGE_TOTAL, ''), other.replace(PAGE_TOTAL, ''), false);
    if (isOnlyTotal) {
      if (this.totals.length < HELD_TOTALS) this.totals.push([a.detached(), b.detached()]);
    } else if (a.sheet.page === b.sheet.page) {
      this.list.add('paging', 'changed', a, b, () => changedWords(one, other));
    }
  }

  private reportTotals(endA: Row, endB: Row): void {
    const isExplained = endA.sheet.page !== endB.sheet.page && (this.hasLostRows || this.list.counts.paging > 0);
    if (isExplained) return;
    for (const [a, b] of this.totals)
      this.list.add('paging', 'changed', a, b, () => changedWords(...visibleTexts(a, b)));
  }
}
