import { textBounds } from '../../pages/geometry';
import type { Layout, Page } from '../../pages/page';

/** The strips along the edges that office printers cannot reach, in points. */
const SIDE_STRIP = 17;
const END_STRIP = 12;

/** A point of the page goes to `scale` times its place, plus `x` and `y`. */
export interface Fit {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** Moves and shrinks a page just enough for all its text to print. A form that keeps clear of the edges stays exact. */
export function fitToPrinter(layout: Layout, page: Page): Fit {
  const text = textBounds(layout, page);
  if (!text) return { scale: 1, x: 0, y: 0 };
  const width = Math.max(1, layout.paperWidth - 2 * SIDE_STRIP);
  const height = Math.max(1, layout.paperHeight - 2 * END_STRIP);
  const scale = Math.min(1, width / text.width, height / text.height);
  const shift = (start: number, length: number, strip: number, room: number): number =>
    Math.max(strip, Math.min(start * scale, strip + room - length * scale)) - start * scale;
  return { scale, x: shift(text.x, text.width, SIDE_STRIP, width), y: shift(text.y, text.height, END_STRIP, height) };
}
