import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { remembered } from '../../base/remembered';
import { pageLimits } from '../../pages/limits';
import type { Image, ImageItem } from '../../pages/page';
import { decoders } from './decoders';
import { readJpegHeader, type JpegHeader } from './jpeg-header';
import type { Raster } from './raster';

export type { JpegHeader } from './jpeg-header';
export type { Raster } from './raster';

export function bufferOf({ bytes }: Image): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The pixels of a JPEG, PNG, GIF or BMP; undefined if the file is damaged or of another format. */
export function decodeImage({ image, source }: Pick<ImageItem, 'image' | 'source'>): Raster | undefined {
  const { format } = image;
  if (format === 'eps' || format === 'hpgl' || format === 'unreadable') return undefined;
  const size = unlessDamaged(() => decoders[format].size(bufferOf(image)));
  if (!size || size.width < 1 || size.height < 1) return undefined;
  if (size.width * size.height > pageLimits.imagePixels) {
    throw new SqrError({
      ...outputMessages.tooManyPixels(image.name, size.width, size.height, pageLimits.imagePixels),
      place: source,
    });
  }
  return unlessDamaged(() => decoders[format].decode(bufferOf(image)));
}

/** The header of a JPEG that can be embedded as it is. */
export function embeddableJpeg(image: Image): JpegHeader | undefined {
  const header = image.format === 'jpeg' ? unlessDamaged(() => readJpegHeader(bufferOf(image))) : undefined;
  const pixels = header ? header.width * header.height : 0;
  return header?.orientation === 1 && pixels > 0 && pixels <= pageLimits.imagePixels ? header : undefined;
}

/** Remembers what a printer makes of an image for as long as the image lives, since a logo recurs in every report. */
export function oncePerImage<Result>(prepare: (item: ImageItem) => Result): (item: ImageItem) => Result {
  const prepared = new WeakMap<Image, Result>();
  return (item) => remembered(prepared, item.image, () => prepare(item));
}

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
