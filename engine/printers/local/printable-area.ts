import { textBounds, type Rectangle } from '../../pages/geometry';
import type { Layout, Page } from '../../pages/page';
import { enclosing } from '../drawing/drawings';

/** The strips along the edges that office printers cannot reach, in points. */
const SIDE_STRIP = 17;
const END_STRIP = 12;

/** A point of the page goes to `scale` times its place, plus `x` and `y`. */
export interface Fit {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** How the pages of one print job go on the paper. They have one scale, so all are measured before any is placed. */
export class JobFit {
  /** Holds the text of every page so far. */
  private text: Rectangle | undefined;

  constructor(private readonly layout: Layout) {}

  get scale(): number {
    return fitText(this.layout, this.text).scale;
  }

  measure(page: Page): void {
    const text = textBounds(this.layout, page);
    if (text) this.text = enclosing([text, this.text ?? text]);
  }

  /** At full size only the pages that touch an edge are moved, so a form that keeps clear of the edges stays exact. */
  place(page: Page): Fit {
    return fitText(this.layout, this.scale < 1 ? this.text : textBounds(this.layout, page));
  }
}

/** Moves and shrinks just enough for all the text to print. */
function fitText(layout: Layout, text: Rectangle | undefined): Fit {
  if (!text) return { scale: 1, x: 0, y: 0 };
  const width = Math.max(1, layout.paperWidth - 2 * SIDE_STRIP);
  const height = Math.max(1, layout.paperHeight - 2 * END_STRIP);
  const scale = Math.min(1, width / text.width, height / text.height);
  const shift = (start: number, length: number, strip: number, room: number): number =>
    Math.max(strip, Math.min(start * scale, strip + room - length * scale)) - start * scale;
  return { scale, x: shift(text.x, text.width, SIDE_STRIP, width), y: shift(text.y, text.height, END_STRIP, height) };
}
