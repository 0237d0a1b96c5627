import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { MalformedData } from '../../base/stored/bytes';
import { parseChecked } from '../../base/stored/checks';
import { expand } from '../../base/stored/compression';
import { ImageCache } from '../image-cache';
import { pageLimits } from '../limits';
import type { Image, Page, ReportInfo } from '../page';
import { PageDecoder } from './page-decoder';
import { schema } from './schema';
import * as format from './file-format';

/** An open .spf. Any page is read at once, without those before it. Faults are thrown as `SqrError`. */
export class SpfReader {
  private readonly index: format.SpfIndex;
  private readonly images = new ImageCache((index) => this.readImage(index));
  private imageBytesOfPage = 0;
  private isOpen = true;
  private readonly decoder = new PageDecoder({
    image: (index) => this.images.get(index),
    resolve() {
      throw new MalformedData();
    },
  });

  private constructor(
    private readonly path: string,
    private readonly descriptor: number,
  ) {
    this.checkHeader();
    this.index = this.readIndex();
  }

  /** `name` is what messages call the file. */
  static open(path: string, name: string = path): SpfReader {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const descriptor = reading(name, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    try {
      return reading(name, () => new SpfReader(name, descriptor));
    } catch (error) {
      closeSync(descriptor);
      throw error;
    }
  }

  get info(): ReportInfo {
    return this.index.info;
  }

  /** Contents pages included. */
  get pageCount(): number {
    return this.index.pages.length;
  }

  get contents(): readonly format.ContentsEntry[] {
    return this.index.contents;
  }

  /** `index` counts from 0. */
  page(index: number): Page {
    const offset = this.index.pages[index];
    if (offset === undefined) throw new SqrError(outputMessages.noSuchPage(this.path, index + 1, this.pageCount));
    return this.readPage(offset);
  }

  /** Every page, and then the trailer if there is one: what a printer is given. */
  *pages(): Generator<Page> {
    const { pages, trailer } = this.index;
    for (const offset of pages) yield this.readPage(offset);
    if (trailer !== undefined) yield this.readPage(trailer);
  }

  close(): void {
    if (this.isOpen) closeSync(this.descriptor);
    this.isOpen = false;
  }

  private checkHeader(): void {
    const header = this.read(0, format.HEADER_BYTES);
    const start = header.toString('latin1', 0, format.SIGNATURE.length);
    if (start !== format.SIGNATURE) {
      if (format.SIGNATURE.startsWith(start) || start.includes('SQUIRE-SPF')) throw new MalformedData();
      throw new SqrError(outputMessages.foreignSpf(this.path));
    }
    const version = header.length === format.HEADER_BYTES ? header.readUInt32LE(start.length) : 0;
    if (version > format.VERSION) throw new SqrError(outputMessages.newerSpf(this.path, version, format.VERSION));
    if (version < 1) throw new MalformedData();
  }

  private readIndex(): format.SpfIndex {
    const { size } = fstatSync(this.descriptor);
    const footer = this.read(size - format.FOOTER_BYTES, format.FOOTER_BYTES);
    if (footer.toString('latin1', format.OFFSET_BYTES) !== format.END_MARK) throw new MalformedData();
    const json = this.readBlock(footer.readUIntLE(0, format.OFFSET_BYTES), pageLimits.indexBytes).toString();
    const index = parseChecked<format.SpfIndex>(json, schema().index);
    // Each page has a block of its own, so that a small file cannot claim endless pages.
    const inOrder = index.pages.every((offset, at) => offset > (index.pages[at - 1] ?? 0) && offset < size);
    if (!inOrder || index.contents.some((entry) => entry.pageIndex >= index.pages.length)) throw new MalformedData();
    return index;
  }

  private readPage(offset: number): Page {
    if (!this.isOpen) throw new Error(`${this.path} was read after it was closed`);
    this.imageBytesOfPage = 0;
    return reading(this.path, () => this.decoder.decode(this.readBlock(offset, pageLimits.bytes)));
  }

  private readImage(index: number): Image {
    const stored = this.index.images[index];
    if (!stored) throw new MalformedData();
    const bytes = this.readBlock(stored.offset, pageLimits.imageBytes);
    this.imageBytesOfPage += bytes.length;
    if (this.imageBytesOfPage > pageLimits.imageBytesOfPage) throw new MalformedData();
    return { format: stored.format, name: stored.name, bytes: new Uint8Array(bytes) };
  }

  private readBlock(offset: number, limit: number): Buffer {
    const head = this.read(offset, format.BLOCK_SIZE_BYTES);
    const size = head.length === format.BLOCK_SIZE_BYTES ? head.readUInt32LE() : Infinity;
    // Data that does not compress grows, but never to twice its size.
    if (size > 2 * limit) throw new MalformedData();
    const packed = this.read(offset + head.length, size);
    const bytes = ignoringFaults(() => expand(packed, limit));
    if (!bytes) throw new MalformedData();
    return bytes;
  }

  /** Fewer bytes at the end of the file. */
  private read(offset: number, size: number): Buffer {
    const buffer = Buffer.allocUnsafe(size);
    return buffer.subarray(0, readSync(this.descriptor, buffer, 0, size, offset));
  }
}

function reading<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof SqrError) throw error;
    throw new SqrError(
      error instanceof MalformedData ? outputMessages.damagedSpf(path) : outputMessages.cannotRead(path, error),
    );
  }
}
