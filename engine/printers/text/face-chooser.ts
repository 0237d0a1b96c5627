import type { Place } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { remembered } from '../../base/remembered';
import { COURIER_WIDTH, type Font } from '../fonts';
import type { PrintJob } from '../printer';
import type { CoreFace } from './core-face';
import type { FontFile } from './font-file';
import { FontLibrary, type Face, type LazyFace, type OutlineFace } from './font-library';
import { isPrintableAscii, winAnsiCode } from './win-ansi';

/** Characters that one face draws. */
export interface Segment {
  readonly face: Face;
  readonly text: string;
}

interface FaceList {
  /** `[PDF Fonts]` has an entry for it. */
  readonly isListed: boolean;
  /** The first choice, if that is a core font. */
  readonly core: CoreFace | undefined;
  readonly all: readonly LazyFace[];
  /** For a word that the core font cannot draw whole. Ours has the same widths, and mixing the two looks ragged. */
  readonly beyondCore: readonly LazyFace[];
}

const STAND_IN = '?';
/** A thickened glyph gets an outline this wide, and a slanted one leans this far, as shares of the point size. */
export const THICKENING = 0.03;
export const SLANT = 0.2;

/** Chooses a face for each character. There is no kerning, so that every output gives a text the same width. */
export class FaceChooser {
  private readonly library: FontLibrary;
  private readonly byFont = new WeakMap<Font, FaceList>();
  private readonly byLook = new Map<string, FaceList>();

  constructor(private readonly job: PrintJob) {
    this.library = new FontLibrary(job);
  }

  /** For text that is being drawn, whose missing characters are counted. */
  segments(text: string, font: Font, place: Place | undefined): Segment[] {
    return this.divide(text, font, (missing) => this.job.warn(outputMessages.missingGlyph(missing), place));
  }

  private divide(text: string, font: Font, onMissing?: (character: string) => void): Segment[] {
    const faces = this.facesOf(font);
    if (faces.core && isPrintableAscii(text)) return [{ face: faces.core, text }];
    const characters = [...visibleText(text)];
    const fitsCore = characters.every((character) => winAnsiCode(character) !== undefined);
    const segments: { face: Face; text: string }[] = [];
    for (const wanted of characters) {
      const { face, character } = choose(fitsCore ? faces.all : faces.beyondCore, wanted);
      if (character !== wanted) onMissing?.(wanted);
      const last = segments.at(-1);
      if (last?.face === face) last.text += character;
      else segments.push({ face, text: character });
    }
    return segments;
  }

  /** For a printer that must be sent the shapes of the characters, which the core faces do not give. */
  glyphs(text: string, font: Font, place: Place | undefined): { file: FontFile; character: string }[] {
    const candidates = this.facesOf(font).beyondCore.map(
      (open) => () => (open()?.kind === 'core' ? undefined : open()),
    );
    return [...visibleText(text)].map((wanted) => {
      const { face, character } = choose(candidates, wanted);
      if (character !== wanted) this.job.warn(outputMessages.missingGlyph(wanted), place);
      return { file: (face as OutlineFace).file, character };
    });
  }

  /** In points. */
  measure(text: string, font: Font): number {
    return this.divide(text, font).reduce((sum, segment) => sum + segmentWidth(segment, font), 0);
  }

  /** The width in points of every ASCII character, if all have the same. */
  fixedWidth(font: Font): number | undefined {
    return this.facesOf(font).core?.family === 'Courier' ? COURIER_WIDTH * font.size * font.stretch : undefined;
  }

  isListed(font: Font): boolean {
    return this.facesOf(font).isListed;
  }

  private facesOf(font: Font): FaceList {
    return remembered(this.byFont, font, () => {
      const look = `${font.number} ${font.family} ${font.bold} ${font.italic}`;
      return remembered(this.byLook, look, () => this.listFaces(font));
    });
  }

  private listFaces(font: Font): FaceList {
    const { library } = this;
    const listed = library.listed(font);
    const first = listed[0]?.() ?? library.core(font);
    const core = first.kind === 'core' ? first : undefined;
    const ours = library.bundled(core?.look ?? font);
    const all = [() => first, ...listed.slice(1), ours];
    return {
      isListed: listed.length > 0,
      core,
      all,
      beyondCore: core && !core.isSymbolic && listed.length <= 1 ? [ours, ...all] : all,
    };
  }
}

function choose(candidates: readonly LazyFace[], character: string): { face: Face; character: string } {
  const face = firstWith(candidates, character);
  return face ? { face, character } : { face: firstWith(candidates, STAND_IN)!, character: STAND_IN };
}

export function segmentWidth({ face, text }: Segment, font: Font): number {
  const metrics = face.kind === 'core' ? face : face.file;
  let width = 0;
  for (const character of text) width += metrics.advance(character);
  return width * font.size * font.stretch;
}

/** A control character takes a cell and shows nothing; a format character, such as a joiner, takes none. */
export function visibleText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/(?!\xad)\p{Default_Ignorable_Code_Point}/gu, '');
}

function firstWith(candidates: readonly LazyFace[], character: string): Face | undefined {
  for (const open of candidates) {
    const face = open();
    if (face && (face.kind === 'core' ? face : face.file).has(character)) return face;
  }
  return undefined;
}
