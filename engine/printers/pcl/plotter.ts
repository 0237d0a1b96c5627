import { brightness, channelsOf } from '../../pages/colors';
import type { Color, PathStep } from '../../pages/page';
import type { Shape } from '../drawing/surface';

/** HP-GL/2 has 1016 units to the inch. */
const UNITS_A_POINT = 1016 / 72;
const MILLIMETRES_A_POINT = 25.4 / 72;
const Join = { mitred: 1, round: 4 } as const;
const NONZERO_WINDING = 1;

/**
 * A LaserJet has too few grays to tell a chart's series apart, so all but the first get lines over their gray.
 * Each is a fill type (3 parallel, 4 crossed), a spacing in plotter units and an angle.
 */
const PATTERNS: readonly (string | undefined)[] = [
  undefined,
  '3,70,45',
  '4,90,0',
  '3,70,135',
  '4,90,45',
  '3,60,0',
  '3,60,90',
  '3,35,45',
  '4,45,0',
  '3,35,135',
  '4,45,45',
  '3,120,0',
];
/** In millimetres. */
const PATTERN_PEN = 0.2;
/** In percent. Black lines would be lost on a darker gray. */
const DARKEST_GROUND = 55;

/** From the page's coordinates to points from the lower left corner of the picture frame. */
export type ToFrame = (x: number, y: number) => readonly [x: number, y: number];

/** How much black a monochrome printer needs for a colour, in percent. */
export function darkness(color: Color): number {
  return Math.round(100 - brightness(...channelsOf(color)) / 2.55);
}

/** A shape in HP-GL/2. */
export function plotShape(
  { steps, fill, stroke, strokeWidth, isBox, series }: Shape,
  toFrame: ToFrame,
  inColor: boolean,
): string {
  let commands = '';
  if (fill !== undefined) {
    const pattern = inColor || series === undefined ? undefined : PATTERNS[series % PATTERNS.length];
    const ground = pattern ? `SP1;FT10,${Math.min(darkness(fill), DARKEST_GROUND)};` : pen(fill, 'FT', inColor);
    commands += `${ground}${trace(steps, toFrame, true)}FP${NONZERO_WINDING};`;
    if (pattern) commands += `SV;PW${PATTERN_PEN};FT${pattern};FP${NONZERO_WINDING};`;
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
