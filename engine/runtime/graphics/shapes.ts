import type { Rectangle } from '../../pages/geometry';
import type { BoxItem, PathStep } from '../../pages/page';

export type ShapePaint = Pick<BoxItem, 'fill' | 'stroke' | 'strokeWidth'>;

/** In points from the top left corner of the paper. */
export type Point = readonly [x: number, y: number];

export function polyline(points: readonly Point[]): PathStep[] {
  return points.map(([x, y], i) => [i === 0 ? 'M' : 'L', x, y]);
}

export function horizontal(y: number, fromX: number, toX: number): Point[] {
  return [fromX, toX].map((x) => [x, y]);
}

export function vertical(x: number, fromY: number, toY: number): Point[] {
  return [fromY, toY].map((y) => [x, y]);
}

export function polygon(points: readonly Point[]): PathStep[] {
  return [...polyline(points), ['Z']];
}

export function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function inset({ x, y, width, height }: Rectangle, margin: number): Rectangle {
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
}

/** The ellipse that fills a rectangle. Its angles are radians, clockwise from the top. */
export class Ellipse {
  constructor(readonly bounds: Rectangle) {}

  /** `reach` is 0 at the centre and 1 on the rim. */
  at(angle: number, reach = 1): Point {
    const { x, y, width, height } = this.bounds;
    return [x + (width / 2) * (1 + reach * Math.sin(angle)), y + (height / 2) * (1 - reach * Math.cos(angle))];
  }

  /** A curve for each quarter of the rim. */
  outline(): PathStep[] {
    const sweep = Math.PI / 2;
    const handle = (4 / 3) * Math.tan(sweep / 4);
    const [turn, reach] = [Math.atan(handle), Math.hypot(1, handle)];
    const curves = Array.from({ length: 4 }, (_, i): PathStep => {
      const [start, end] = [i * sweep, (i + 1) * sweep];
      return ['C', ...this.at(start + turn, reach), ...this.at(end - turn, reach), ...this.at(end)];
    });
    return [['M', ...this.at(0)], ...curves, ['Z']];
  }
}
