import { brightness, channelsOf, WHITE } from '../../../pages/colors';
import type { Color } from '../../../pages/page';
import { blend, type ColorMap } from '../colors';
import { keywordOf, type GraphicsOptions } from '../options';

/** Neighbours differ in lightness as well as hue, for photocopiers and colour-blind readers. */
const COLORS = [
  0x2f6fde, 0xf59e2b, 0x17a394, 0xe5566d, 0x7a5bd6, 0x8cc152, 0x1f3f77, 0x62c3ee, 0xb5562a, 0xe79ad0, 0x64748b,
  0xd9c53b,
];
const GREYS = [
  0x404040, 0xa6a6a6, 0x707070, 0xd0d0d0, 0x1a1a1a, 0x8c8c8c, 0x585858, 0xbcbcbc, 0x2e2e2e, 0xe2e2e2, 0x7e7e7e,
  0x999999,
];

const ITEMS = [
  'chartbackground',
  'chartforeground',
  'headerbackground',
  'headerforeground',
  'footerbackground',
  'footerforeground',
  'legendbackground',
  'legendforeground',
  'chartareabackground',
  'chartareaforeground',
  'plotareabackground',
  'plotareaforeground',
] as const;

/** How one series is painted. */
export interface SeriesPaint {
  readonly index: number;
  readonly color: Color;
  readonly texture: 'solid' | 'hatched' | 'outlined';
  /** Lines have to be told apart without colour. */
  readonly dashed: boolean;
}

export interface Theme {
  readonly ink: Color;
  /** Text that should not compete with the data. */
  readonly quiet: Color;
  readonly axis: Color;
  readonly grid: Color;
  /** ITEM-COLOR */
  readonly items: Partial<Record<(typeof ITEMS)[number], Color>>;
  series(index: number): SeriesPaint;
}

/** Whether white text reads better on it than dark text. */
export function isDark(color: Color): boolean {
  return brightness(...channelsOf(color)) < 150;
}

function readItemColors(options: GraphicsOptions, colors: ColorMap): Theme['items'] {
  const items: Theme['items'] = {};
  for (const [item, ...color] of options.all('item-color').reverse()) {
    items[keywordOf(item, 'item-color', ITEMS)] = colors.find(color) ?? undefined;
  }
  return items;
}

/** In colour, unless the program asks for another fill or declares a printer that has none. */
export function readTheme(options: GraphicsOptions, colors: ColorMap, printerHasColor: boolean | undefined): Theme {
  const fill = options.choice('fill', ['grayscale', 'color', 'cross-hatch', 'none']) ?? 'color';
  const paletteName = options.text('color-palette');
  const inColor = fill === 'color' && printerHasColor !== false;
  const items = readItemColors(options, colors);
  const ink = items.chartforeground ?? (inColor ? 0x1c2433 : 0x1f1f1f);
  const paper = items.chartbackground ?? WHITE;
  const texture = fill === 'cross-hatch' ? 'hatched' : fill === 'none' ? 'outlined' : 'solid';
  const standard = texture !== 'solid' ? [ink] : inColor ? COLORS : GREYS;
  const palette = paletteName === undefined ? standard : colors.palette(paletteName);
  const dashed = !inColor && paletteName === undefined;
  return {
    ink,
    quiet: blend(ink, paper, 0.3),
    axis: blend(ink, paper, 0.58),
    grid: items.plotareaforeground ?? blend(ink, paper, 0.88),
    items,
    series: (index) => ({ index, color: palette[index % palette.length]!, texture, dashed }),
  };
}
