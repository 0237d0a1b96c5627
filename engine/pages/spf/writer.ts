import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { compress } from '../../base/stored/compression';
import { pageLimits } from '../limits';
import type { Image, Page, ReportInfo } from '../page';
import { PageEncoder } from './page-encoder';
import * as format from './file-format';

export interface ByteSink {
  readonly position: number;
  writeBytes(bytes: Uint8Array): void;
}

/** Writes an .spf from front to back. It never writes what `SpfReader` would refuse for its size. */
export class SpfWriter {
  private readonly encoder = new PageEncoder((image) => this.imageIndex(image));
  private readonly pages: number[] = [];
  private readonly images: format.StoredImage[] = [];
  private readonly imageIndexes = new WeakMap<Image, number>();
  private readonly contents: format.ContentsEntry[] = [];
  private trailer: number | undefined;

  constructor(
    private readonly sink: ByteSink,
    private info: ReportInfo,
  ) {
    const header = Buffer.alloc(format.HEADER_BYTES);
    header.writeUInt32LE(format.VERSION, header.write(format.SIGNATURE, 'latin1'));
    sink.writeBytes(header);
  }

  add(page: Page): void {
    const offset = this.writeBlock(this.encoder.encode(page));
    if (page.role === 'trailer') {
      this.trailer = offset;
      return;
    }
    const pageIndex = this.pages.push(offset) - 1;
    for (const item of page.items) {
      if (item.kind === 'bookmark')
        this.contents.push({ text: item.text, level: item.level, line: item.line, pageIndex });
    }
  }

  markUnfinished(): void {
    this.info = { ...this.info, unfinished: true };
  }

  finish(): void {
    const { info, pages, trailer, images, contents } = this;
    const index = Buffer.from(JSON.stringify({ info, pages, trailer, images, contents } satisfies format.SpfIndex));
    if (index.length > pageLimits.indexBytes) throw new SqrError(outputMessages.tooManyPages(pageLimits.indexBytes));
    const footer = Buffer.alloc(format.FOOTER_BYTES);
    footer.write(format.END_MARK, footer.writeUIntLE(this.writeBlock(index), 0, format.OFFSET_BYTES), 'latin1');
    this.sink.writeBytes(footer);
  }

  private imageIndex(image: Image): number {
    let index = this.imageIndexes.get(image);
    if (index === undefined) {
      if (image.bytes.length > pageLimits.imageBytes)
        throw new SqrError(outputMessages.imageTooLarge(image.name, pageLimits.imageBytes));
      index = this.images.push({ format: image.format, name: image.name, offset: this.writeBlock(image.bytes) }) - 1;
      this.imageIndexes.set(image, index);
    }
    return index;
  }

  private writeBlock(bytes: Uint8Array): number {
    const offset = this.sink.position;
    const packed = compress(bytes, 'fast');
    const size = Buffer.allocUnsafe(format.BLOCK_SIZE_BYTES);
    size.writeUInt32LE(packed.length);
    this.sink.writeBytes(size);
    this.sink.writeBytes(packed);
    return offset;
  }
}
