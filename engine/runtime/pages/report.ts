import { ignoringFaults } from '../../base/ignoring-faults';
import { checkMessages } from '../../base/messages/check';
import { SqrError, type Diagnostic } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import type { PageEvent } from '../../compiler/syntax/statements';
import type { DirectItem, DraftPage, PrinterType, ReportInfo, TextStyle } from '../../pages/page';
import type { ReportSink, ReportSinks, ReportTarget } from '../../pages/report-sink';
import type { Spot } from '../arguments';
import { coveredTextWarnings } from './covered-text';
import { LogicalColumns } from './listing';
import { PendingTexts } from './pending';
import { Sheet, type PageTurner } from './sheet';

/** A heading or footing. */
export interface Band {
  readonly lines: number;
  readonly run?: () => void;
}

export interface Bands {
  readonly heading: Band;
  readonly footing: Band;
}

export type PageEventHandlers = Partial<Record<PageEvent, () => void>>;

export interface ReportOwner {
  readonly sinks: ReportSinks;
  readonly mayHaveContents: boolean;
  readonly warnsOfOverprinting: boolean;
  warn(warning: Diagnostic): void;
  /** Runs a procedure of the program with this report as the current one. */
  runFor(report: ReportWriter, procedure: (() => void) | undefined): void;
  pageBegun(): void;
  pageWritten(report: ReportWriter): void;
}

export interface TocEntry {
  readonly text: string;
  readonly level: number;
  readonly page: number;
}

/** PRINT-DIRECT text waits for the page that it precedes, but not without end. */
const MOST_WAITING_LINES = 10_000;

/** One report: its pages from first to last, and the file that they go to. */
export class ReportWriter implements PageTurner {
  readonly sheet: Sheet;
  readonly columns: LogicalColumns;
  readonly markers = new Map<string, { readonly line: number; readonly column: number }>();
  /** The font and colours in force. */
  style: TextStyle = {};
  events: PageEventHandlers = {};
  pageNumber = 1;
  pagesWritten = 0;
  pending = new PendingTexts();
  entries: TocEntry[] = [];
  /** The number of the last page written, for LAST-PAGE. */
  lastPageNumber = 0;
  private role: 'report' | 'contents' = 'report';
  private bands: Bands;
  private nextBands: Bands;
  private sink: ReportSink | undefined;
  private fileName: string | undefined;
  private started = false;

  constructor(
    public info: ReportInfo,
    private readonly index: number,
    readonly usualBands: Bands,
    private readonly owner: ReportOwner,
  ) {
    this.bands = this.nextBands = usualBands;
    this.sheet = new Sheet(info.layout, this);
    this.columns = new LogicalColumns(this.sheet);
    this.startBody();
  }

  get outputName(): string {
    return this.owner.sinks.nameOf(this.target);
  }

  get hasOutput(): boolean {
    return this.started;
  }

  /** The type is fixed by the first page that is written, and the grid by the first PRINT. */
  redeclare(info: ReportInfo): void {
    if (this.sink) return;
    this.info = this.started ? { ...info, layout: this.info.layout } : info;
    this.sheet.layout = this.info.layout;
  }

  /** At once on an empty page, else from the next. */
  alterBands(change: (bands: Bands) => Bands): void {
    const bands = change(this.nextBands);
    const { heading, footing } = bands;
    if (heading.lines < 0 || footing.lines < 0 || heading.lines + footing.lines >= this.info.layout.lines) {
      throw new SqrError(checkMessages.noRoomForBody(heading.lines, footing.lines, this.info.layout.lines));
    }
    this.nextBands = bands;
    if (this.sheet.deepest === 0 && !this.sheet.ending) this.startBody();
  }

  beginPage(): void {
    const { sheet, owner } = this;
    if (!this.started) {
      this.started = true;
      owner.runFor(this, this.events['before-report']);
      if (sheet.begun) return;
    }
    sheet.begun = true;
    owner.pageBegun();
    owner.runFor(this, this.events['before-page']);
  }

  endPage(): void {
    const { sheet, owner, bands } = this;
    sheet.ending = true;
    owner.runFor(this, this.events['after-page']);
    this.runBand('heading', 0);
    this.runBand('footing', sheet.layout.lines - bands.footing.lines);
    this.writePage();
    this.startBody();
    owner.pageWritten(this);
  }

  /** With `eraseFrom`, the body lines above that one appear again on the next page, and the cursor stays. */
  newPage(eraseFrom = 0): void {
    const { sheet } = this;
    const { items, line, column, top } = sheet;
    if (sheet.deepest === 0) sheet.items = items.filter((item) => item.kind !== 'text');
    sheet.turnPage();
    if (eraseFrom < 1) return;
    const kept = items.filter(
      (item) => item.kind === 'text' && item.area === 'body' && item.line < top - 1 + eraseFrom,
    );
    sheet.items = [...new Set([...sheet.items, ...kept])];
    sheet.line = Math.max(line, sheet.top);
    sheet.column = column;
  }

  /** CODE-PRINTER; the old CODE is for the report's own type. */
  printCode(spot: Spot, text: string, printer: PrinterType = this.info.printerType): void {
    const { sheet } = this;
    sheet.moveTo(spot);
    sheet.add({ kind: 'code', line: sheet.line, column: sheet.column, text, printer });
  }

  printDirect(item: DirectItem): void {
    const { sheet } = this;
    sheet.add(item);
    if (sheet.items.length % MOST_WAITING_LINES === 0) this.writeDirectText();
  }

  /** NEW-REPORT in a BEFORE-REPORT or BEFORE-PAGE procedure, with nothing printed yet, only names the file. */
  nameIfOpening(fileName: string): boolean {
    const { sheet } = this;
    const isOpening = this.started && !this.sink && sheet.deepest === 0 && !sheet.ending;
    if (isOpening) this.fileName = fileName;
    return isOpening;
  }

  /** Runs AFTER-REPORT and writes the last page. */
  endText(): void {
    if (this.sheet.ending) throw new SqrError(pageMessages.pageIsEnding('NEW-REPORT'));
    if (this.started) this.owner.runFor(this, this.events['after-report']);
    this.sheet.turnPage();
  }

  /** Prints the table of contents as pages of their own, numbered from 1. */
  printContents(bands: Bands, events: PageEventHandlers, print: () => void): void {
    const saved = { events: this.events, nextBands: this.nextBands, lastPageNumber: this.lastPageNumber };
    this.role = 'contents';
    this.pageNumber = 1;
    this.events = events;
    this.columns.use(0);
    this.alterBands(() => bands);
    this.owner.runFor(this, print);
    this.sheet.turnPage();
    Object.assign(this, saved);
    this.role = 'report';
  }

  /** After STOP: the page is written as it is, with no heading or footing. */
  writeUnfinishedPage(): void {
    if (this.sheet.deepest > 0 || this.sheet.ending) this.writePage();
  }

  /** Completes the file. Further output goes to `nextFile`. */
  closeFile(nextFile?: string): void {
    this.writeDirectText();
    const { pending } = this;
    this.sink?.finish((item) => pending.resolve(item));
    this.sink = undefined;
    this.fileName = nextFile ?? this.fileName;
    this.started = false;
    this.pageNumber = 1;
    this.pending = new PendingTexts();
    this.entries = [];
    this.sheet.tearOff();
    this.startBody();
  }

  /** After a failure. The page that was being printed is kept too, as it is. */
  abandon(): void {
    ignoringFaults(() => this.writeUnfinishedPage());
    this.sink?.abandon();
    this.sink = undefined;
  }

  private get target(): ReportTarget {
    const { info, index, fileName } = this;
    return { info, index, fileName, mayHaveContents: this.owner.mayHaveContents };
  }

  private runBand(area: keyof Bands, origin: number): void {
    this.columns.outsideColumns(() => {
      this.sheet.startArea(area, origin);
      this.owner.runFor(this, this.bands[area].run);
    });
  }

  private startBody(): void {
    this.bands = this.nextBands;
    this.sheet.startBody(this.bands.heading.lines, this.bands.footing.lines);
  }

  private write(page: DraftPage): void {
    (this.sink ??= this.owner.sinks.open(this.target)).add(page);
  }

  private writePage(): void {
    const { sheet, owner, bands } = this;
    const page = { number: this.pageNumber, role: this.role, items: sheet.tearOff() };
    const body = { top: bands.heading.lines + 1, bottom: sheet.layout.lines - bands.footing.lines };
    for (const warning of coveredTextWarnings(page, body, owner.warnsOfOverprinting)) owner.warn(warning);
    this.write(page);
    this.lastPageNumber = this.pageNumber++;
    this.pagesWritten++;
  }

  private writeDirectText(): void {
    const { sheet } = this;
    const items = sheet.items.filter((item) => item.kind === 'direct');
    if (items.length === 0) return;
    sheet.items = sheet.items.filter((item) => item.kind !== 'direct');
    this.write({ number: this.pageNumber, role: 'trailer', items });
  }
}
