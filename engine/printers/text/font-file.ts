import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Font as Typeface, Glyph } from 'fontkit';
import { loadPackage, packageRoot } from '../../base/package';
import { remembered } from '../../base/remembered';
import type { PathStep } from '../../pages/page';
import type { Font } from '../fonts';

const MAX_FONT_BYTES = 128 << 20;

/** A run may write thousands of reports in the same fonts. */
const openFiles = new Map<string, FontFile>();

/** A TrueType or OpenType font. Lengths are shares of the point size. */
export class FontFile {
  readonly typeface: Typeface;
  private readonly glyphs = new Map<string, Glyph | undefined>();

  /** `index` picks a font of a collection. Throws if the file is not a font. */
  static open(path: string, index = 0): FontFile {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FONT_BYTES) throw new Error('it is not a font file of a usual size');
    const key = `${index} ${stats.mtimeMs} ${path}`;
    return remembered(openFiles, key, () => new FontFile(path, index));
  }

  private constructor(path: string, index: number) {
    const opened = loadPackage<typeof import('fontkit')>('fontkit').create(readFileSync(path));
    const typeface = 'fonts' in opened ? opened.fonts[index] : opened;
    if (!typeface) throw new Error(`it has no font number ${index}`);
    this.typeface = typeface;
    // Tables are read at first use, and a fault in them should show now.
    void [this.glyph('A'), typeface.getGlyph(0).path, this.isBold];
  }

  get isBold(): boolean {
    return /bold|black|heavy/i.test(this.typeface.subfamilyName ?? '');
  }

  get isItalic(): boolean {
    return this.typeface.italicAngle !== 0;
  }

  has(character: string): boolean {
    return this.glyph(character) !== undefined;
  }

  advance(character: string): number {
    return this.glyph(character)!.advanceWidth / this.typeface.unitsPerEm;
  }

  /** With y upwards from the baseline. */
  outline(character: string): PathStep[] {
    const steps: PathStep[] = [];
    let [x, y] = [0, 0];
    for (const { command, args } of this.glyph(character)!.path.commands) {
      const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = args.map((value) => value / this.typeface.unitsPerEm);
      if (command === 'closePath') steps.push(['Z']);
      else if (command === 'bezierCurveTo') steps.push(['C', a, b, c, d, (x = e), (y = f)]);
      else if (command !== 'quadraticCurveTo') steps.push([command === 'moveTo' ? 'M' : 'L', (x = a), (y = b)]);
      else steps.push(['C', (x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, (x = c), (y = d)]);
    }
    return steps;
  }

  private glyph(character: string): Glyph | undefined {
    return remembered(this.glyphs, character, () => {
      const code = character.codePointAt(0)!;
      return this.typeface.hasGlyphForCodePoint(code) ? this.typeface.glyphForCodePoint(code) : undefined;
    });
  }
}

/** These have the widths of Courier, Helvetica and Times, and all of Latin, Greek and Cyrillic. */
export function bundledFontPath({ family, bold, italic }: Pick<Font, 'family' | 'bold' | 'italic'>): string {
  const name = family === 'Courier' ? 'Cousine' : family === 'Times' ? 'Tinos' : 'Arimo';
  const face = (bold ? '700Bold' : '400Regular') + (italic ? '_Italic' : '');
  return createRequire(join(packageRoot, 'package.json')).resolve(
    `@expo-google-fonts/${name.toLowerCase()}/${face}/${name}_${face}.ttf`,
  );
}
