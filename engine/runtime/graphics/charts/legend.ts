import { WHITE } from '../../../pages/colors';
import type { Rectangle } from '../../../pages/geometry';
import { cornersOf, horizontal, inset, type Point } from '../shapes';
import type { LegendAttributes } from './attributes';
import { shorten, textWidth, widest } from './lettering';
import type { Sketch } from './sketch';

/** What stands beside each name. */
export type LegendKey = 'swatch' | 'line' | 'marked line' | 'marker';

const LINE_SPACING = 1.55;
/** The share of the chart's width that a legend at its side may take. */
const MAX_SIDE_SHARE = 0.4;

/** The series' names in a grid: in rows above or below the plot, else in columns. */
export class Legend {
  private readonly keyWidth: number;
  private readonly rowHeight: number;
  private readonly padding: number;
  private readonly titleRows: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly columnWidth: number;
  private readonly width: number;
  private readonly height: number;
  private readonly isAcross: boolean;

  constructor(
    private readonly sketch: Sketch,
    private readonly attributes: LegendAttributes,
    private readonly names: readonly string[],
    private readonly key: LegendKey,
    room: Rectangle,
  ) {
    const { size, theme } = sketch;
    this.isAcross = attributes.placement.endsWith('-center');
    this.keyWidth = (key.endsWith('line') ? 2.7 : 1.5) * size;
    this.padding = attributes.inside || theme.items.legendbackground !== undefined ? size / 2 : 0;
    this.titleRows = attributes.title === '' ? 0 : 1;
    const gap = size * 1.3;
    const wanted = this.keyWidth + widest(names, size) + gap;
    const maxWidth = room.width * (this.isAcross ? 1 : MAX_SIDE_SHARE);
    const maxRows = Math.max(Math.floor(room.height / (size * LINE_SPACING)) - this.titleRows, 1);
    const fitting = this.isAcross ? Math.floor((maxWidth + gap) / wanted) : Math.ceil(names.length / maxRows);
    this.rows = Math.ceil(names.length / Math.max(fitting, 1));
    this.columns = Math.ceil(names.length / this.rows);
    this.columnWidth = Math.min(wanted, (maxWidth + gap) / this.columns);
    this.rowHeight = size * LINE_SPACING;
    const titleWidth = Math.min(textWidth(attributes.title, size * 1.08), maxWidth);
    this.width = Math.max(this.columns * this.columnWidth - gap, titleWidth) + 2 * this.padding;
    this.height = (this.rows + this.titleRows) * this.rowHeight + 2 * this.padding;
  }

  /** What is left of the room for the plot. */
  remainder(room: Rectangle): Rectangle {
    const { placement, inside } = this.attributes;
    if (inside) return room;
    const gap = this.sketch.size * (this.isAcross ? 0.6 : 1.6);
    const taken = (this.isAcross ? this.height : this.width) + gap;
    if (this.isAcross)
      return { ...room, y: room.y + (placement === 'upper-center' ? taken : 0), height: room.height - taken };
    return { ...room, x: room.x + (placement.endsWith('left') ? taken : 0), width: room.width - taken };
  }

  draw(room: Rectangle, plot: Rectangle): void {
    const { sketch, attributes, rowHeight } = this;
    const { items, ink, grid } = sketch.theme;
    const frame = this.placeIn(attributes.inside ? inset(plot, sketch.size / 2) : room);
    const framed = attributes.inside && { fill: items.legendbackground ?? WHITE, stroke: grid, strokeWidth: 0.5 };
    sketch.box(frame, framed || { fill: items.legendbackground });
    const { x, y, width } = inset(frame, this.padding);
    const color = items.legendforeground ?? ink;
    const title = shorten(attributes.title, sketch.size, width);
    const titleAt: Point = [this.isAcross ? x + width / 2 : x, y + rowHeight / 2];
    sketch.text(titleAt, title, { anchor: this.isAcross ? 'middle' : 'start', bold: true, color });
    this.names.forEach((name, i) => {
      const across = [i % this.columns, Math.floor(i / this.columns)] as const;
      const [column, row] = this.isAcross ? across : [Math.floor(i / this.rows), i % this.rows];
      const [left, middle] = [x + column * this.columnWidth, y + (this.titleRows + row + 0.5) * rowHeight];
      const text = shorten(name, sketch.size, this.columnWidth - this.keyWidth - sketch.size);
      this.drawKey(left, middle, i);
      sketch.text([left + this.keyWidth, middle], text, { anchor: 'start', color });
    });
  }

  private placeIn({ x, y, width, height }: Rectangle): Rectangle {
    const [level, side] = this.attributes.placement.split('-');
    const share = (word: string | undefined): number =>
      word === 'center' ? 0.5 : word === 'upper' || word === 'left' ? 0 : 1;
    return {
      x: x + (width - this.width) * share(side),
      y: y + (height - this.height) * share(level),
      width: this.width,
      height: this.height,
    };
  }

  private drawKey(x: number, y: number, index: number): void {
    const { sketch, key } = this;
    const { size } = sketch;
    const series = sketch.theme.series(index);
    const length = this.keyWidth - size / 2;
    if (key === 'swatch') sketch.shape(cornersOf({ x, y: y - size / 2, width: size, height: size }), series);
    if (key.endsWith('line')) sketch.line(horizontal(y, x, x + length), series);
    if (key.startsWith('mark')) sketch.marker([x + length / 2, y], series, size / 3);
  }
}
