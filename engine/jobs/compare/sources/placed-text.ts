// Text that has a place on the paper becomes rows. Nothing is overwritten: text that would overlap is pushed along.
import { printWidth } from '../../../base/values/width';
import { Sheet, type RowPiece } from '../row';

/** SQR's usual cell, in points. */
export const USUAL_CELL = { width: 7.2, height: 12 } as const;
/** Baselines that are closer than this many points make one row. */
const SAME_BASELINE = 0.5;
const WIDEST_GAP = 2000;

export interface PlacedText extends Omit<RowPiece, 'start'> {
  /** The baseline, in points from the top. */
  readonly y: number;
  readonly text: string;
  /** Whether it goes on from the text before it with no gap, where its cell cannot tell. */
  touches?(before: PlacedText): boolean;
  /** Its right end in points, in a PDF. */
  readonly right?: number;
}

function addRow(sheet: Sheet, texts: PlacedText[]): void {
  texts.sort((a, b) => a.cell - b.cell);
  const pieces: RowPiece[] = [];
  let row = '';
  let width = 0;
  let before: PlacedText | undefined;
  for (const placed of texts) {
    const { cell, line, column, step, source } = placed;
    const touches = before !== undefined && placed.touches?.(before);
    const room = Math.min(Math.round(cell) - width, WIDEST_GAP);
    const gap = touches ? 0 : Math.max(room, before ? 1 : 0);
    row += ' '.repeat(gap);
    pieces.push({ start: row.length, cell, line, column, step, source });
    row += placed.text;
    width += gap + printWidth(placed.text);
    before = placed;
  }
  const added = sheet.add(texts[0]!.y / USUAL_CELL.height, row);
  added.pieces = pieces;
  added.shape = pieces.map(({ cell }) => cell.toFixed(1)).join();
}

export function sheetOf(page: number, texts: PlacedText[]): Sheet {
  const sheet = new Sheet(page);
  texts.sort((a, b) => a.y - b.y);
  let start = 0;
  for (let end = 1; end <= texts.length; end++) {
    if (end < texts.length && texts[end]!.y - texts[start]!.y < SAME_BASELINE) continue;
    addRow(sheet, texts.slice(start, end));
    start = end;
  }
  return sheet;
}

/** What follows the last page, as in a listing after its last form feed. */
export function endSheet(pageCount: number): Sheet {
  const sheet = new Sheet(pageCount + 1);
  sheet.add(1, '');
  return sheet;
}
