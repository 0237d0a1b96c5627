import { endOfWidth, printWidth } from '../../base/values/width';
import type { Page, TextItem, TextStyle } from '../../pages/page';
import { gatherDrawings } from '../drawing/drawings';
import type { Typesetter } from '../drawing/typesetter';
import { characterGrid } from '../svg/character-grid';
import { rounded } from '../svg/markup';
import { htmlSize, NORMAL_SIZE, styledText } from './inline';
import type { Picture, Pictures } from './pictures';

/** Printed text, or markup that takes no room. */
interface Piece {
  readonly column: number;
  readonly text: string;
  readonly style?: TextStyle;
}

/** The size of a cell in the style sheet's PRE, in ems. */
const CELL_WIDTH = 0.6;
const CELL_HEIGHT = 1.2;

function endOf({ column, text, style }: Piece): number {
  return style ? column + printWidth(text) : column;
}

/** What lies outside some columns. */
function outside(piece: Piece, from: number, to: number): Piece[] {
  const { column, text } = piece;
  if (!piece.style || to <= column || from >= endOf(piece)) return [piece];
  const before = { ...piece, text: text.slice(0, endOfWidth(text, 0, Math.max(from - column, 0))) };
  const after = { ...piece, column: to, text: text.slice(endOfWidth(text, 0, to - column)) };
  return [before, after].filter((part) => part.text !== '');
}

class Line {
  private pieces: Piece[] = [];
  private end = 0;

  /** With `replaces`, text covers what was printed there before, as on a line printer. */
  add(piece: Piece, replaces: boolean): void {
    const end = endOf(piece);
    if (replaces && piece.column < this.end)
      this.pieces = this.pieces.flatMap((old) => outside(old, piece.column, end));
    this.pieces.push(piece);
    this.end = Math.max(this.end, end);
  }

  toHtml(write: (text: string, style: TextStyle) => string, pushesAside: boolean): string {
    const ordered = this.pieces.sort((a, b) => a.column - b.column || Number(!!a.style) - Number(!!b.style));
    let html = '';
    let next = 1;
    for (const piece of ordered) {
      const gap = Math.max(piece.column - next, pushesAside && next > 1 && piece.style ? 1 : 0);
      html += ' '.repeat(gap) + (piece.style ? write(piece.text, piece.style) : piece.text);
      next += gap + endOf(piece) - piece.column;
    }
    return html.trimEnd();
  }
}

/** The size that most of the text has. Blanks take it too, which keeps columns straight. */
function commonSize(runs: readonly TextItem[], type: Typesetter): number {
  const letters = new Map([[NORMAL_SIZE, 0]]);
  for (const { style, text } of runs) {
    const size = htmlSize(type.font(style));
    letters.set(size, (letters.get(size) ?? 0) + text.length);
  }
  return [...letters].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}

/** The page's text at its lines and columns, with pictures laid over the cells that they cover. */
export function preformattedPage(page: Page, type: Typesetter, pictures: Pictures): string {
  const { layout } = type;
  const grid = characterGrid(layout);
  const lines = new Map<number, Line>();
  const lineAt = (number: number): Line => lines.get(number) ?? lines.set(number, new Line()).get(number)!;
  const add = (line: number, column: number, text: string, style?: TextStyle): void =>
    lineAt(line).add({ column: grid.column(column), text, style }, style !== undefined && !grid.isFine);

  function addPicture({ bounds, markup }: Picture): void {
    const line = Math.max(Math.round((bounds.y - layout.topMargin) / layout.lineHeight), 0) + 1;
    const column = Math.round((bounds.x - layout.leftMargin) / layout.charWidth) + 1;
    const lastLine = line + Math.ceil(bounds.height / layout.lineHeight);
    const cells = {
      across: grid.column(bounds.width / layout.charWidth + 1) - 1,
      down: grid.linesBetween(line, lastLine),
    };
    const emsPerPoint = Math.min(
      (cells.across * CELL_WIDTH) / bounds.width,
      (cells.down * CELL_HEIGHT) / bounds.height,
    );
    const [width, height] = [bounds.width, bounds.height].map((points) => rounded(points * emsPerPoint));
    add(line, column, markup(`position:absolute;width:${width}em;height:${height}em`));
    lineAt(lastLine);
  }

  let hasPictures = false;
  for (const part of gatherDrawings(page.items)) {
    const picture = Array.isArray(part) ? pictures.of(part) : undefined;
    if (picture) addPicture(picture);
    hasPictures ||= picture !== undefined;
    if (Array.isArray(part)) continue;
    if (part.kind === 'code') add(part.line, part.column, part.text);
    if (part.kind === 'text' && part.text !== '') add(part.line, part.column, part.text, part.style);
  }

  const common = commonSize(
    page.items.filter((item) => item.kind === 'text'),
    type,
  );
  // Pictures are measured in the text's size, and a large title alone must not blow them up.
  const size = hasPictures ? Math.min(common, NORMAL_SIZE) : common;
  const write = (text: string, style: TextStyle): string => styledText(text, style, type.font(style), size);
  let html = '';
  let previous = 1;
  for (const [number, line] of [...lines].sort((a, b) => a[0] - b[0])) {
    html += '\n'.repeat(grid.linesBetween(previous, number)) + line.toHtml(write, grid.isFine);
    previous = number;
  }
  return `<PRE>\n${size === NORMAL_SIZE ? html : `<FONT SIZE="${size}">${html}</FONT>`}\n</PRE>\n`;
}
