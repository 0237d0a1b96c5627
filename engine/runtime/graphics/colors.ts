import { SqrError } from '../../base/messages/diagnostic';
import { graphicsMessages } from '../../base/messages/graphics';
import type { Ini } from '../../base/settings/settings';
import type { Value } from '../../base/values/value';
import type { OptionList } from '../../compiler/check/declarations/options';
import { channelsOf, ColorNames, fromChannels, WHITE } from '../../pages/colors';
import type { Color } from '../../pages/page';
import { GraphicsOptions, numberOf, textOf } from './options';

const MIN_PALETTE_COLORS = 2;
const MAX_PALETTE_COLORS = 64;

/** `share` of the way from one colour to another. */
export function blend(from: Color, to: Color, share: number): Color {
  const target = channelsOf(to);
  return fromChannels(channelsOf(from).map((channel, i) => channel + (target[i]! - channel) * share));
}

function fromValues(values: readonly Value[]): Color {
  if (values.length !== 3) throw new SqrError(graphicsMessages.badColor());
  return fromChannels(values.map((value) => numberOf(value, 'r,g,b')));
}

/** A run's named colours and palettes. `null` is the colour `none`. */
export class ColorMap {
  readonly names: ColorNames;
  private readonly palettes = new Map<string, readonly (Color | null)[]>();

  constructor(ini: Ini) {
    this.names = new ColorNames(ini);
  }

  /** A name, or red, green and blue. */
  find(values: readonly Value[]): Color | null {
    return values.length === 1 ? this.names.find(textOf(values[0])) : fromValues(values);
  }

  declare(list: OptionList): void {
    for (const [name, values] of list) this.names.define(name.toLowerCase(), this.find(values));
  }

  alter(options: GraphicsOptions): void {
    const name = (options.text('name') ?? options.missing('name')).trim().toLowerCase();
    if (!this.names.has(name) && name !== 'default') throw new SqrError(graphicsMessages.undefinedColor(name));
    this.names.define(name, this.find(options.values('value') ?? options.missing('value')));
  }

  createPalette(list: OptionList): void {
    const options = new GraphicsOptions('create-color-palette', list);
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
}
