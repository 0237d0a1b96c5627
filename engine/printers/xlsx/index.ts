import type { Page, TextItem } from '../../pages/page';
import { PageSpool } from '../output/page-spool';
import type { Printer, PrintJob } from '../printer';
import { characterGrid } from '../svg/character-grid';
import { CellTyper } from './cells';
import { SheetColumns } from './columns';
import { PrintedFields } from './fields';
import { captionLine, linesByArea, MarginNews, type Line } from './rows';
import { MAX_ROWS, Workbook, type SheetCell, type SheetForm } from './workbook';

/** A taller heading would fill the window if it stayed in view. */
const MAX_FROZEN_ROWS = 6;
const MARGINS_SHEET: SheetForm = { name: 'Headings and footings', widths: [6, 12, 20, 20, 20, 20], frozenRows: 1 };

/** Columns are known only at the end, so the pages wait on disk until then. */
export class XlsxPrinter implements Printer {
  private readonly workbook: Workbook;
  private readonly fields: PrintedFields;
  private readonly typer = new CellTyper();
  private readonly news = new MarginNews();
  private readonly data = new PageSpool();
  private readonly margins = new PageSpool();
  /** The first page's, which stands once above the data. */
  private heading: Line[] | undefined;
  private rowCount = 0;
  /** Where the page's data starts, for each page in `margins`. */
  private readonly firstRows: number[] = [];

  constructor(private readonly job: PrintJob) {
    const { layout } = job.info;
    const grid = characterGrid(layout);
    this.workbook = new Workbook(job.createFile(job.path));
    this.fields = new PrintedFields(grid.isFine ? layout.columns / grid.column(layout.columns) : 1);
  }

  add(page: Page): void {
    if (page.role !== 'report') return;
    const areas = linesByArea(page);
    const news = this.news.on(page, areas, this.heading === undefined);
    this.heading ??= areas.heading;
    for (const line of areas.body) this.fields.learn(line);
    if (news.length > 0) {
      this.firstRows.push(this.heading.length + this.rowCount + 1);
      this.margins.add({ ...page, items: news.flat() });
    }
    this.rowCount += areas.body.length;
    this.data.add({ ...page, items: areas.body.flat() });
  }

  finish(): void {
    try {
      this.writeData();
      if (this.firstRows.length > 0) this.writeMargins();
      this.workbook.finish();
    } finally {
      this.data.close();
      this.margins.close();
    }
  }

  private writeData(): void {
    const { workbook, heading = [] } = this;
    const { name, program } = this.job.info;
    const captions = captionLine(heading);
    if (captions) this.fields.learn(captions);
    const columns = new SheetColumns(this.fields);
    const widths = columns.widthsWith(heading);
    const frozenRows = heading.length <= MAX_FROZEN_ROWS ? heading.length : 0;
    const startSheet = (): void => {
      workbook.startSheet({ name: /^(default)?$/i.test(name) ? program : name, widths, frozenRows });
      for (const line of heading)
        workbook.addRow(line === captions ? this.captionCells(line, columns) : this.cells(line, columns.place(line)));
    };
    startSheet();
    this.data.replay(nothingPending, (page) => {
      for (const line of linesByArea(page).body) {
        if (workbook.rowCount === MAX_ROWS) startSheet();
        workbook.addRow(this.cells(line, columns.place(line)));
      }
    });
  }

  /** Headings and footings stay out of the data, but what they say is not lost. */
  private writeMargins(): void {
    const { workbook } = this;
    const startSheet = (): void => {
      workbook.startSheet(MARGINS_SHEET);
      workbook.addRow(['Page', 'First data row', 'Text'].map((value, column) => ({ column, value, look: 'caption' })));
    };
    let index = 0;
    startSheet();
    this.margins.replay(nothingPending, (page) => {
      const { heading, footing } = linesByArea(page);
      const lead = [page.number, this.firstRows[index++]!].map((value, column): SheetCell => ({
        column,
        value,
        look: 'plain',
      }));
      for (const line of [...heading, ...footing]) {
        if (workbook.rowCount === MAX_ROWS) startSheet();
        workbook.addRow([
          ...lead,
          ...this.cells(
            line,
            line.map((_, i) => lead.length + i),
          ),
        ]);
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
