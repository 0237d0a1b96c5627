import { pie } from 'd3-shape';
import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import type { Rectangle } from '../../../pages/geometry';
import { Ellipse, type Point } from '../shapes';
import type { Chart } from './chart';
import { figureWriter, widest } from './lettering';
import type { Sketch } from './sketch';
import type { SeriesPaint } from './theme';

interface Slice {
  readonly from: number;
  readonly to: number;
  readonly middle: number;
  /** The whole pie, moved if this slice is pulled out. */
  readonly disc: Ellipse;
  readonly series: SeriesPaint;
  readonly label: string;
}

/** Shares of the radius. */
const PULL = 0.1;
const THICKNESS = 0.16;
/** How much 3D-EFFECTS flattens the circle. */
const TILT = 0.62;
/** A degree: short enough for the rim to look round. */
const RIM_STEP = Math.PI / 180;

function rim(disc: Ellipse, from: number, to: number): Point[] {
  const count = Math.max(Math.ceil((to - from) / RIM_STEP), 1);
  return Array.from({ length: count + 1 }, (_, i) => disc.at(from + ((to - from) * i) / count));
}

function pulledOut({ attributes, data }: Chart, values: readonly number[]): boolean[] {
  const { explode } = attributes.pie;
  if (explode === 'use-3rd-data-column') return [...data.flagged];
  const chosen = explode === 'none' ? undefined : Math[explode](...values.filter((value) => value > 0));
  return values.map((value) => value === chosen);
}

function labelsOf({ attributes }: Chart, values: readonly number[]): string[] {
  const { quantities, percentages } = attributes.pie;
  const total = values.reduce((sum, value) => sum + value, 0);
  const write = figureWriter(values);
  return values.map((value) => {
    const share = `${((100 * value) / total).toFixed(1).replace(/\.0$/, '')}%`;
    if (quantities) return percentages ? `${write(value)} (${share})` : write(value);
    return percentages ? share : '';
  });
}

/** The outer wall of the front half, and the cut faces, which show where a slice is pulled out. */
function drawWalls(sketch: Sketch, slices: readonly Slice[], depth: number): void {
  const wall = (edge: Point[], series: SeriesPaint): void =>
    sketch.shape([...edge, ...edge.toReversed().map(([x, y]): Point => [x, y + depth])], series, { shade: 0.25 });
  const backToFront = slices.toSorted((a, b) => Math.cos(b.middle) - Math.cos(a.middle));
  for (const { disc, from, to, series } of backToFront) {
    for (const angle of [from, to]) wall([disc.at(0, 0), disc.at(angle)], series);
  }
  for (const { disc, from, to, series } of backToFront) {
    const [start, end] = [Math.max(from, Math.PI / 2), Math.min(to, Math.PI * 1.5)];
    if (start < end) wall(rim(disc, start, end), series);
  }
}

/** Moves heights, which are in order, apart until their labels no longer touch. */
function spreadOut(heights: readonly number[], spacing: number, top: number, bottom: number): number[] {
  const moved = [...heights];
  for (let i = 0; i < moved.length; i++) moved[i] = Math.max(moved[i]!, (moved[i - 1] ?? top - spacing) + spacing);
  for (let i = moved.length - 1; i >= 0; i--)
    moved[i] = Math.min(moved[i]!, (moved[i + 1] ?? bottom + spacing) - spacing);
  return moved;
}

function drawLabels(sketch: Sketch, slices: readonly Slice[], room: Rectangle, radius: number, depth: number): void {
  const { size, theme } = sketch;
  const spacing = size * 1.2;
  for (const side of [1, -1]) {
    const onSide = slices.filter(({ middle, label }) => label !== '' && (middle <= Math.PI ? 1 : -1) === side);
    const largest = onSide.sort((a, b) => b.to - b.from - (a.to - a.from)).slice(0, Math.floor(room.height / spacing));
    const shown = largest.sort((a, b) => side * (a.middle - b.middle));
    const anchorOf = ({ disc, middle }: Slice, reach: number): Point => {
      const [x, y] = disc.at(middle, reach);
      return [x, y + (Math.cos(middle) < 0 ? depth : 0)];
    };
    const elbows = shown.map((slice) => anchorOf(slice, 1 + size / radius));
    const heights = spreadOut(
      elbows.map(([, y]) => y),
      spacing,
      room.y + size / 2,
      room.y + room.height - size / 2,
    );
    shown.forEach((slice, i) => {
      const y = heights[i]!;
      const { x: left, y: top, width, height } = slice.disc.bounds;
      // A label that has been moved must still clear the rim.
      const level = Math.max(Math.abs(y - top - (height + depth) / 2) - (size + depth) / 2, 0) / (height / 2);
      const clear = left + width / 2 + side * (radius * Math.sqrt(Math.max(1 - level ** 2, 0)) + size);
      const x = side * Math.max(side * elbows[i]![0], side * clear);
      sketch.rules([[anchorOf(slice, 1.02), [x, y], [x + (side * size) / 2, y]]], theme.axis);
      sketch.text([x + side * size * 0.8, y], slice.label, { anchor: side > 0 ? 'start' : 'end', color: theme.ink });
    });
  }
}

export function plotPie(chart: Chart, room: Rectangle): Rectangle {
  const { sketch, attributes, data } = chart;
  const values = data.rows.map((row) => row[0]!);
  const negative = values.find((value) => value < 0);
  if (negative !== undefined) throw new SqrError(graphicsMessages.chartNegative('PIE', negative));
  const labels = labelsOf(chart, values);
  const pulled = pulledOut(chart, values);
  const [tilt, thickness] = attributes.solid ? [TILT, THICKNESS] : [1, 0];
  const labelWidth = widest(labels, sketch.size);
  const [beside, above] = labelWidth === 0 ? [0, 0] : [labelWidth + 2 * sketch.size, 1.6 * sketch.size];
  const largest = Math.min(room.width / 2 - beside, (room.height - 2 * above) / (2 * tilt + thickness));
  const radius = Math.max(largest, Math.min(room.width, room.height) / 6) / (pulled.includes(true) ? 1 + PULL : 1);
  const depth = radius * thickness;
  const discAround = ([x, y]: Point): Ellipse =>
    new Ellipse({ x: x - radius, y: y - radius * tilt, width: 2 * radius, height: 2 * radius * tilt });
  const whole = discAround([room.x + room.width / 2, room.y + (room.height - depth) / 2]);

  const slices = pie<number>()
    .sortValues(null)(values)
    .map(({ startAngle: from, endAngle: to }, i): Slice => {
      const middle = (from + to) / 2;
      const disc = pulled[i] ? discAround(whole.at(middle, PULL)) : whole;
      return { from, to, middle, disc, series: sketch.theme.series(i), label: labels[i]! };
    })
    .filter(({ from, to }) => to > from);
  sketch.box(room, { fill: sketch.theme.items.plotareabackground });
  if (depth > 0) drawWalls(sketch, slices, depth);
  for (const { disc, from, to, series } of slices) {
    const centre = slices.length > 1 ? [disc.at(0, 0)] : [];
    sketch.shape([...centre, ...rim(disc, from, to)], series, { parted: true });
  }
  drawLabels(sketch, slices, room, radius, depth);
  return room;
}
