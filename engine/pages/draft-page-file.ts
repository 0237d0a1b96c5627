// A report's pages while its run goes on: an .spf cannot be read before its index is written. Each record is a length
// and its bytes. The file is open only for a moment, since a run may have thousands of reports.
import { appendFileSync, closeSync, openSync, readSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { SqrError } from '../base/messages/diagnostic';
import { outputMessages } from '../base/messages/output';
import type { Image, Page } from './page';
import { PageDecoder } from './spf/page-decoder';
import { PageEncoder } from './spf/page-encoder';

const LENGTH_BYTES = 4;

export class DraftPageWriter {
  private size = 0;
  private readonly images = new WeakMap<Image, number>();
  private readonly encoder = new PageEncoder((image) => this.store(image));

  constructor(readonly file: string) {}

  /** Answers with the page's place in the file, where it can be read at once. */
  add(page: Page): number {
    return this.append(this.encoder.encode(page));
  }

  private store(image: Image): number {
    if (!this.images.has(image)) this.images.set(image, this.append(serialize(image)));
    return this.images.get(image)!;
  }

  private append(bytes: Uint8Array): number {
    const length = Buffer.allocUnsafe(LENGTH_BYTES);
    length.writeUInt32LE(bytes.length);
    try {
      appendFileSync(this.file, Buffer.concat([length, bytes]));
    } catch (error) {
      throw new SqrError(outputMessages.cannotWrite(this.file, error));
    }
    const offset = this.size;
    this.size += LENGTH_BYTES + bytes.length;
    return offset;
  }
}

export function readDraftPage(file: string, offset: number): Page {
  const descriptor = openSync(file, 'r');
  const read = (at: number, size: number): Buffer => {
    const bytes = Buffer.alloc(size);
    readSync(descriptor, bytes, 0, size, at);
    return bytes;
  };
  const record = (at: number): Buffer => read(at + LENGTH_BYTES, read(at, LENGTH_BYTES).readUInt32LE());
  try {
    // A draft holds no pending text.
    return new PageDecoder({ image: (at) => deserialize(record(at)), resolve: () => [] }).decode(record(offset));
  } finally {
    closeSync(descriptor);
  }
}
