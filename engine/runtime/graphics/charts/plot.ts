import { graphicsMessages } from '../../../base/messages/graphics';
import type { Rectangle } from '../../../pages/geometry';
import { horizontal, vertical, type Point } from '../shapes';
import type { AxisAttributes } from './attributes';
import type { Chart } from './chart';
import { shorten, textWidth, widest, wrap } from './lettering';
import type { Sketch } from './sketch';
import { valueAxis, type Axis, type Spread, type ValueAxis } from './value-axis';

/** What runs along the bottom: a band for each row, a point for each row, or numbers. */
export type Across = 'bands' | 'points' | Spread;

/** How the labels under the plot are fitted in. */
interface Fitting {
  readonly vertical: boolean;
  /** Only every so many are written. */
  readonly stride: number;
  readonly depth: number;
  linesOf(text: string): string[];
}

const MAX_LABEL_LINES = 4;
const LEADING = 1.15;

function categoryAxis(attributes: AxisAttributes, categories: readonly string[], inBands: boolean): Axis {
  const count = categories.length;
  const at = (i: number): number => (inBands || count === 1 ? (i + 0.5) / count : i / (count - 1));
  const labels = categories.map((text, i) => ({ at: at(i), text }));
  const between = labels.slice(1).map((label, i) => (label.at + labels[i]!.at) / 2);
  return { attributes, labels, major: labels.map((label) => label.at), minor: between };
}

function fitLabels(axis: Axis, size: number, room: Rectangle, mayTurn: boolean): Fitting {
  const texts = axis.labels.map(({ text }) => text);
  const slot = room.width / Math.max(texts.length, 1);
  const linesOf = (text: string): string[] => wrap(text, size, slot - size / 2);
  const wrapped = texts.map(linesOf);
  const lineCount = Math.max(1, ...wrapped.map((lines) => lines.length));
  if (lineCount <= MAX_LABEL_LINES && widest(wrapped.flat(), size) <= slot - size / 3) {
    return { vertical: false, stride: 1, depth: lineCount * size * LEADING, linesOf };
  }
  const vertical = mayTurn && slot >= size;
  const length = Math.min(widest(texts, size), vertical ? room.height * 0.35 : room.width / 3);
  return {
    vertical,
    stride: vertical ? 1 : Math.ceil((length + size) / slot),
    depth: vertical ? length : size * LEADING,
    linesOf: (text) => [shorten(text, size, length)],
  };
}

/** The space between a chart's axes. Making one draws its background, grid and labels. */
export class Plot {
  readonly area: Rectangle;
  private readonly sketch: Sketch;
  private readonly bottom: number;
  private readonly xAxis: Axis | ValueAxis;
  private readonly yAxis: ValueAxis;
  private readonly fitting: Fitting;

  constructor({ sketch, attributes, data }: Chart, room: Rectangle, across: Across, up: Spread) {
    const { size } = sketch;
    const tickCount = (length: number, spacing: number): number => Math.min(Math.max(length / size / spacing, 2), 8);
    this.sketch = sketch;
    this.yAxis = this.measure(attributes.y, up, tickCount(room.height, 3.6));
    this.xAxis =
      typeof across === 'string'
        ? categoryAxis(attributes.x, data.categories, across === 'bands')
        : this.measure(attributes.x, across, tickCount(room.width, 8));

    const figures = widest(
      this.yAxis.labels.map(({ text }) => text),
      size,
    );
    const overhang = (i: number): number =>
      across === 'bands' ? 0 : Math.min(textWidth(this.xAxis.labels.at(i)?.text ?? '', size) / 2, room.width / 8);
    const left = Math.max(figures + size * (attributes.y.label === '' ? 0.8 : 2.6), overhang(0));
    const width = Math.max(room.width - left - overhang(-1), 1);
    this.fitting = fitLabels(this.xAxis, size, { ...room, width }, across === 'bands');
    const top = size * (attributes.dataLabels ? 1.5 : 0.6);
    const below = this.fitting.depth + size * (attributes.x.label === '' ? 0.7 : 2.4);
    this.area = { x: room.x + left, y: room.y + top, width, height: Math.max(room.height - top - below, 1) };
    this.bottom = this.area.y + this.area.height;
    this.drawGrid();
    this.drawLabels(room);
  }

  /** Where a row stands, or a value if the x axis has numbers. */
  x(rowOrValue: number): number {
    return this.across('share' in this.xAxis ? this.xAxis.share(rowOrValue) : this.xAxis.major[rowOrValue]!);
  }

  y(value: number): number {
    return this.up(this.yAxis.share(value));
  }

  /** The nearest height that is in the plot. */
  clamp(y: number): number {
    return Math.min(Math.max(y, this.area.y), this.bottom);
  }

  holds([x, y]: Point): boolean {
    const slack = 0.01;
    return Math.abs(this.clamp(y) - y) < slack && x > this.area.x - slack && x < this.across(1) + slack;
  }

  /** Last of all, so that the data does not cover them. */
  drawAxes(): void {
    const { xAxis, yAxis, sketch, bottom } = this;
    const { x } = this.area;
    const zero = yAxis.attributes.logarithmic ? bottom : this.clamp(this.y(0));
    const lines = [this.level(bottom)];
    if (zero < bottom) lines.push(this.level(zero));
    if (xAxis.attributes.grid || !yAxis.attributes.grid) lines.push(vertical(x, bottom, this.area.y));
    const xTicks = this.ticks(xAxis, this.fitting.stride, (at, out) => [this.across(at), bottom + out]);
    const yTicks = this.ticks(yAxis, 1, (at, out) => [x - out, this.up(at)]);
    sketch.rules([...lines, ...xTicks, ...yTicks], sketch.theme.items.chartareaforeground ?? sketch.theme.axis, 0.6);
  }

  private measure(attributes: AxisAttributes, spread: Spread, tickCount: number): ValueAxis {
    const offScale = attributes.logarithmic ? spread.values.find((value) => value < 0) : undefined;
    if (offScale !== undefined) this.sketch.canvas.warn(graphicsMessages.chartLogScale(attributes.name, offScale));
    return valueAxis(attributes, spread, tickCount);
  }

  private across(share: number): number {
    return this.area.x + share * this.area.width;
  }

  private up(share: number): number {
    return this.bottom - share * this.area.height;
  }

  private level(y: number): Point[] {
    return horizontal(y, this.area.x, this.across(1));
  }

  private ticks(axis: Axis, stride: number, pointAt: (share: number, outwards: number) => Point): Point[][] {
    const { majorTicks, minorTicks, tickPlacement } = axis.attributes;
    const marks = (shares: readonly number[], length: number): Point[][] =>
      shares.map((at) => [
        pointAt(at, tickPlacement === 'outside' ? 0 : -length),
        pointAt(at, tickPlacement === 'inside' ? 0 : length),
      ]);
    const major = axis.major.filter((_, i) => i % stride === 0);
    return [
      ...marks(majorTicks ? major : [], this.sketch.size / 3),
      ...marks(minorTicks ? axis.minor : [], this.sketch.size / 5),
    ];
  }

  private drawGrid(): void {
    const { xAxis, yAxis, sketch, area, bottom } = this;
    const columns = xAxis.attributes.grid ? xAxis.major.filter((_, i) => i % this.fitting.stride === 0) : [];
    const rows = yAxis.attributes.grid ? yAxis.major : [];
    sketch.box(area, { fill: sketch.theme.items.plotareabackground });
    const uprights = columns.map((at) => vertical(this.across(at), area.y, bottom));
    const levels = rows.map((at) => this.level(this.up(at)));
    sketch.rules([...uprights, ...levels], sketch.theme.grid);
  }

  private drawLabels(room: Rectangle): void {
    const { xAxis, yAxis, sketch, area, fitting } = this;
    const { size, theme } = sketch;
    const color = theme.items.chartareaforeground ?? theme.quiet;
    const rowStride = Math.ceil((yAxis.labels.length * size) / (area.height + size));
    yAxis.labels.forEach(({ at, text }, i) => {
      if (i % rowStride === 0) sketch.text([area.x - size * 0.7, this.up(at)], text, { anchor: 'end', color });
    });
    xAxis.labels.forEach(({ at, text }, i) => {
      if (i % fitting.stride !== 0) return;
      fitting.linesOf(text).forEach((line, n) => {
        const y = this.bottom + size * (fitting.vertical ? 0.7 : 1.2 + n * LEADING);
        const anchor = fitting.vertical ? 'end' : 'middle';
        sketch.text([this.across(at), y], line, { vertical: fitting.vertical, anchor, color });
      });
    });
    const xLabel = shorten(xAxis.attributes.label, size, room.width);
    const yLabel = shorten(yAxis.attributes.label, size, room.height);
    sketch.text([this.across(0.5), room.y + room.height - size / 2], xLabel, { color });
    sketch.text([room.x + size / 2, this.up(0.5)], yLabel, { color, vertical: true });
  }
}
