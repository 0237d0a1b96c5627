import type { Page, TextItem } from '../../pages/page';
import { warnOfLeftOut } from '../left-out';
import { PageSpool } from '../output/page-spool';
import type { Printer, PrintJob } from '../printer';
import { CellTyper } from './cells';
import { SheetColumns } from './columns';
import { PrintedFields, textColumns } from './fields';
import { captionLine, ChangingLines, isOnlyPageNumber, linesByArea, type Line } from './rows';
import { MAX_ROWS, Workbook, type SheetCell, type SheetForm } from './workbook';

/** A taller heading would fill the window if it stayed in view. */
const MAX_FROZEN_ROWS = 6;
const FOOTINGS_SHEET: SheetForm = { name: 'Footings', widths: [6, 12, 20, 20, 20, 20], frozenRows: 1 };

/** Columns are known only at the end, so the pages wait on disk until then. */
export class XlsxPrinter implements Printer {
  private readonly workbook: Workbook;
  private readonly fields: PrintedFields;
  private readonly typer = new CellTyper();
  private readonly headingLines = new ChangingLines();
  private readonly footingLines = new ChangingLines();
  private readonly data = new PageSpool();
  private readonly footings = new PageSpool();
  private firstHeading: Line[] | undefined;
  private rowCount = 0;
  /** Where the page's data starts, for each page in `footings`. */
  private readonly firstRows: number[] = [];
  /** The rows of later headings that name columns, counted as if all were on one sheet. */
  private readonly captionRows = new Set<number>();

  constructor(private readonly job: PrintJob) {
    this.workbook = new Workbook(job.createFile(job.path));
    this.fields = new PrintedFields(textColumns(job));
  }

  add(page: Page): void {
    warnOfLeftOut(page, this.job);
    if (page.role !== 'report') return;
    const { heading, body, footing } = linesByArea(page);
    const news = this.headingLines.newsOn(page, heading);
    const captions = captionLine(heading);
    if (captions && news.includes(captions)) {
      this.fields.learn(captions);
      this.captionRows.add(this.rowCount + news.length);
    }
    for (const line of body) this.fields.learn(line);
    // Which lines of the first heading change is known only at the end, so they wait in memory.
    const spooled = this.firstHeading ? [...news, ...body] : body;
    this.firstHeading ??= heading;
    this.data.add({ ...page, items: spooled.flat() });
    this.addFooting(page, footing, this.rowCount + news.length + 1);
    this.rowCount += news.length + body.length;
  }

  finish(): void {
    try {
      this.writeData();
      if (this.firstRows.length > 0) this.writeFootings();
      this.workbook.finish();
    } finally {
      this.data.close();
      this.footings.close();
    }
  }

  private addFooting(page: Page, footing: readonly Line[], firstRow: number): void {
    const news = this.footingLines.newsOn(page, footing).filter((line) => !isOnlyPageNumber(line, page));
    if (news.length === 0) return;
    this.firstRows.push(firstRow);
    this.footings.add({ ...page, items: news.flat() });
  }

  /** Heading lines that never change stand at the top. Each of the others stands above the rows that it is true of. */
  private writeData(): void {
    const { workbook, firstHeading = [] } = this;
    const { name, program } = this.job.info;
    const top = firstHeading.filter((line) => this.headingLines.isSteady(line));
    const captions = captionLine(firstHeading);
    const columns = new SheetColumns(this.fields);
    const widths = columns.widthsWith(firstHeading);
    const frozenRows = top.length <= MAX_FROZEN_ROWS ? top.length : 0;
    const addRow = (line: Line, isCaption: boolean): void => {
      if (workbook.rowCount === MAX_ROWS) startSheet();
      workbook.addRow(isCaption ? this.captionCells(line, columns) : this.cells(line, columns.place(line)));
    };
    const startSheet = (): void => {
      workbook.startSheet({ name: /^(default)?$/i.test(name) ? program : name, widths, frozenRows });
      for (const line of top) addRow(line, line === captions);
    };
    startSheet();
    for (const line of firstHeading) if (!top.includes(line)) addRow(line, line === captions);
    let row = firstHeading.length;
    this.data.replay(nothingPending, (page) => {
      const { heading, body } = linesByArea(page);
      for (const line of [...heading, ...body]) {
        row++;
        addRow(line, this.captionRows.has(row));
      }
    });
  }

  /** Footings stay out of the data, but what they say is not lost. */
  private writeFootings(): void {
    const { workbook } = this;
    const startSheet = (): void => {
      workbook.startSheet(FOOTINGS_SHEET);
      workbook.addRow(['Page', 'First data row', 'Text'].map((value, column) => ({ column, value, look: 'caption' })));
    };
    let index = 0;
    startSheet();
    this.footings.replay(nothingPending, (page) => {
      const numbers = [page.number, this.firstRows[index++]!];
      const lead = numbers.map((value, column): SheetCell => ({ column, value, look: 'plain' }));
      for (const line of linesByArea(page).footing) {
        if (workbook.rowCount === MAX_ROWS) startSheet();
        const columns = line.map((_, i) => lead.length + i);
        workbook.addRow([...lead, ...this.cells(line, columns)]);
      }
    });
  }

  private captionCells(line: Line, columns: SheetColumns): SheetCell[] {
    const look = (column: number): SheetCell['look'] => (columns.holdsFigures(column) ? 'right caption' : 'caption');
    return this.cells(line, columns.place(line)).map((cell) => ({ ...cell, look: look(cell.column) }));
  }

  private cells(line: Line, columns: readonly number[]): SheetCell[] {
    const cells: SheetCell[] = [];
    line.forEach((item, i) => {
      const text = item.text.trim();
      const before = cells.at(-1);
      if (before && before.column === columns[i]) {
        cells[cells.length - 1] = { ...before, value: `${before.value} ${text}`.trim(), format: undefined };
        return;
      }
      const typed = this.typer.typed(item, text);
      const look = item.style.bold ? 'bold' : 'plain';
      if (text !== '') cells.push({ column: columns[i]!, value: typed?.number ?? text, format: typed?.format, look });
    });
    return cells;
  }
}

function nothingPending(): TextItem[] {
  return [];
}
