import type { Color, LabelItem, Layout, Page, Rectangle, TextItem, TextStyle } from './page';

export type { Rectangle };

export interface PaperSize {
  readonly width: number;
  readonly height: number;
}

/** A rectangle that belongs to a text run: its background, its frame or its underline. */
export interface Decoration extends Rectangle {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly strokeWidth?: number;
}

export const BLACK: Color = 0x000000;

/** For a stroke that names no width. */
export const DEFAULT_STROKE_WIDTH = 1;

/** The box, crossed by a diagonal, that stands for an image which cannot be read. */
export const PLACEHOLDER = { fill: 0xf2f2f2, stroke: 0x999999, strokeWidth: 0.5 } as const;

/** Rules run this far below the baseline of their line. */
const BASELINE_RISE = 2;
const SHADE: Color = 0xe6e6e6;
const FRAME_WIDTH = 0.5;
const GROWN_MARGIN = 18;

/** The left edge of a column. */
export function columnLeft(layout: Layout, column: number): number {
  return layout.leftMargin + (column - 1) * layout.charWidth;
}

/** The bottom edge of a line, where its rules go. The top edge is the bottom of the line before. */
export function lineBottom(layout: Layout, line: number): number {
  return layout.topMargin + line * layout.lineHeight;
}

export function baseline(layout: Layout, line: number): number {
  return lineBottom(layout, line) - BASELINE_RISE;
}

/** How far before its anchor point a label of this width starts. */
export function anchorShift(anchor: LabelItem['anchor'], width: number): number {
  return anchor === 'start' ? 0 : anchor === 'middle' ? width / 2 : width;
}

/** Black unless chosen. The colour `none` turns colour off; it does not hide the text. */
export function textColor(style: TextStyle): Color {
  return style.foreground ?? BLACK;
}

export function isDecorated(style: TextStyle): boolean {
  return Boolean(style.underline || style.box || style.shade) || style.background !== undefined;
}

/** What to paint, in order, before a text run that starts at `x` on the baseline `y` and is `width` points long. */
export function decorations(style: TextStyle, size: number, x: number, y: number, width: number): Decoration[] {
  const found: Decoration[] = [];
  if (width === 0) return found;
  const field = { x, y: y - size * 0.8, width, height: size };
  const fill = (style.box || style.shade ? style.boxFill : undefined) ?? (style.shade ? SHADE : style.background);
  if (fill !== undefined) found.push({ ...field, fill });
  if (style.box) found.push({ ...field, stroke: style.boxLine ?? BLACK, strokeWidth: FRAME_WIDTH });
  if (style.underline) found.push({ x, y: y + size * 0.1, width, height: size * 0.05, fill: textColor(style) });
  return found;
}

/**
 * The paper for one page. A grid may be larger than its paper, as the default 132 columns are: where text lies in
 * cells beyond the edge, the paper grows to hold it, since a figure must never be cut off unseen.
 */
export function paperSize(layout: Layout, page: Page): PaperSize {
  const { paperWidth, paperHeight } = layout;
  if (columnLeft(layout, layout.columns + 1) <= paperWidth && lineBottom(layout, layout.lines) <= paperHeight) {
    return { width: paperWidth, height: paperHeight };
  }
  const { x, y, width, height } = textBounds(layout, page) ?? { x: 0, y: 0, width: 0, height: 0 };
  return { width: sideFor(paperWidth, x + width), height: sideFor(paperHeight, y + height) };
}

/** The cells that hold a page's text; undefined if it has none. */
export function textBounds(layout: Layout, page: Page): Rectangle | undefined {
  let [firstColumn, firstLine, endColumn, lastLine] = [Infinity, Infinity, 0, 0];
  for (const item of page.items) {
    const length = item.kind === 'text' ? item.text.trimEnd().length : 0;
    if (item.kind !== 'text' || length === 0) continue;
    firstColumn = Math.min(firstColumn, item.column);
    firstLine = Math.min(firstLine, item.line);
    endColumn = Math.max(endColumn, item.column + length);
    lastLine = Math.max(lastLine, item.line);
  }
  if (lastLine === 0) return undefined;
  const [x, y] = [columnLeft(layout, firstColumn), lineBottom(layout, firstLine - 1)];
  return { x, y, width: columnLeft(layout, endColumn) - x, height: lineBottom(layout, lastLine) - y };
}

/** The text in cells that the layout's paper does not hold. */
export function textBeyondPaper(layout: Layout, page: Page): TextItem[] {
  const fits = (some: Page): boolean => {
    const { width, height } = paperSize(layout, some);
    return width === layout.paperWidth && height === layout.paperHeight;
  };
  if (fits(page)) return [];
  return page.items.filter((item) => item.kind === 'text').filter((item) => !fits({ ...page, items: [item] }));
}

function sideFor(paper: number, used: number): number {
  return used <= paper + 0.5 ? paper : Math.ceil(used) + GROWN_MARGIN;
}
