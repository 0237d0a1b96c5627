import { join, resolve } from 'node:path';
import { findFile } from '../../base/files/find-file';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { IniSection } from '../../base/settings/settings';
import { BOLD_FACTOR, type Font } from '../fonts';
import type { PrintJob } from '../printer';
import { CoreFace, coreLookOf } from './core-face';
import { bundledFontPath, FontFile } from './font-file';

/** A font file, with what must be done to its glyphs to give the style that was asked for. */
export interface OutlineFace {
  readonly kind: 'outline';
  readonly file: FontFile;
  readonly thickens: boolean;
  readonly slants: boolean;
}

export type Face = CoreFace | OutlineFace;

/** Opens a face when a character first needs it. Undefined if it cannot be had. */
export type LazyFace = () => Face | undefined;

/** The faces that may draw a font: those that the ini file lists for it, its core font, and our own. */
export class FontLibrary {
  private readonly lists: IniSection;
  private readonly aliases: IniSection;
  private readonly coreFaces = new Map<string, CoreFace>();

  constructor(private readonly job: PrintJob) {
    const { ini } = job.settings;
    this.lists = ini.get('pdf fonts') ?? new Map();
    this.aliases = ini.get('truetype fonts') ?? ini.get('truetype font') ?? new Map();
  }

  /** From `[PDF Fonts]`, in order. */
  listed(font: Font): LazyFace[] {
    const numbers = font.bold ? [font.number * BOLD_FACTOR, font.number, font.number / BOLD_FACTOR] : [font.number];
    const list = numbers.map((number) => this.lists.get(String(number))).find(Boolean) ?? '';
    const names = list.split(',').map((name) => name.trim());
    return names.filter(Boolean).map((name, index) => once(() => this.named(name, font, index === 0)));
  }

  core(look: CoreFace['look']): CoreFace {
    const face = new CoreFace(look);
    if (!this.coreFaces.has(face.name)) this.coreFaces.set(face.name, face);
    return this.coreFaces.get(face.name)!;
  }

  bundled(look: CoreFace['look']): LazyFace {
    return once(() => ({
      kind: 'outline',
      file: FontFile.open(bundledFontPath(look)),
      thickens: false,
      slants: false,
    }));
  }

  /** A cheque in the wrong font is worthless, so only the later fonts of a list may be missing. */
  private named(name: string, font: Font, isFirst: boolean): Face | undefined {
    const entry = this.aliases.get(name.toLowerCase());
    if (entry === undefined) {
      const look = coreLookOf(name);
      if (look) return this.core({ ...look, bold: look.bold || font.bold, italic: look.italic || font.italic });
      return void this.job.warn(outputMessages.unknownFontName(name, font.number));
    }
    const [, path = '', index = '0'] = /^(.*?)(?:\s*,\s*(\d+))?$/s.exec(entry)!;
    try {
      const file = FontFile.open(this.locate(path), Number(index));
      return { kind: 'outline', file, thickens: font.bold && !file.isBold, slants: font.italic && !file.isItalic };
    } catch (error) {
      const fault = outputMessages.unusableFontFile(name, path, error);
      if (isFirst) throw new SqrError(fault);
      return void this.job.warn(fault);
    }
  }

  private locate(path: string): string {
    const { folder, environment } = this.job.settings;
    const folders = [...(this.aliases.get('font path') ?? '').split(/[;,]/), '.'];
    if (environment.WINDIR) folders.push(join(environment.WINDIR, 'Fonts'));
    const candidates = folders.map((start) => resolve(folder, start.trim(), path));
    return findFile(candidates) ?? resolve(folder, path);
  }
}

function once(open: LazyFace): LazyFace {
  let opened: { face: Face | undefined } | undefined;
  return () => (opened ??= { face: open() }).face;
}
