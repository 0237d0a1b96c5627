import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findFile } from '../../base/files/find-file';
import { statsOf } from '../../base/files/system-calls';
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { graphicsMessages } from '../../base/messages/graphics';
import type { Value } from '../../base/values/value';
import type { Image, PrinterType } from '../../pages/page';
import type { CommandArguments } from '../arguments';
import type { ReportCanvas } from '../report-canvas';
import { Declarations, keywordOf, textOf, type GraphicsOptions } from './options';
import { placePicture } from './placement';

const MAX_IMAGE_MEGABYTES = 64;
/** A program that prints a photograph for each row must not keep them all. */
const MAX_CACHED_BYTES = 32 * 2 ** 20;
const TYPES = ['eps-file', 'hpgl-file', 'gif-file', 'jpeg-file', 'bmp-file', 'png-file', 'auto-detect'] as const;

/** A file's first bytes outrank its declared type, which old programs often have wrong. HPGL has no signature. */
const SIGNATURES: readonly (readonly [Image['format'], RegExp])[] = [
  ['jpeg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG/],
  ['gif', /^GIF8/],
  ['bmp', /^BM/],
  ['eps', /^(\x04?%!|\xc5\xd0\xd3\xc6)/],
];

function formatOf(bytes: Buffer, isHpgl: boolean): Image['format'] {
  const start = bytes.toString('latin1', 0, 4);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? (isHpgl ? 'hpgl' : 'unreadable');
}

const PRINTER_NAMES: Partial<Record<PrinterType, readonly string[]>> = {
  PS: ['ps', 'postscript'],
  HP: ['hp', 'hplaserjet'],
  HT: ['ht', 'html'],
  EH: ['ht', 'html'],
  PD: ['pd', 'pdf'],
  WP: ['wp', 'windows'],
};

/** The FOR-PRINTER that suits -PRINTER, else TYPE and SOURCE, else the first FOR-PRINTER. */
function chooseFile(
  options: GraphicsOptions,
  printer: PrinterType | undefined,
): readonly [type?: Value, source?: Value] {
  const alternatives = options.all('for-printer');
  const names = (printer && PRINTER_NAMES[printer]) ?? [];
  const source = options.values('source');
  const [, type, file] =
    alternatives.find(([name]) => names.includes(textOf(name).toLowerCase())) ??
    (source
      ? [null, options.text('type') ?? 'auto-detect', ...source]
      : (alternatives[0] ?? options.missing('source')));
  return [type, file];
}

/** DECLARE-IMAGE and PRINT-IMAGE. */
export class Images {
  readonly declarations = new Declarations('image');
  /** By name, the least recently printed first. */
  private readonly cache = new Map<string, Image>();
  private cachedBytes = 0;

  constructor(private readonly canvas: ReportCanvas) {}

  print(args: CommandArguments): void {
    const options = this.declarations.optionsOf(args);
    const [type, source] = chooseFile(options, this.canvas.settings.output.printerType);
    const name = textOf(source).trim();
    const isHpgl = keywordOf(type, 'type', TYPES) === 'hpgl-file';
    const area = placePicture(this.canvas, args.spot, ...options.size('image-size'));
    const image = this.cache.get(name) ?? this.load(name, isHpgl, dirname(args.place.file));
    this.remember(image);
    this.canvas.add({ kind: 'image', ...area, image, source: args.place });
  }

  private remember(image: Image): void {
    if (!this.cache.delete(image.name)) this.cachedBytes += image.bytes.length;
    for (const [name, old] of this.cache) {
      if (this.cachedBytes <= MAX_CACHED_BYTES) break;
      this.cache.delete(name);
      this.cachedBytes -= old.bytes.length;
    }
    this.cache.set(image.name, image);
  }

  private load(name: string, isHpgl: boolean, sourceFolder: string): Image {
    const { folder, environment } = this.canvas.settings;
    const folders = [folder, environment.SQRDIR ?? folder, sourceFolder];
    const path = findFile(folders.map((start) => this.canvas.files.toRead(resolve(folder, start, name))));
    const stats = path === undefined ? undefined : statsOf(path);
    if (!path || stats?.isFile() === false) return this.placeholder(name, graphicsMessages.imageNotFound(name));
    if (stats && stats.size > MAX_IMAGE_MEGABYTES * 2 ** 20) {
      throw new SqrError(graphicsMessages.imageTooLarge(name, MAX_IMAGE_MEGABYTES));
    }
    let bytes: Buffer;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      return this.placeholder(name, graphicsMessages.imageUnreadable(name, (error as Error).message));
    }
    const format = formatOf(bytes, isHpgl);
    if (format === 'unreadable') return this.placeholder(name, graphicsMessages.imageNotRecognised(name));
    return { format, name, bytes };
  }

  private placeholder(name: string, why: Message): Image {
    this.canvas.warn(why);
    return { format: 'unreadable', name, bytes: new Uint8Array() };
  }
}
