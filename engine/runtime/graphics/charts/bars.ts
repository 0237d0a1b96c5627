import { scaleBand } from 'd3-scale';
import type { Rectangle } from '../../../pages/geometry';
import { cornersOf, type Point } from '../shapes';
import type { ChartType } from './attributes';
import type { Chart } from './chart';
import { textWidth } from './lettering';
import { Plot } from './plot';
import { DATA_LABEL_SCALE, type Sketch } from './sketch';
import { spansOf } from './spans';
import type { SeriesPaint } from './theme';

interface Bar extends Rectangle {
  readonly series: SeriesPaint;
  readonly value: number;
}

/** The share of its row's band that a group of bars takes. */
const GROUP_SHARE = 0.72;
const MAX_BAR_WIDTH = 48;
/** How far each overlapped bar stands out from the one before. */
const OVERLAP_STEP = 0.5;
/** Stretches the axis, so that labels past the bars' ends stay in the plot. */
const LABEL_HEADROOM = 1.12;

/** The width of the bars, and each series' left edge from the middle of the band. */
function arrange(type: ChartType, slots: number, band: number): { width: number; left(slot: number): number } {
  if (type === 'histogram') return { width: band / slots, left: (slot) => (slot / slots - 0.5) * band };
  const group = Math.min(band * GROUP_SHARE, slots * MAX_BAR_WIDTH);
  if (type === 'overlapped-bar') {
    const width = group / (1 + (slots - 1) * OVERLAP_STEP);
    return { width, left: (slot) => slot * width * OVERLAP_STEP - group / 2 };
  }
  const bands = scaleBand([...Array(slots).keys()], [-group / 2, group / 2]).paddingInner(slots > 1 ? 0.1 : 0);
  return { width: bands.bandwidth(), left: (slot) => bands(slot)! };
}

/** The top and the side that make a bar a block. */
function drawDepth(sketch: Sketch, bar: Bar, depth: number): void {
  const [topLeft, topRight, bottomRight] = cornersOf(bar) as [Point, Point, Point];
  const behind = ([x, y]: Point): Point => [x + depth, y - depth * 0.7];
  sketch.shape([topLeft, behind(topLeft), behind(topRight), topRight], bar.series, { shade: -0.3 });
  sketch.shape([topRight, behind(topRight), behind(bottomRight), bottomRight], bar.series, { shade: 0.25 });
}

/** Where there is room. */
function labelInside(sketch: Sketch, bar: Bar, text: string): void {
  const size = sketch.size * DATA_LABEL_SCALE;
  if (bar.height < size || textWidth(text, size) > bar.width) return;
  const centre: Point = [bar.x + bar.width / 2, bar.y + bar.height / 2];
  sketch.text(centre, text, { scale: DATA_LABEL_SCALE, color: sketch.colorOn(bar.series) });
}

/** Past each bar's end. If one label is too wide, all are turned. */
function labelEnds(sketch: Sketch, bars: readonly Bar[], write: (value: number) => string, lift: number): void {
  const size = sketch.size * DATA_LABEL_SCALE;
  const vertical = bars.some(({ value, width }) => textWidth(write(value), size) > width + size / 4);
  const gap = vertical ? size / 3 : size * 0.75;
  for (const { x, y, width, height, value } of bars) {
    const anchor = !vertical ? 'middle' : value < 0 ? 'end' : 'start';
    const at: Point = [x + width / 2, value < 0 ? y + height + gap : y - gap - lift];
    sketch.text(at, write(value), { scale: DATA_LABEL_SCALE, color: sketch.theme.ink, vertical, anchor });
  }
}

export function plotBars(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, attributes, data } = chart;
  const { series, stacked, spread, write } = spansOf(attributes.type, data);
  const margin = attributes.dataLabels && !stacked ? LABEL_HEADROOM : 1;
  const values = attributes.type === 'floating-bar' ? spread.values : spread.values.map((value) => value * margin);
  const plot = new Plot(chart, room, 'bands', { ...spread, values });
  const { width, left } = arrange(attributes.type, stacked ? 1 : data.seriesCount, plot.area.width / data.rows.length);
  const bars = data.rows.flatMap((_, row) => {
    const group = series.map((spans, i): Bar => {
      const { from, to, value } = spans[row]!;
      const [start, end] = [plot.clamp(plot.y(from)), plot.clamp(plot.y(to))];
      const x = plot.x(row) + left(stacked ? 0 : i);
      return {
        x,
        y: Math.min(start, end),
        width,
        height: Math.abs(end - start),
        series: sketch.theme.series(i),
        value,
      };
    });
    // Each block must cover the top of the one that it stands on.
    return stacked ? group.sort((a, b) => b.y - a.y) : group;
  });
  const depth = attributes.solid ? Math.min(width * 0.3, sketch.size * 0.8) : 0;
  const touching = stacked || attributes.type === 'histogram' || attributes.type === 'overlapped-bar';
  for (const bar of bars.filter(({ height }) => height > 0)) {
    if (depth > 0) drawDepth(sketch, bar, depth);
    sketch.shape(cornersOf(bar), bar.series, { parted: touching && depth === 0 && Math.min(width, bar.height) > 2 });
  }
  plot.drawAxes();
  if (attributes.dataLabels && stacked) for (const bar of bars) labelInside(sketch, bar, write(bar.value));
  else if (attributes.dataLabels) labelEnds(sketch, bars, write, depth * 0.7);
  return plot.area;
}
