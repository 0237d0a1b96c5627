import { SqrError } from '../../base/messages/diagnostic';
import { graphicsMessages } from '../../base/messages/graphics';
import { BLACK } from '../../pages/geometry';
import type { Color } from '../../pages/page';
import type { Ini } from '../../base/settings/settings';
import type { Value } from '../../base/values/value';
import { numberOf, type OptionList, Options, textOf, within } from './options';

export const WHITE = 0xffffff;

const MIN_PALETTE_COLORS = 2;
const MAX_PALETTE_COLORS = 64;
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

export function channelsOf(color: Color): number[] {
  return [color >> 16, (color >> 8) & 0xff, color & 0xff];
}

function fromChannels(channels: readonly number[]): Color {
  return channels.reduce((color, channel) => (color << 8) | Math.round(channel), 0);
}

/** `share` of the way from one colour to another. */
export function blend(from: Color, to: Color, share: number): Color {
  const target = channelsOf(to);
  return fromChannels(channelsOf(from).map((channel, i) => channel + (target[i]! - channel) * share));
}

function fromValues(values: readonly Value[]): Color {
  if (values.length !== 3) throw new SqrError(graphicsMessages.badColor());
  return fromChannels(values.map((value) => within(numberOf(value, 'r,g,b'), 'r,g,b', 0, 255)));
}

/** A run's named colours and palettes. `null` is the colour `none`. */
export class ColorMap {
  private readonly named = new Map<string, Color | null>(Object.entries(STANDARD_COLORS));
  private readonly palettes = new Map<string, readonly (Color | null)[]>();

  constructor(ini: Ini) {
    for (const [name, text] of [...(ini.get('colors') ?? []), ...(ini.get('color map') ?? [])]) {
      const match = /^\(?\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)?$/.exec(text.trim());
      if (!match) throw new SqrError(graphicsMessages.badIniColor(name, text));
      this.define(name, fromValues(match.slice(1)));
    }
  }

  /** A name, or red, green and blue. An undefined name stands for the colour `default`. */
  find(values: readonly Value[]): Color | null {
    if (values.length !== 1) return fromValues(values);
    const name = textOf(values[0]).trim().toLowerCase();
    if (name === 'none') return null;
    const numbered = NUMBERED_NAME.exec(name);
    if (numbered) return fromValues(numbered.slice(1));
    const color = this.named.get(this.named.has(name) ? name : 'default');
    return color === undefined ? BLACK : color;
  }

  nameOf(color: Color | null | undefined): string {
    if (color === null || color === undefined) return 'none';
    for (const [name, value] of this.named) if (value === color) return name;
    return `RGB${channelsOf(color)
      .map((channel) => String(channel).padStart(3, '0'))
      .join('')}`;
  }

  declare(list: OptionList): void {
    for (const [name, values] of list) this.define(name.toLowerCase(), this.find(values));
  }

  alter(options: Options): void {
    const name = (options.text('name') ?? options.missing('name')).trim().toLowerCase();
    if (!this.named.has(name) && name !== 'default') throw new SqrError(graphicsMessages.undefinedColor(name));
    this.named.set(name, this.find(options.values('value') ?? options.missing('value')));
  }

  createPalette(list: OptionList): void {
    const options = new Options('create-color-palette', list);
    const name = options.text('name') ?? options.missing('name');
    const count = list.filter(([option]) => option !== 'name').length;
    const entries = Array.from({ length: count }, (_, i) => options.values(`color_${i + 1}`));
    if (count < MIN_PALETTE_COLORS || count > MAX_PALETTE_COLORS || entries.includes(undefined)) {
      throw new SqrError(graphicsMessages.badPalette(MIN_PALETTE_COLORS, MAX_PALETTE_COLORS));
    }
    this.palettes.set(
      name.toLowerCase(),
      entries.map((values) => this.find(values!)),
    );
  }

  palette(name: string): Color[] {
    const colors = this.palettes.get(name.toLowerCase());
    if (!colors) throw new SqrError(graphicsMessages.unknownPalette(name));
    return colors.map((color) => color ?? WHITE);
  }

  private define(name: string, color: Color | null): void {
    if (name === 'none' || NUMBERED_NAME.test(name)) throw new SqrError(graphicsMessages.reservedColor(name));
    this.named.set(name, color);
  }
}
