import { SqrError } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { spotAt } from '../arguments';
import type { Sheet } from './sheet';

/** NEXT-LISTING. */
export function nextListing(sheet: Sheet, advance: boolean, skipLines: number, need: number): void {
  if (sheet.printedInListing || advance) {
    const lastUsed = sheet.printedInListing ? sheet.deepest : Math.max(sheet.line, sheet.origin + 1);
    sheet.origin = lastUsed + Math.max(Math.trunc(skipLines), 0);
    sheet.line = sheet.origin + 1;
    sheet.column = sheet.edge + 1;
    sheet.printedInListing = false;
  }
  if (sheet.bottom - sheet.origin < Math.max(Math.trunc(need), 1) && !sheet.ending) sheet.turnPage();
}

/** COLUMNS, NEXT-COLUMN and USE-COLUMN. */
export class LogicalColumns {
  private edges: readonly number[] = [];
  /** From 1; 0 while printing is normal. */
  private current = 0;

  constructor(private readonly sheet: Sheet) {}

  get isLast(): boolean {
    return this.current === this.edges.length;
  }

  define(firstColumns: readonly number[]): void {
    this.edges = firstColumns.map((column) => Math.trunc(column) - 1);
    this.use(1);
  }

  use(number: number): void {
    const edge = number === 0 ? 0 : this.edges[number - 1];
    if (edge === undefined) throw new SqrError(pageMessages.unknownColumn(number, this.edges.length));
    this.current = number;
    this.sheet.edge = edge;
    if (number > 0) this.sheet.column = edge + 1;
  }

  next(): void {
    this.use(this.isLast ? 1 : this.current + 1);
  }

  /** Runs a heading or footing, which starts outside the columns and leaves the body's as they were. */
  outsideColumns(run: () => void): void {
    const { edges, current } = this;
    this.use(0);
    run();
    this.edges = edges;
    this.use(current);
  }

  goToLine(line: number, isRelative: boolean): void {
    this.sheet.position(spotAt(line, isRelative, 1, false, 0));
  }
}
