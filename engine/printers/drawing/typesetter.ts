import { remembered } from '../../base/remembered';
import type { IniSection } from '../../base/settings/settings';
import { anchorShift, baseline, columnLeft, type Rectangle } from '../../pages/geometry';
import type { FontChoice, LabelItem, Layout, PrinterType, ReportInfo, TextItem, TextStyle } from '../../pages/page';
import { declarationFor, fontOf, type Font } from '../fonts';
import { enclosing, pathBounds, type DrawnItem } from './drawings';
import type { TextRun } from './surface';

/** An item that shows text, in cells or at a point. */
export type LetteredItem = TextItem | LabelItem;

/** Shares of the point size. */
const ASCENT = 0.85;
const LINE = 1.1;

/** Knows the font and the place of each text of one report, for the printers and the screen alike. */
export class Typesetter {
  readonly layout: Layout;
  private readonly declaration: FontChoice | undefined;
  private readonly fonts = new WeakMap<TextStyle, Font>();

  /** `measure` gives a run's width in points, in the fonts that will show it. */
  constructor(
    info: ReportInfo,
    readonly printerType: PrinterType,
    private readonly iniFonts: IniSection | undefined,
    readonly measure: (run: TextRun) => number,
  ) {
    this.layout = info.layout;
    this.declaration = declarationFor(info, printerType);
  }

  font(style: TextStyle): Font {
    return remembered(this.fonts, style, () => fontOf(style, this.declaration, this.iniFonts));
  }

  inCell(
    { line, column, style, source }: Pick<TextItem, 'line' | 'column' | 'style' | 'source'>,
    text: string,
  ): TextRun {
    const x = columnLeft(this.layout, column);
    const y = baseline(this.layout, line);
    return { x, y, text, font: this.font(style), style, source };
  }

  onAnchor({ x, y, text, style, source, anchor, vertical }: LabelItem): TextRun {
    const run: TextRun = { x, y, text, font: this.font(style), style, source, vertical };
    const width = this.measure(run);
    const shift = anchorShift(anchor, width);
    return vertical ? { ...run, width, y: y + shift } : { ...run, width, x: x - shift };
  }

  /** Of an item's text, or of some of its characters. */
  textBounds(item: LetteredItem, start = 0, end = item.text.length): Rectangle {
    const run = item.kind === 'label' ? this.onAnchor(item) : this.inCell(item, item.text);
    const { x, y, text } = run;
    const { size } = run.font;
    const along = this.measure({ ...run, text: text.slice(0, start) });
    const length = this.measure({ ...run, text: text.slice(start, end) });
    return run.vertical
      ? { x: x - size * ASCENT, y: y - along - length, width: size * LINE, height: length }
      : { x: x + along, y: y - size * ASCENT, width: length, height: size * LINE };
  }

  drawingBounds(shapes: readonly DrawnItem[]): Rectangle {
    const boundsOf = (shape: DrawnItem): Rectangle => {
      if (shape.kind === 'label') return this.textBounds(shape);
      return shape.kind === 'path' ? pathBounds(shape) : shape;
    };
    return enclosing(shapes.map(boundsOf));
  }
}
