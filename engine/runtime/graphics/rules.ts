import type { Value } from '../../base/values/value';
import { WHITE } from '../../pages/colors';
import { BLACK } from '../../pages/geometry';
import type { Color, PathStep } from '../../pages/page';
import type { CommandArguments } from '../arguments';
import type { ReportCanvas } from '../report-canvas';
import { blend, type ColorMap } from './colors';
import { GraphicsOptions, numberOf, within } from './options';
import { placeCells } from './placement';
import { Ellipse, polyline, type ShapePaint } from './shapes';

const DEFAULT_RULE = 2;
const MAX_RULE = 32767;
const DECIPOINTS_PER_POINT = 10;

/** GRAPHIC and DRAW: boxes, lines and ovals on the grid. */
export class Rules {
  lineColor: Color | null = BLACK;
  fillColor: Color | null = null;

  constructor(
    private readonly canvas: ReportCanvas,
    private readonly colors: ColorMap,
  ) {}

  graphicBox(args: CommandArguments): void {
    const [depth, rule, shading = 0] = args.operands;
    const percent = within(numberOf(shading, 'shading'), 'shading', 0, 100);
    const fill = percent === 0 ? this.fillColor : blend(WHITE, BLACK, percent / 100);
    this.box(args, args.spot.width, numberOf(depth, 'depth'), paintOf(rule, this.lineColor, fill));
  }

  graphicLine(args: CommandArguments, direction: 'across' | 'down'): void {
    const paint = paintOf(args.operands[0], this.lineColor, null);
    if (direction === 'across') this.line(args, args.spot.width, 0, paint);
    else this.line(args, 0, args.spot.width, paint);
  }

  draw(args: CommandArguments): void {
    const options = new GraphicsOptions('draw', args.options);
    const type = options.choice('type', ['box', 'horz-line', 'vert-line', 'line', 'oval']) ?? options.missing('type');
    const columns = options.number('width') ?? args.spot.width;
    const lines = options.number('height');
    const rule = options.values('rule')?.[0];
    const stroke = this.colorOption(options, 'line-color', this.lineColor);
    const closed = paintOf(rule, stroke, this.colorOption(options, 'fill-color', this.fillColor));
    const open = paintOf(rule, stroke, null);
    if (type === 'box') this.box(args, columns, lines ?? 1, closed);
    else if (type === 'oval') this.oval(args, columns, lines ?? 1, closed);
    else if (type === 'horz-line') this.line(args, columns, 0, open);
    else if (type === 'vert-line') this.line(args, 0, lines ?? columns, open);
    else this.lineTo(args, options.pair('end-point') ?? options.missing('end-point'), open);
  }

  private colorOption(options: GraphicsOptions, name: string, fallback: Color | null): Color | null {
    const values = options.values(name);
    return values ? this.colors.find(values) : fallback;
  }

  private box({ spot, place }: CommandArguments, columns: number, lines: number, paint: ShapePaint): void {
    const { x, y, width, height } = placeCells(this.canvas, spot, columns, lines);
    const area = { x: x + Math.min(width, 0), y: y + Math.min(height, 0) };
    this.canvas.add({
      kind: 'box',
      ...area,
      width: Math.abs(width),
      height: Math.abs(height),
      ...paint,
      source: place,
    });
  }

  private oval(args: CommandArguments, columns: number, lines: number, paint: ShapePaint): void {
    this.path(args, new Ellipse(placeCells(this.canvas, args.spot, columns, lines)).outline(), paint);
  }

  /** A line starts at the bottom of its cell, so that a horizontal one underlines that line's text. */
  private line(args: CommandArguments, columns: number, lines: number, paint: ShapePaint): void {
    const { x, y, width, height } = placeCells(this.canvas, args.spot, columns, lines);
    const top = y + this.canvas.layout.lineHeight;
    const steps = polyline([
      [x, top],
      [x + width, top + height],
    ]);
    this.path(args, steps, paint);
  }

  private lineTo(args: CommandArguments, [endLine, endColumn]: [number, number], paint: ShapePaint): void {
    const { line, column } = this.canvas.moveTo(args.spot);
    const here = { line: 0, lineIsRelative: true, column: 0, columnIsRelative: true, width: 0 };
    this.line({ ...args, spot: here }, endColumn - column, endLine - line, paint);
  }

  private path({ place }: CommandArguments, steps: PathStep[], paint: ShapePaint): void {
    this.canvas.add({ kind: 'path', steps, ...paint, source: place });
  }
}

function paintOf(rule: Value | undefined, stroke: Color | null, fill: Color | null): ShapePaint {
  const decipoints = rule === undefined ? DEFAULT_RULE : within(numberOf(rule, 'rule'), 'rule', 0, MAX_RULE);
  return {
    ...(fill !== null && { fill }),
    ...(stroke !== null && decipoints > 0 && { stroke, strokeWidth: decipoints / DECIPOINTS_PER_POINT }),
  };
}
