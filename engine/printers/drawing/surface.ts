import type { Place } from '../../base/messages/diagnostic';
import { channelsOf } from '../../pages/colors';
import type { Color, ImageItem, Item, PathStep, TextStyle } from '../../pages/page';
import type { Font } from '../fonts';

/** Text in one font, from the left end of its baseline. */
export interface TextRun {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly font: Font;
  readonly style: TextStyle;
  readonly source: Place | undefined;
  /** It reads from the bottom upwards. */
  readonly vertical?: boolean;
  /** Given when something else was placed by it: a frame, an underline, a link or the run's own anchor. */
  readonly width?: number;
}

/** Filled by the nonzero rule and then stroked, with butt caps. */
export interface Shape {
  readonly steps: readonly PathStep[];
  readonly fill: Color | undefined;
  readonly stroke: Color | undefined;
  readonly strokeWidth: number;
  /** Boxes have sharp corners; other paths have round ones. */
  readonly isBox: boolean;
  /** The chart's series that the fill stands for. */
  readonly series?: number;
}

/** One page of a graphical printer or of the screen. Coordinates are points from the top left corner of the paper. */
export interface Surface {
  /** In points. */
  measure(run: TextRun): number;
  /** The width of every ASCII character in this style, if all have the same. Without it, no runs are joined. */
  fixedWidth?(font: Font, style: TextStyle): number | undefined;
  /** Whether it knows a font whose number SQR does not define. Without it, the ini file's `[Fonts]` decides. */
  knowsFont?(font: Font): boolean;
  text(run: TextRun): void;
  shape(shape: Shape): void;
  /** False if it cannot show the image. */
  image(item: ImageItem): boolean;
  /** CODE-PRINTER text. `at` is an empty run at its cell, in the style of the next text, which the code may then change. */
  code?(text: string, at: TextRun): void;
  /** What is drawn next belongs to this item. */
  startItem?(item: Item): void;
}

/** A number for a page description: a thousandth of a point is finer than any printer. */
export function short(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** The operands of a colour in PDF and PostScript. */
export function colorOperands(color: Color): string {
  return channelsOf(color)
    .map((channel) => short(channel / 255))
    .join(' ');
}

const pathOperators = { M: 'm', L: 'l', C: 'c', Z: 'h' } as const;

/** A path in PDF's operators, which our PostScript defines too. */
export function pathOperations(steps: readonly PathStep[], place: (x: number, y: number) => string): string {
  let text = '';
  for (const [kind, ...values] of steps) {
    for (let at = 0; at < values.length; at += 2) text += `${place(values[at]!, values[at + 1]!)} `;
    text += `${pathOperators[kind]}\n`;
  }
  return text;
}
