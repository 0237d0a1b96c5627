import type { Rectangle } from '../../../pages/geometry';
import { horizontal, polyline, vertical, type Point } from '../shapes';
import type { Chart } from './chart';
import { figureWriter } from './lettering';
import { splitAt } from './patterns';
import { Plot } from './plot';
import { spansOf } from './spans';
import type { SeriesPaint } from './theme';

/** Areas that overlap are pale, so that the lines of those behind still show. */
const PALE = -0.72;
const SHADOW_OFFSET = 2;

function cutAtEdges({ area }: Plot, points: readonly Point[]): Point[] {
  return splitAt(points, [area.y, area.y + area.height]);
}

/** The parts of a line that lie in the plot. */
function visibleParts(plot: Plot, points: readonly Point[]): Point[][] {
  const parts: Point[][] = [[]];
  for (const point of cutAtEdges(plot, points)) {
    if (plot.holds(point)) parts.at(-1)!.push(point);
    else parts.push([]);
  }
  return parts;
}

function drawLine({ sketch, attributes }: Chart, plot: Plot, points: readonly Point[], series: SeriesPaint): void {
  for (const part of visibleParts(plot, points)) {
    const shadow = polyline(part.map(([x, y]) => [x + SHADOW_OFFSET / 2, y + SHADOW_OFFSET]));
    if (attributes.solid) sketch.path(shadow, { stroke: sketch.theme.grid, strokeWidth: 3 });
    sketch.line(part, series);
  }
}

/** Markers, if they have a radius, and data labels. */
function drawPoints(
  chart: Chart,
  plot: Plot,
  points: readonly Point[],
  series: SeriesPaint,
  radius: number,
  label: (row: number) => string,
): void {
  const { sketch, attributes } = chart;
  points.forEach(([x, y], row) => {
    if (!plot.holds([x, y])) return;
    if (radius > 0) sketch.marker([x, y], series, radius);
    const isAtEdge = x - plot.area.x < sketch.size;
    if (attributes.dataLabels) sketch.pointLabel([x, y], radius, label(row), isAtEdge ? 'start' : 'middle');
  });
}

export function plotLines(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, attributes, data } = chart;
  const { series, spread, write } = spansOf(attributes.type, data);
  const plot = new Plot(chart, room, data.rows.length > 12 ? 'points' : 'bands', spread);
  const spacing = plot.area.width / data.rows.length;
  const radius = attributes.pointMarkers ? Math.max(Math.min(sketch.size / 3, spacing / 3), 1) : 0;
  plot.drawAxes();
  series.forEach((spans, i) => {
    const points = spans.map(({ to }, row): Point => [plot.x(row), plot.y(to)]);
    drawLine(chart, plot, points, sketch.theme.series(i));
    drawPoints(chart, plot, points, sketch.theme.series(i), radius, (row) => write(spans[row]!.value));
  });
  return plot.area;
}

export function plotAreas(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, attributes, data } = chart;
  const { series, stacked, spread, write } = spansOf(attributes.type, data);
  const plot = new Plot(chart, room, 'points', spread);
  const { x, width } = plot.area;
  const layers = series.map((spans, i) => {
    const edge = (side: 'from' | 'to'): Point[] => spans.map((span, row) => [plot.x(row), plot.y(span[side])]);
    const bulk = spans.reduce((sum, { value }) => sum + Math.abs(value), 0);
    return { spans, top: edge('to'), base: edge('from'), bulk, paint: sketch.theme.series(i) };
  });
  // One row alone has no width, so it is shown as a level.
  const widened = (edge: Point[]): Point[] => (edge.length === 1 ? horizontal(edge[0]![1], x, x + width) : edge);
  for (const { top, base, paint } of stacked ? layers : layers.toSorted((a, b) => b.bulk - a.bulk)) {
    const outline = cutAtEdges(plot, [...widened(top), ...widened(base).toReversed()]);
    const clamped = outline.map(([at, y]): Point => [at, plot.clamp(y)]);
    sketch.shape(clamped, paint, stacked ? { parted: true } : { shade: PALE });
  }
  plot.drawAxes();
  for (const { spans, top, paint } of layers) {
    if (!stacked || attributes.solid) drawLine(chart, plot, widened(top), paint);
    drawPoints(chart, plot, top, paint, 0, (row) => write(spans[row]!.value));
  }
  return plot.area;
}

export function plotScatter(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, data } = chart;
  const [xs, ys] = [0, 1].map((side) => data.rows.flatMap((row) => row.filter((_, i) => i % 2 === side)));
  const plot = new Plot(chart, room, { values: xs!, fromZero: false }, { values: ys!, fromZero: false });
  const write = figureWriter(ys!);
  plot.drawAxes();
  for (let i = 0; i < data.seriesCount; i++) {
    const points = data.rows.map((row): Point => [plot.x(row[2 * i]!), plot.y(row[2 * i + 1]!)]);
    drawPoints(chart, plot, points, sketch.theme.series(i), sketch.size * 0.38, (row) =>
      write(data.rows[row]![2 * i + 1]!),
    );
  }
  return plot.area;
}

/** A stroke from low to high, with the close as a tick to the right and the open as one to the left. */
export function plotHighLowClose(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, attributes, data } = chart;
  const values = data.rows.flat();
  const plot = new Plot(chart, room, 'bands', { values, fromZero: false });
  const reach = Math.min((plot.area.width / data.rows.length) * 0.3, sketch.size * 0.7);
  const write = figureWriter(values);
  const paint = sketch.theme.series(0);
  plot.drawAxes();
  data.rows.forEach((row, i) => {
    const x = plot.x(i);
    const [high, low, close, open] = row.map((value) => plot.y(value)) as [number, number, number, number?];
    drawLine(chart, plot, vertical(x, high, low), paint);
    drawLine(chart, plot, horizontal(close, x, x + reach), paint);
    if (open !== undefined) drawLine(chart, plot, horizontal(open, x - reach, x), paint);
    if (attributes.dataLabels) drawPoints(chart, plot, [[x, high]], paint, 0, () => write(row[2]!));
  });
  return plot.area;
}
