import { SqrError } from '../base/messages/diagnostic';
import { graphicsMessages } from '../base/messages/graphics';
import type { Ini } from '../base/settings/settings';
import { BLACK } from './geometry';
import type { Color } from './page';

export const WHITE = 0xffffff;

const MAX_CHANNEL = 255;
const NUMBERED_NAME = /^rgb(\d{3})(\d{3})(\d{3})$/;

/** SQR's green and lime are the reverse of CSS's. */
const STANDARD_COLORS = {
  black: BLACK,
  white: WHITE,
  gray: 0x808080,
  silver: 0xc0c0c0,
  red: 0xff0000,
  green: 0x00ff00,
  blue: 0x0000ff,
  yellow: 0xffff00,
  purple: 0x800080,
  olive: 0x808000,
  navy: 0x000080,
  aqua: 0x00ffff,
  lime: 0x008000,
  maroon: 0x800000,
  teal: 0x008080,
  fuchsia: 0xff00ff,
};

/** The red, green and blue of a colour, each from 0 to 255. */
export function channelsOf(color: Color): [red: number, green: number, blue: number] {
  return [color >> 16, (color >> 8) & 0xff, color & 0xff];
}

export function fromChannels(channels: readonly number[]): Color {
  const stray = channels.find((channel) => !(channel >= 0 && channel <= MAX_CHANNEL));
  if (stray !== undefined) throw new SqrError(graphicsMessages.outOfRange('R,G,B', stray, 0, MAX_CHANNEL));
  return channels.reduce((color, channel) => (color << 8) | Math.round(channel), 0);
}

/** SQR's colours, the ini file's and the program's, by their names in lower case. `null` is the colour `none`. */
export class ColorNames {
  private readonly colors = new Map<string, Color | null>(Object.entries(STANDARD_COLORS));

  constructor(ini: Ini) {
    for (const [name, text] of [...(ini.get('colors') ?? []), ...(ini.get('color map') ?? [])]) {
      const match = /^\(?\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)?$/.exec(text.trim());
      if (!match) throw new SqrError(graphicsMessages.badIniColor(name, text));
      this.define(name, fromChannels(match.slice(1).map(Number)));
    }
  }

  has(name: string): boolean {
    return this.colors.has(name);
  }

  define(name: string, color: Color | null): void {
    if (name === 'none' || NUMBERED_NAME.test(name)) throw new SqrError(graphicsMessages.reservedColor(name));
    this.colors.set(name, color);
  }

  /** An undefined name stands for the colour `default`. */
  find(given: string): Color | null {
    const name = given.trim().toLowerCase();
    if (name === 'none') return null;
    const numbered = NUMBERED_NAME.exec(name);
    if (numbered) return fromChannels(numbered.slice(1).map(Number));
    const color = this.colors.get(this.has(name) ? name : 'default');
    return color === undefined ? BLACK : color;
  }

  nameOf(color: Color | null | undefined): string {
    if (color === null || color === undefined) return 'none';
    for (const [name, value] of this.colors) if (value === color) return name;
    const digits = channelsOf(color).map((channel) => String(channel).padStart(3, '0'));
    return `RGB${digits.join('')}`;
  }
}

/** From 0 for black to 255 for white. */
export function brightness(red: number, green: number, blue: number): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}
