import { ScratchFile, type Extent } from '../../base/files/scratch-file';
import { outputMessages } from '../../base/messages/output';
import { ImageCache } from '../../pages/image-cache';
import type { DraftPage, Image, Page } from '../../pages/page';
import { PageDecoder, type PageSurroundings } from '../../pages/spf/page-decoder';
import { PageEncoder } from '../../pages/spf/page-encoder';

/** Pages go to disk in batches of about this size, so a short report never touches it. */
const BATCH_BYTES = 1 << 18;
const SIZE_BYTES = 4;
/** The first images stay the objects that they are, so that what printers have made of them is used again. */
const IMAGE_BYTES_IN_MEMORY = 4 << 20;

type StoredImage = Omit<Image, 'bytes'> & { readonly extent: Extent };

/** Holds pages back, on disk, until the report's end makes their pending text known. */
export class PageSpool {
  private readonly file: ScratchFile;
  private readonly images: (Image | StoredImage)[] = [];
  private imageBytes = 0;
  private readonly imageIndexes = new WeakMap<Image, number>();
  private readonly encoder = new PageEncoder((image) => this.imageIndex(image));
  private readonly batchesOnDisk: Extent[] = [];
  private batch = Buffer.alloc(0);
  private used = 0;

  constructor(onTemporaryFile?: (path: string) => void) {
    this.file = new ScratchFile(outputMessages.cannotSpool, onTemporaryFile);
  }

  /** `ready` is any bytes that go with the page. */
  add(page: DraftPage, ready: Uint8Array = new Uint8Array()): void {
    const bytes = this.encoder.encode(page);
    const size = 2 * SIZE_BYTES + bytes.length + ready.length;
    if (this.used + size > this.batch.length) {
      if (this.used > 0) this.batchesOnDisk.push(this.file.append(this.batch.subarray(0, this.used)));
      if (size > this.batch.length) this.batch = Buffer.allocUnsafe(Math.max(size, BATCH_BYTES));
      this.used = 0;
    }
    for (const part of [bytes, ready]) {
      this.batch.set(part, this.batch.writeUInt32LE(part.length, this.used));
      this.used += SIZE_BYTES + part.length;
    }
  }

  replay(resolve: PageSurroundings['resolve'], use: (page: Page, ready: Buffer | undefined) => void): void {
    const images = new ImageCache((index) => {
      const held = this.images[index]!;
      if ('bytes' in held) return held;
      const { extent, ...image } = held;
      return { ...image, bytes: new Uint8Array(this.file.read(extent)) };
    });
    const decoder = new PageDecoder({ image: (index) => images.get(index), resolve });
    for (const batch of this.batches()) {
      let at = 0;
      const nextPart = (): Buffer => batch.subarray(at + SIZE_BYTES, (at += SIZE_BYTES + batch.readUInt32LE(at)));
      while (at < batch.length) {
        const page = decoder.decode(nextPart());
        const ready = nextPart();
        use(page, ready.length > 0 ? ready : undefined);
      }
    }
  }

  close(): void {
    this.file.close();
  }

  private *batches(): Generator<Buffer> {
    const buffer = Buffer.allocUnsafe(this.batch.length);
    for (const extent of this.batchesOnDisk) yield this.file.read(extent, buffer);
    yield this.batch.subarray(0, this.used);
  }

  private imageIndex(image: Image): number {
    if (!this.imageIndexes.has(image)) {
      const { bytes, ...rest } = image;
      this.imageBytes += bytes.length;
      const held = this.imageBytes <= IMAGE_BYTES_IN_MEMORY ? image : { ...rest, extent: this.file.append(bytes) };
      this.imageIndexes.set(image, this.images.push(held) - 1);
    }
    return this.imageIndexes.get(image)!;
  }
}
