import type { IniSection } from '../../base/settings/settings';
import { anchorShift, baseline, columnLeft, type Rectangle } from '../../pages/geometry';
import type { Layout, PrinterDeclaration, TextStyle } from '../../pages/page';
import { fontOf, screenFont, type Font } from '../fonts';
import { enclosing, pathBounds, type DrawnItem } from './drawings';
import type { TextRun } from '../svg/page-text';

/** A font with the CSS family that shows it. */
export interface ScreenFace extends Font {
  readonly cssFamily: string;
}

/** The width of a text in points, before the font's stretch. */
export type Measure = (text: string, face: ScreenFace) => number;

/** Shares of the point size. */
const ASCENT = 0.85;
const LINE = 1.1;

/** Knows how one report's text is set, and so where each item lies on the paper. */
export class Typesetter {
  private readonly faces = new WeakMap<TextStyle, ScreenFace>();

  constructor(
    readonly layout: Layout,
    private readonly declaration: PrinterDeclaration | undefined,
    private readonly iniFonts: IniSection | undefined,
    private readonly measure: Measure,
  ) {}

  face(style: TextStyle): ScreenFace {
    let face = this.faces.get(style);
    if (!face) {
      const font = fontOf(style, this.declaration);
      const { family, bold } = screenFont(font, this.iniFonts);
      this.faces.set(style, (face = { ...font, bold, cssFamily: family }));
    }
    return face;
  }

  width(text: string, style: TextStyle): number {
    const face = this.face(style);
    return this.measure(text, face) * face.stretch;
  }

  /** The point of its baseline that a run is placed by. */
  origin(run: TextRun): { x: number; y: number } {
    return run.kind === 'label' ? run : { x: columnLeft(this.layout, run.column), y: baseline(this.layout, run.line) };
  }

  /** Of a run, or of some of its characters. */
  textBounds(run: TextRun, start = 0, end = run.text.length): Rectangle {
    const { x, y } = this.origin(run);
    const { size } = this.face(run.style);
    const shift = run.kind === 'label' ? anchorShift(run.anchor, this.width(run.text, run.style)) : 0;
    const along = this.width(run.text.slice(0, start), run.style) - shift;
    const length = this.width(run.text.slice(start, end), run.style);
    return run.kind === 'label' && run.vertical
      ? { x: x - size * ASCENT, y: y - along - length, width: size * LINE, height: length }
      : { x: x + along, y: y - size * ASCENT, width: length, height: size * LINE };
  }

  drawingBounds(shapes: readonly DrawnItem[]): Rectangle {
    const boundsOf = (shape: DrawnItem): Rectangle =>
      shape.kind === 'label' ? this.textBounds(shape) : shape.kind === 'path' ? pathBounds(shape) : shape;
    return enclosing(shapes.map(boundsOf));
  }
}
