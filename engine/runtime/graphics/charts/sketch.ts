import type { Place } from '../../../base/messages/diagnostic';
import { WHITE } from '../../../pages/colors';
import { BLACK, type Rectangle } from '../../../pages/geometry';
import type { Color, LabelItem, PathStep, TextStyle } from '../../../pages/page';
import type { ReportCanvas } from '../../report-canvas';
import { blend } from '../colors';
import { Ellipse, polygon, polyline, type Point, type ShapePaint } from '../shapes';
import { textWidth } from './lettering';
import { dash, hatch } from './patterns';
import { isDark, type SeriesPaint, type Theme } from './theme';

export interface Lettering {
  readonly anchor?: LabelItem['anchor'];
  readonly color?: Color;
  /** Times the chart's type size. */
  readonly scale?: number;
  readonly bold?: boolean;
  readonly vertical?: boolean;
}

export const DATA_LABEL_SCALE = 0.88;

const HELVETICA = 4;
const HAIRLINE = 0.5;
const SERIES_LINE = 1.6;
/** From the middle of a capital letter down to its baseline, as a share of the point size. */
const HALF_CAPITAL = 0.36;

/** After the first series' circle, markers are polygons: their corners, their turn in degrees, and their reach. */
const MARKERS: readonly (readonly [number, number, number] | undefined)[] = [
  undefined,
  [4, 45, 1.25],
  [3, 0, 1.4],
  [4, 0, 1.3],
  [3, 180, 1.4],
  [5, 0, 1.2],
];

/** Draws one chart's parts as plain page items. */
export class Sketch {
  private readonly styles = new Map<string, TextStyle>();
  private readonly pointLabels: { x: number; y: number; width: number }[] = [];

  constructor(
    readonly canvas: ReportCanvas,
    private readonly source: Place,
    readonly theme: Theme,
    /** The point size of ordinary lettering, which also sets the spacing. */
    readonly size: number,
  ) {}

  box(area: Rectangle, paint: ShapePaint): void {
    if (paint.fill === undefined && paint.stroke === undefined) return;
    const { x, y, width, height } = area;
    this.canvas.add({ kind: 'box', x, y, width, height, ...paint, source: this.source });
  }

  path(steps: readonly PathStep[], paint: ShapePaint & { series?: number }): void {
    if (steps.length > 1) this.canvas.add({ kind: 'path', steps, ...paint, source: this.source });
  }

  /** Separate thin lines, such as a grid. */
  rules(lines: readonly (readonly Point[])[], stroke: Color, strokeWidth = HAIRLINE): void {
    this.path(lines.flatMap(polyline), { stroke, strokeWidth });
  }

  /** `at` is level with the middle of the letters. */
  text([x, y]: Point, text: string, lettering: Lettering = {}): void {
    if (text === '') return;
    const { anchor = 'middle', color = this.theme.quiet, scale = 1, bold = false, vertical = false } = lettering;
    const pointSize = Math.round(this.size * scale * 10) / 10;
    const key = `${pointSize} ${color} ${bold}`;
    const style = this.styles.get(key) ?? { font: HELVETICA, pointSize, foreground: color, bold };
    this.styles.set(key, style);
    const drop = HALF_CAPITAL * pointSize;
    const baseline = vertical ? { x: x + drop, y, vertical } : { x, y: y + drop };
    this.canvas.add({ kind: 'label', ...baseline, text, style, anchor, source: this.source });
  }

  /** Above its point, or below it if another is in the way. Where both are taken it is left out. */
  pointLabel([x, y]: Point, radius: number, text: string, anchor: 'start' | 'middle'): void {
    const size = this.size * DATA_LABEL_SCALE;
    const width = textWidth(text, size);
    const middle = anchor === 'start' ? x + width / 2 : x;
    const isFree = (at: number): boolean =>
      this.pointLabels.every(
        (old) => Math.abs(old.y - at) >= size * 1.3 || Math.abs(old.x - middle) > (old.width + width + size / 2) / 2,
      );
    const level = [y - radius - size * 0.75, y + radius + size * 0.75].find(isFree);
    if (level === undefined) return;
    this.pointLabels.push({ x: middle, y: level, width });
    this.text([x, level], text, { scale: DATA_LABEL_SCALE, color: this.theme.ink, anchor });
  }

  /** A series' bar, slice or area. `shade` darkens it, or lightens it when below zero; `parted` adds a white edge. */
  shape(outline: readonly Point[], series: SeriesPaint, { shade = 0, parted = false } = {}): void {
    const { color, texture, index } = series;
    const steps = polygon(outline);
    if (texture === 'solid') {
      const fill = blend(color, shade < 0 ? WHITE : BLACK, Math.abs(shade));
      const edge = parted ? { stroke: WHITE, strokeWidth: 0.75 } : {};
      return this.path(steps, { fill, series: index, ...edge });
    }
    this.path(steps, { fill: WHITE, stroke: color, strokeWidth: 0.75 });
    if (texture === 'hatched') this.path(hatch(outline, index), { stroke: color, strokeWidth: 0.4 });
  }

  /** For text that lies on a series' shape. */
  colorOn({ color, texture }: SeriesPaint): Color {
    return texture === 'solid' && isDark(color) ? WHITE : BLACK;
  }

  line(points: readonly Point[], series: SeriesPaint): void {
    const steps = series.dashed ? dash(points, series.index) : polyline(points);
    this.path(steps, { stroke: series.color, strokeWidth: SERIES_LINE });
  }

  marker([x, y]: Point, series: SeriesPaint, radius: number): void {
    const [corners, degrees, reach] = MARKERS[series.index % MARKERS.length] ?? [0, 0, 1];
    const circle = new Ellipse({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
    const angles = Array.from({ length: corners }, (_, i) => (i / corners + degrees / 360) * 2 * Math.PI);
    const steps = corners === 0 ? circle.outline() : polygon(angles.map((angle) => circle.at(angle, reach)));
    const [fill, stroke] = series.texture === 'outlined' ? [WHITE, series.color] : [series.color, WHITE];
    this.path(steps, { fill, stroke, strokeWidth: 0.7 });
  }
}
