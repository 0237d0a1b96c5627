import { loadPackage } from '../../base/package';
import { coreFontName, type CoreFamily, type Font } from '../fonts';
import { distinctWinAnsiCodes, winAnsiCode } from './win-ansi';

interface Metrics {
  readonly glyphNames: string;
  readonly glyphWidths: readonly number[];
  /** Only Symbol and ZapfDingbats have codes of their own. */
  readonly glyphCodes?: readonly number[];
}

type Look = Pick<Font, 'family' | 'bold' | 'italic'>;

/** pdfkit lists no glyph for these characters, or (for Ÿ) that of ÿ. Each gets the one listed for another. */
const BORROWED = { '\xa0': ' ', '\xad': '-', ÿ: 'Ÿ', Ÿ: 'Y' } as const;

/** One of the 14 fonts that readers and printers have, so it is never embedded. */
export class CoreFace {
  readonly kind = 'core';
  readonly name: string;
  readonly family: CoreFamily;
  /** Its codes pick symbols, not the characters of Windows-1252. */
  readonly isSymbolic: boolean;
  private widths: Map<number, number> | undefined;

  constructor(readonly look: Look) {
    this.name = coreFontName(look);
    this.family = look.family;
    this.isSymbolic = look.family === 'Symbol' || look.family === 'ZapfDingbats';
  }

  has(character: string): boolean {
    return winAnsiCode(character) !== undefined;
  }

  /** As a share of the point size. */
  advance(character: string): number {
    this.widths ??= byCode(this.name, (metrics) => metrics.glyphWidths);
    return (this.widths.get(winAnsiCode(character)!) ?? 0) / 1000;
  }
}

/** The look that a name such as `Times-BoldItalic` stands for, if it is a core font's. */
export function coreLookOf(name: string): Look | undefined {
  const family = /^(Courier|Helvetica|Times|Symbol|ZapfDingbats)\b/.exec(name)?.[1] as CoreFamily | undefined;
  const look = family && { family, bold: name.includes('Bold'), italic: /Italic|Oblique/.test(name) };
  return look && coreFontName(look) === name ? look : undefined;
}

/** PostScript's name for the glyph of each code of Windows-1252. */
export function winAnsiGlyphNames(): Map<number, string> {
  return byCode('Helvetica', (metrics) => metrics.glyphNames.split(' ')).set(winAnsiCode('Ÿ')!, 'Ydieresis');
}

function byCode<Value>(fontName: string, valuesOf: (metrics: Metrics) => readonly Value[]): Map<number, Value> {
  const metrics = loadPackage<Metrics>(`pdfkit/standard-fonts/${fontName.replace('-', '')}`);
  const values = valuesOf(metrics);
  const found = new Map((metrics.glyphCodes ?? distinctWinAnsiCodes()).map((code, index) => [code, values[index]!]));
  if (metrics.glyphCodes) return found;
  for (const [to, from] of Object.entries(BORROWED)) found.set(winAnsiCode(to)!, found.get(winAnsiCode(from)!)!);
  return found;
}
