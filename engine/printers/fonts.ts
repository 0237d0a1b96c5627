import type { IniSection } from '../base/settings/settings';
import type { FontChoice, PrinterDeclaration, PrinterType, ReportInfo, TextStyle } from '../pages/page';

/** The families that every PDF reader has. Any other font is measured and drawn as the nearest of these. */
export type CoreFamily = 'Courier' | 'Helvetica' | 'Times' | 'Symbol' | 'ZapfDingbats';

export interface Font {
  /** SQR's number, as the program chose it. */
  readonly number: number;
  /** SQR itself gives the number a typeface. Any other number needs an entry in the ini file. */
  readonly isStandard: boolean;
  /** The typeface that the number stands for, such as `Palatino`. */
  readonly typeface: Typeface;
  readonly family: CoreFamily;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly size: number;
  /** The horizontal scale that makes `family` as wide as `typeface`: below 1 for Helvetica Narrow. */
  readonly stretch: number;
  /** What the screen and Windows' printers show in its place. */
  readonly named: NamedFace | undefined;
}

const families = {
  Courier: 'Courier',
  Helvetica: 'Helvetica',
  Times: 'Times',
  Symbol: 'Symbol',
  ZapfDingbats: 'ZapfDingbats',
  AvantGarde: 'Helvetica',
  Bookman: 'Times',
  'Helvetica-Narrow': 'Helvetica',
  NewCenturySchlbk: 'Times',
  Palatino: 'Times',
  ZapfChancery: 'Times',
} as const satisfies Record<string, CoreFamily>;

export type Typeface = keyof typeof families;

type Face = readonly [typeface: Typeface, style?: 'bold' | 'italic' | 'bold italic'];

const faces: Readonly<Record<number, Face>> = {
  3: ['Courier'],
  4: ['Helvetica'],
  5: ['Times'],
  6: ['AvantGarde'],
  8: ['Palatino'],
  11: ['Symbol'],
  12: ['ZapfDingbats'],
  17: ['ZapfChancery', 'italic'],
  18: ['Bookman'],
  23: ['NewCenturySchlbk'],
  30: ['Courier', 'italic'],
  31: ['Helvetica', 'italic'],
  32: ['Times', 'italic'],
  33: ['AvantGarde', 'bold'],
  34: ['AvantGarde', 'italic'],
  35: ['AvantGarde', 'bold italic'],
  36: ['Palatino', 'italic'],
  37: ['NewCenturySchlbk', 'italic'],
  38: ['Helvetica-Narrow'],
  39: ['Helvetica-Narrow', 'italic'],
  40: ['Bookman', 'bold'],
  41: ['Bookman', 'italic'],
  42: ['Bookman', 'bold italic'],
};

const DEFAULT_FONT = 3;
const DEFAULT_POINT_SIZE = 12;
const NARROW_STRETCH = 0.82;

/** The bold face of font n is numbered n times this. */
export const BOLD_FACTOR = 100;

/** The width of every Courier character, as a share of the point size. */
export const COURIER_WIDTH = 0.6;

/**
 * The DECLARE-PRINTER that applies to a type. SQR has none for PDF or the screen (`WP`), so these borrow the font
 * of another: a report laid out for 7-point PostScript would be unreadable at the default 12.
 */
export function declarationFor(info: ReportInfo, type: PrinterType): PrinterDeclaration | undefined {
  const borrowed: PrinterType[] = type === 'PD' || type === 'WP' ? ['PD', 'WP', 'PS', 'HP', info.printerType] : [];
  const lenders = type === 'EH' ? (['HT'] as const) : borrowed;
  return [type, ...lenders].flatMap((wanted) => info.printers.filter((printer) => printer.type === wanted))[0];
}

/** The font of a text run, given the declaration that `declarationFor` chose and the ini file's `[Fonts]`. */
export function fontOf(style: TextStyle, declared: FontChoice | undefined, iniFonts?: IniSection): Font {
  const number = style.font ?? declared?.font ?? DEFAULT_FONT;
  const plainFace = faces[number];
  const boldFace = faces[number / BOLD_FACTOR];
  const proportional = (style.fontType ?? declared?.fontType) === 'proportional';
  const [typeface, faceStyle = ''] = plainFace ?? boldFace ?? [proportional ? 'Helvetica' : 'Courier'];
  return {
    number,
    isStandard: (plainFace ?? boldFace) !== undefined,
    typeface,
    family: families[typeface],
    bold: style.bold === true || boldFace !== undefined || faceStyle.includes('bold'),
    italic: style.italic === true || faceStyle.includes('italic'),
    size: style.pointSize ?? declared?.pointSize ?? DEFAULT_POINT_SIZE,
    stretch: typeface === 'Helvetica-Narrow' ? NARROW_STRETCH : 1,
    named: namedFace(number, iniFonts),
  };
}

/** The name of the font among PDF's standard 14, such as `Times-BoldItalic`. */
export function coreFontName({ family, bold, italic }: Pick<Font, 'family' | 'bold' | 'italic'>): string {
  if (family === 'Symbol' || family === 'ZapfDingbats') return family;
  const face = (bold ? 'Bold' : '') + (italic ? (family === 'Times' ? 'Italic' : 'Oblique') : '');
  if (face === '') return family === 'Times' ? 'Times-Roman' : family;
  return `${family}-${face}`;
}

/** Each list holds fonts with the core font's widths, so that a browser sets a line as PDF and PostScript do. */
const cssFamilies: Readonly<Record<CoreFamily, string>> = {
  Courier: '"Courier New", "Liberation Mono", Cousine, "Nimbus Mono PS", Courier, monospace',
  Helvetica: 'Arial, Helvetica, "Liberation Sans", Arimo, "Nimbus Sans", sans-serif',
  Times: '"Times New Roman", Times, "Liberation Serif", Tinos, "Nimbus Roman", serif',
  Symbol: 'Symbol, "Standard Symbols PS", serif',
  ZapfDingbats: '"Zapf Dingbats", D050000L, serif',
};

export interface ScreenFont {
  /** A CSS `font-family` value. Names are in double quotes. */
  readonly family: string;
  readonly bold: boolean;
}

export interface NamedFace {
  readonly name: string;
  readonly isProportional: boolean;
  readonly bold: boolean;
}

/** The font's entry in the ini file's `[Fonts]` section: `number=face,style[,bold]`. */
function namedFace(number: number, iniFonts: IniSection | undefined): NamedFace | undefined {
  const [face = '', spacing = '', weight = ''] = (iniFonts?.get(String(number)) ?? '').split(',');
  const name = face.replace(/[^\p{L}\p{N} ._-]/gu, '').trim();
  return name === '' ? undefined : { name, isProportional: /^\s*p/i.test(spacing), bold: weight.trim() !== '' };
}

/** For the viewer and HTML. */
export function screenFont(font: Font): ScreenFont {
  const { named } = font;
  if (!named) return { family: cssFamilies[font.family], bold: font.bold };
  const proportional = font.family === 'Courier' ? 'Helvetica' : font.family;
  const fallback = cssFamilies[named.isProportional ? proportional : 'Courier'];
  return { family: `"${named.name}", ${fallback}`, bold: font.bold || named.bold };
}
