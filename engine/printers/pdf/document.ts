import type { Font as Typeface } from 'fontkit';
import PdfKit from 'pdfkit';
import type { OutputFile } from '../../base/files/output-file';
import { compress } from '../../base/stored/compression';
import { creationTime } from '../../base/values/clock';

/** A dictionary in pdfkit's terms: a string is a name, and a `String` object is text. */
export type Dictionary = Record<string, unknown>;

/** A numbered object, which is written when it ends. */
export interface PdfObject {
  readonly id: number;
  data: Dictionary;
  end(stream?: Uint8Array): void;
}

export interface OutlineItem {
  addItem(title: string, options: { pageNumber: number; fit: false; top: number; left: number }): OutlineItem;
}

export interface EmbeddedFont {
  ref(): PdfObject;
  /** Adds the glyphs to the subset, and gives their codes in hexadecimal. */
  encode(text: string): [codes: string[], positions: unknown];
}

/**
 * The part of pdfkit that we use. Its own pages and text are too slow, and its structure tree keeps all in memory.
 * No other file may touch its private fields.
 */
interface Kit {
  readonly options: { readonly file: OutputFile };
  readonly outline: OutlineItem;
  readonly _root: { readonly data: Dictionary & { Pages: PdfObject & { data: { Kids: PdfObject[]; Count: number } } } };
  readonly _font: EmbeddedFont;
  font(typeface: Typeface): void;
  ref(data: Dictionary): PdfObject;
  end(): void;
}

type KitClass = new (options: Kit['options']) => Kit;

let writingKit: KitClass | undefined;

/**
 * pdfkit is a stream, whose callbacks would hold every document in memory until the run ends. This one just writes.
 * The class is made at its first use, because that is when a built Squire reads pdfkit.
 */
function kitClass(): KitClass {
  writingKit ??= class extends (PdfKit as unknown as KitClass) {
    push(chunk: Uint8Array | null): void {
      if (chunk) this.options.file.writeBytes(chunk);
    }
  };
  return writingKit;
}

export function pdfText(text: string): object {
  return new String(text);
}

/** Syntax that pdfkit passes through, as it does any object that is not a plain one. */
export function verbatim(syntax: string): object {
  return { [Symbol.toStringTag]: 'Verbatim', toString: () => syntax };
}

export function referenceTo(id: number): string {
  return `${id} 0 R`;
}

/** A PDF file whose objects go to disk as they end. */
export class PdfDocument {
  private readonly kit: Kit;

  constructor(file: OutputFile, title: string) {
    const info = { Title: title, Creator: 'Squire', CreationDate: creationTime() };
    const options = { autoFirstPage: false, font: null, pdfVersion: '1.5', fontLayoutCache: false, info, file };
    this.kit = new (kitClass())(options);
  }

  get catalog(): Dictionary {
    return this.kit._root.data;
  }

  get outline(): OutlineItem {
    return this.kit.outline;
  }

  get pageCount(): number {
    return this.kit._root.data.Pages.data.Count;
  }

  /** Gives an object its number. It must be ended. */
  reserve(data: Dictionary = {}): PdfObject {
    return this.kit.ref(data);
  }

  write(data: Dictionary, stream?: Uint8Array): PdfObject {
    const object = this.reserve(data);
    object.end(stream);
    return object;
  }

  writeContent(operations: string): PdfObject {
    return this.write({ Filter: 'FlateDecode' }, compress(Buffer.from(operations, 'latin1'), 'fast'));
  }

  startPage(width: number, height: number): PdfObject {
    const pages = this.kit._root.data.Pages;
    const page = this.reserve({ Type: 'Page', Parent: pages, MediaBox: [0, 0, width, height] });
    pages.data.Count = pages.data.Kids.push(page);
    return page;
  }

  /** Only the page's number stays in memory. */
  endPage(page: PdfObject, entries: Dictionary): void {
    Object.assign(page.data, entries);
    page.end();
    page.data = {};
  }

  embed(typeface: Typeface): EmbeddedFont {
    this.kit.font(typeface);
    return this.kit._font;
  }

  end(): void {
    this.kit.end();
  }
}
