import { compareMessages } from '../../../base/messages/compare';
import { SqrError } from '../../../base/messages/diagnostic';
import { endOfWidth, printWidth } from '../../../base/values/width';
import { anchorShift, baseline, columnLeft } from '../../../pages/geometry';
import type { LabelItem, Page, TextItem } from '../../../pages/page';
import { SpfReader } from '../../../pages/spf';
import { composePage } from '../../../printers/line/compose';
import { marginsOf } from '../../../printers/line/page-form';
import { textLines } from '../../../printers/svg/page-text';
import { Sheet, type SheetSource } from '../row';
import { endSheet, sheetOf, USUAL_CELL, type PlacedText } from './placed-text';
import { addPrintedLine } from './text-source';

/** A grid with narrower columns measures the paper, and does not count characters. */
const NARROWEST_CHARACTER = 3;
const LABEL_CHARACTER = 4;
const ABOVE_THE_PAPER = -1e7;

export class SpfSource implements SheetSource {
  private readonly reader: SpfReader;
  /** The width of the columns that it shares with the other file, in points. */
  cellWidth: number;

  /** Beside a listing it is read as the line printer would print it. */
  constructor(
    private readonly path: string,
    location: string,
    private readonly beside: 'text' | 'spf' | 'pdf' | 'other',
  ) {
    this.reader = SpfReader.open(location);
    const { charWidth } = this.reader.info.layout;
    this.cellWidth = charWidth < NARROWEST_CHARACTER ? USUAL_CELL.width : charWidth;
  }

  *sheets(): Generator<Sheet> {
    let count = 0;
    let hasText = false;
    for (const page of this.reader.pages()) {
      if (page.role === 'trailer' && this.beside !== 'spf') continue;
      count++;
      const sheet = this.beside === 'text' ? this.listed(page, count) : sheetOf(count, this.placed(page));
      hasText ||= sheet.rows.length > 0;
      yield sheet;
    }
    if (!hasText) throw new SqrError(compareMessages.noText(this.path));
    yield endSheet(count);
  }

  close(): void {
    this.reader.close();
  }

  private listed(page: Page, number: number): Sheet {
    const { indent, topLines } = marginsOf(this.reader.info.layout);
    const form = { indent, topLines, keepsBlanks: false, lineEnd: '\n', beforeBold: '', afterBold: '' };
    const itemsByLine = new Map(textLines(page).map((items) => [items[0]!.line + topLines, items]));
    const sheet = new Sheet(number);
    for (const [index, text] of composePage(page, form).content.split('\n').entries()) {
      const row = addPrintedLine(sheet, index + 1, text);
      if (!row) continue;
      row.pieces = itemsByLine.get(index + 1)?.map(({ line, column, source }) => {
        const cell = indent + column - 1;
        return { start: endOfWidth(row.text, 0, cell), cell, line, column, step: 1, source };
      });
    }
    return sheet;
  }

  private placed(page: Page): PlacedText[] {
    let directLines = 0;
    return page.items.flatMap((item) => {
      if (!('text' in item) || !/[^ ]/.test(item.text)) return [];
      if (item.kind === 'text') return this.printed(item);
      if (item.kind === 'label') return this.label(item);
      // What goes straight to a printer is in no PDF. PRINT-DIRECT comes ahead of the page.
      if (this.beside !== 'spf' || item.kind === 'bookmark') return [];
      if (item.kind === 'code') return this.printed({ ...item, style: {}, source: undefined });
      return { y: ABOVE_THE_PAPER + directLines++, text: item.text, cell: 0, line: 1, column: 1, step: 1 };
    });
  }

  private printed(item: Pick<TextItem, 'text' | 'line' | 'column' | 'style' | 'source'>): PlacedText {
    const { layout } = this.reader.info;
    const step = layout.charWidth < NARROWEST_CHARACTER ? ((item.style.pointSize ?? 12) * 0.55) / layout.charWidth : 1;
    const blanks = item.text.search(/[^ ]/);
    const column = item.column + Math.round(blanks * step);
    return {
      y: baseline(layout, item.line),
      text: item.text.slice(blanks).replace(/ +$/, ''),
      cell: columnLeft(layout, column) / this.cellWidth,
      line: item.line,
      column,
      step,
      source: item.source,
      touches: (before) => before.column + printWidth(before.text) === column,
    };
  }

  private label({ x, y, text, anchor, source }: LabelItem): PlacedText {
    const { topMargin, leftMargin, lineHeight, charWidth } = this.reader.info.layout;
    const left = x - anchorShift(anchor, text.length * LABEL_CHARACTER);
    const line = Math.max(Math.ceil((y - topMargin) / lineHeight), 1);
    const column = Math.max(Math.round((left - leftMargin) / charWidth) + 1, 1);
    return { y, text, cell: left / this.cellWidth, line, column, step: LABEL_CHARACTER / charWidth, source };
  }
}
