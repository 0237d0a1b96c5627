import { lineBottom, paperSize, textBounds, type PaperSize } from '../../pages/geometry';
import type { Layout, Page } from '../../pages/page';
import { pathBounds } from './drawings';
import { short } from './surface';

/** A quarter of an inch. It leaves 80 columns and 62 lines at full size on Letter. */
const MARGIN = 18;
/** A short page is scaled as if it had these lines, so that it looks like the others. */
const USUAL_LINES = 62;

/** A paper, on which a point of the page goes to `scale` times its place, plus `x` and `y`. */
export interface PagePlacement extends PaperSize {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** The operands of PDF's `cm` and PostScript's `concat`, which count from the bottom. Empty if nothing moves. */
export function placementMatrix({ scale, x, y, height }: PagePlacement): string {
  if (scale === 1 && x === 0 && y === 0) return '';
  return [scale, 0, 0, scale, x, height * (1 - scale) - y].map(short).join(' ');
}

/** Chooses the paper for the pages of one PDF or PostScript file. */
export class PaperChooser {
  /** How far any page so far has reached. They only grow, so a narrow last page does not turn the paper back. */
  private right = 1;
  private bottom: number;

  constructor(private readonly layout: Layout) {
    this.bottom = lineBottom(layout, Math.min(layout.lines, USUAL_LINES));
  }

  /** A declared layout is kept as it is. With none, the page gets a margin, and is turned if it then shrinks less. */
  place(page: Page): PagePlacement {
    const { layout } = this;
    if (!layout.isUndeclared) return { ...paperSize(layout, page), scale: 1, x: 0, y: 0 };
    this.measure(page);
    const upright = this.fitted(layout.paperWidth, layout.paperHeight);
    const turned = this.fitted(layout.paperHeight, layout.paperWidth);
    return turned.scale > upright.scale ? turned : upright;
  }

  private measure(page: Page): void {
    const areas = [textBounds(this.layout, page)];
    for (const item of page.items) {
      if (item.kind === 'box' || item.kind === 'image') areas.push(item);
      else if (item.kind === 'path') areas.push(pathBounds(item));
    }
    for (const area of areas) {
      if (!area || !Number.isFinite(area.x)) continue;
      this.right = Math.max(this.right, area.x + area.width);
      this.bottom = Math.max(this.bottom, area.y + area.height);
    }
  }

  private fitted(width: number, height: number): PagePlacement {
    const exact = Math.min(1, (width - 2 * MARGIN) / this.right, (height - 2 * MARGIN) / this.bottom);
    // A page description gets three decimals, and rounding up would reach into the margin.
    const scale = Math.max(Math.floor(exact * 1000), 1) / 1000;
    return { width, height, scale, x: MARGIN, y: MARGIN };
  }
}
