import type { PathStep } from '../../../pages/page';
import { polyline, type Point } from '../shapes';

// Pages have no pattern fills and no dashes, so both are drawn as short plain lines.

/** Each is a spacing in points, then the slopes of its lines in degrees. */
const HATCHES: readonly (readonly number[])[] = [
  [4, 45],
  [5, 0, 90],
  [4, 135],
  [5, 45, 135],
  [3, 0],
  [3, 90],
  [2, 45],
  [2.5, 0, 90],
  [2, 135],
  [2.5, 45, 135],
  [6, 0],
  [6, 90],
];

/** Lengths in points of the line, then of the gap. */
const DASHES: readonly (readonly [number, number])[] = [
  [Infinity, 0],
  [6, 2.5],
  [1.5, 2],
  [11, 3],
];

function between([x1, y1]: Point, [x2, y2]: Point, share: number): Point {
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

function parallels(outline: readonly Point[], spacing: number, degrees: number): PathStep[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const across = ([x, y]: Point): number => (x * sin + y * cos) / spacing;
  const along = ([x, y]: Point): number => x * cos - y * sin;
  const crossings = new Map<number, Point[]>();
  outline.forEach((from, i) => {
    const to = outline[(i + 1) % outline.length]!;
    const [start, end] = [across(from), across(to)];
    for (let line = Math.ceil(Math.min(start, end)); line < Math.max(start, end); line++) {
      if (!crossings.has(line)) crossings.set(line, []);
      crossings.get(line)!.push(between(from, to, (line - start) / (end - start)));
    }
  });
  return [...crossings.values()].flatMap((points) =>
    points.sort((a, b) => along(a) - along(b)).map(([x, y], i): PathStep => [i % 2 === 0 ? 'M' : 'L', x, y]),
  );
}

/** The lines that fill a polygon with a series' pattern. */
export function hatch(outline: readonly Point[], series: number): PathStep[] {
  const [spacing, ...slopes] = HATCHES[series % HATCHES.length]!;
  return slopes.flatMap((degrees) => parallels(outline, spacing!, degrees));
}

/** A line through the points in a series' dashes. The first series has none. */
export function dash(points: readonly Point[], series: number): PathStep[] {
  const [on, off] = DASHES[series % DASHES.length]!;
  if (off === 0) return polyline(points);
  const steps: PathStep[] = [];
  let travelled = 0;
  points.slice(1).forEach((to, i) => {
    const from = points[i]!;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    for (let start = -(travelled % (on + off)); length > 0 && start < length; start += on + off) {
      const shares = [Math.max(start, 0) / length, Math.min(start + on, length) / length];
      if (shares[0]! < shares[1]!) steps.push(...polyline(shares.map((share) => between(from, to, share))));
    }
    travelled += length;
  });
  return steps;
}

/** The same line, with a point added wherever it crosses one of the two heights. */
export function splitAt(points: readonly Point[], heights: readonly [number, number]): Point[] {
  return points.flatMap((to, i) => {
    const from = points[i - 1] ?? to;
    const crossed = heights.filter((y) => (y - from[1]) * (y - to[1]) < 0);
    crossed.sort((a, b) => Math.abs(a - from[1]) - Math.abs(b - from[1]));
    return [...crossed.map((y): Point => [between(from, to, (y - from[1]) / (to[1] - from[1]))[0], y]), to];
  });
}
