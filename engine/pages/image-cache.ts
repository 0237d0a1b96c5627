import { pageLimits } from './limits';
import type { Image } from './page';

/** Images read back from a file. Each stays the same object, so that printers embed it once, while there is room. */
export class ImageCache {
  private readonly images = new Map<number, Image>();
  private bytes = 0;

  constructor(private readonly load: (index: number) => Image) {}

  get(index: number): Image {
    const image = this.images.get(index) ?? this.load(index);
    if (!this.images.delete(index)) this.bytes += image.bytes.length;
    for (const [oldest, { bytes }] of this.images) {
      if (this.bytes <= pageLimits.imageBytes / 2) break;
      this.images.delete(oldest);
      this.bytes -= bytes.length;
    }
    this.images.set(index, image);
    return image;
  }
}
