import { SqrError, type Place } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import type { Value } from '../../base/values/value';
import type { Area, Item, Layout, PendingItem, TextOrigin, TextStyle } from '../../pages/page';
import type { Spot } from '../arguments';

export const MAX_PAGE_ITEMS = 1_000_000;

/** What a sheet asks of its report. */
export interface PageTurner {
  /** Before the first output on a page. */
  beginPage(): void;
  endPage(): void;
}

/** The page being filled, and the cursor on it. Lines and columns here are those of the whole page. */
export class Sheet {
  items: (Item | PendingItem)[] = [];
  line = 1;
  column = 1;
  area: Area = 'body';
  /** The line above the one that programs call line 1. */
  origin = 0;
  /** The column left of the one that programs call column 1. */
  edge = 0;
  /** The lines that may be printed on now. */
  top = 1;
  bottom = 1;
  /** The lowest line of the area with output; 0 while it is empty. */
  deepest = 0;
  printedInListing = false;
  /** The page's opening procedures have run. */
  begun = false;
  /** Its closing procedures are running, so it cannot overflow. */
  ending = false;
  /** Differs for every page. */
  serial = 0;

  constructor(
    public layout: Layout,
    private readonly turner: PageTurner,
  ) {}

  /** Puts the cursor at the start of a body with so many lines above and below it. */
  startBody(heading: number, footing: number): void {
    this.area = 'body';
    this.top = this.line = heading + 1;
    this.bottom = this.layout.lines - footing;
    this.origin = heading;
    this.column = this.edge + 1;
  }

  /** A heading or footing numbers its lines from its own start, and may print anywhere on the page. */
  startArea(area: Area, origin: number): void {
    this.area = area;
    this.top = 1;
    this.bottom = this.layout.lines;
    this.origin = origin;
    this.line = origin + 1;
    this.column = 1;
    this.deepest = 0;
    this.printedInListing = false;
  }

  /** Gives the items and leaves the sheet empty. */
  tearOff(): (Item | PendingItem)[] {
    const { items } = this;
    this.items = [];
    this.deepest = 0;
    this.printedInListing = this.begun = this.ending = false;
    this.serial++;
    return items;
  }

  /** Moves the cursor, to a new page if the line is below the body. */
  position(spot: Spot): void {
    const line = spot.line + (spot.lineIsRelative ? this.line : this.origin);
    const column = spot.column + (spot.columnIsRelative ? this.column : this.edge);
    if (column < 1 || column > this.layout.columns) {
      throw new SqrError(pageMessages.columnOutside(column, this.layout.columns));
    }
    if (line < this.top || line > this.bottom) this.leavePage(line, spot.lineIsRelative);
    else this.line = line;
    this.column = column;
  }

  /** As `position`, for something that is about to be printed there. */
  moveTo(spot: Spot): void {
    if (!this.begun) this.turner.beginPage();
    this.position(spot);
    if (!this.begun) this.beginAfterOverflow();
    this.occupy(this.line);
  }

  /** A field that is never printed only moves the cursor. */
  passOver(spot: Spot): void {
    this.position(spot);
    this.advance(spot.width);
  }

  /** Skipped lines are not carried to a new page. From a listing's first line, all of its lines move down. */
  skipLines(count: number): void {
    if (count < 1 || this.deepest === 0) return;
    if (this.origin >= this.top && this.line === this.origin + 1) this.origin += Math.trunc(count);
    this.line += Math.trunc(count);
  }

  occupy(line: number): void {
    if (line > this.deepest) this.deepest = line;
    this.printedInListing = true;
  }

  add(item: Item | PendingItem): void {
    if (this.items.push(item) > MAX_PAGE_ITEMS) throw new SqrError(pageMessages.tooManyItems(MAX_PAGE_ITEMS));
  }

  addText(
    text: string,
    style: TextStyle,
    value: Value,
    mask: string,
    source: Place | undefined,
    origin?: TextOrigin,
  ): void {
    this.add({
      kind: 'text',
      line: this.line,
      column: this.column,
      text,
      style,
      area: this.area,
      value,
      mask,
      source,
      origin,
    });
  }

  /** The cursor's line ends after its last column. */
  advance(columns: number): void {
    this.column += columns;
    if (this.column <= this.layout.columns) return;
    this.line += Math.floor((this.column - 1) / this.layout.columns);
    this.column = ((this.column - 1) % this.layout.columns) + 1;
  }

  /** Goes on at the first body line of a page that has nothing on it. */
  turnPage(): void {
    if (this.ending) throw new SqrError(pageMessages.pageIsEnding('A new page'));
    if (this.deepest > 0) return this.turner.endPage();
    this.startBody(this.top - 1, this.layout.lines - this.bottom);
  }

  private leavePage(line: number, isRelative: boolean): void {
    const couldFitNextPage = isRelative || this.origin >= this.top;
    if (line > this.bottom && couldFitNextPage && !this.ending) return this.turnPage();
    const area = this.area === 'body' ? 'body' : `page, as the ${this.area} counts it`;
    throw new SqrError(pageMessages.lineOutside(line - this.origin, area, this.bottom - this.origin));
  }

  /** What overflowed goes below anything that BEFORE-PAGE prints. */
  private beginAfterOverflow(): void {
    const { column } = this;
    this.turner.beginPage();
    this.line = Math.min(Math.max(this.line, this.deepest + 1), this.bottom);
    this.column = column;
  }
}
