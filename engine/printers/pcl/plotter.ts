import { brightness, channelsOf } from '../../pages/colors';
import type { Color, PathStep } from '../../pages/page';
import type { Shape } from '../drawing/surface';

/** HP-GL/2 has 1016 units to the inch. */
const UNITS_A_POINT = 1016 / 72;
const MILLIMETRES_A_POINT = 25.4 / 72;
const Join = { mitred: 1, round: 4 } as const;
const NONZERO_WINDING = 1;

/** From the page's coordinates to points from the lower left corner of the picture frame. */
export type ToFrame = (x: number, y: number) => readonly [x: number, y: number];

/** How much black a monochrome printer needs for a colour, in percent. */
export function darkness(color: Color): number {
  return Math.round(100 - brightness(...channelsOf(color)) / 2.55);
}

/** A shape in HP-GL/2. */
export function plotShape(
  { steps, fill, stroke, strokeWidth, isBox }: Shape,
  toFrame: ToFrame,
  inColor: boolean,
): string {
  let commands = '';
  if (fill !== undefined) {
    commands += `${pen(fill, 'FT', inColor)}${trace(steps, toFrame, true)}FP${NONZERO_WINDING};`;
  }
  if (stroke !== undefined) {
    const line = `PW${(strokeWidth * MILLIMETRES_A_POINT).toFixed(3)};LA1,1,2,${isBox ? Join.mitred : Join.round};`;
    // Going round a polygon joins the last corner too, but would close an open line.
    const isClosed = steps.every((step, at) => step[0] === 'Z' || (steps[at + 1]?.[0] ?? 'M') !== 'M');
    commands += `${pen(stroke, 'SV', inColor)}${line}${trace(steps, toFrame, isClosed)}${isClosed ? 'EP;' : 'PU;'}`;
  }
  return commands;
}

/** `shading` is the command that sets a gray: FT for areas, SV for lines. */
function pen(color: Color, shading: 'FT' | 'SV', inColor: boolean): string {
  if (inColor) return `PC1,${channelsOf(color).join(',')};SP1;${shading};`;
  const percent = darkness(color);
  if (percent === 0 || percent === 100) return `SP${percent / 100};${shading};`;
  return `SP1;${shading}${shading === 'FT' ? 10 : 1},${percent};`;
}

function trace(steps: readonly PathStep[], toFrame: ToFrame, asPolygon: boolean): string {
  let commands = '';
  let start = '';
  for (const [kind, ...values] of steps) {
    const points = values.flatMap((x, at) => (at % 2 === 0 ? toFrame(x, values[at + 1]!) : []));
    const operands = points.map((value) => Math.round(value * UNITS_A_POINT)).join(',');
    if (kind === 'M') {
      commands += !asPolygon ? `PU${operands};` : start === '' ? `PU${operands};PM0;` : `PM1;PU${operands};`;
      start = operands;
    } else {
      commands += kind === 'C' ? `PD;BZ${operands};` : `PD${kind === 'Z' ? start : operands};`;
    }
  }
  return asPolygon ? `${commands}PM2;PU;` : commands;
}

/** A plot file without the escape sequences and page feeds that a driver wraps it in. */
export function plainPlot(file: Buffer): string {
  return file
    .toString('latin1')
    .replace(/@PJL[^\n]*/g, '')
    .replace(/\x1b(\.[@-Z()]([\d;]*:)?|[!-/][`-~\d.+-]*[@-^]|.?)/g, '')
    .replace(/(?<![A-Z])PG\d*;/g, '');
}
