import { compress } from '../../base/stored/compression';
import type { Image } from '../../pages/page';
import { bufferOf, type JpegHeader, type Raster } from './index';

/** An image as PDF and PostScript describe one, under the names that both use. */
export interface Samples {
  readonly width: number;
  readonly height: number;
  readonly colorSpace: 'DeviceGray' | 'DeviceRGB' | 'DeviceCMYK';
  readonly decode: readonly number[];
  readonly filter: 'DCTDecode' | 'FlateDecode';
  readonly data: Buffer;
}

const colorSpaces = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' } as const;

export function jpegSamples(image: Image, { width, height, channels }: JpegHeader): Samples {
  return { width, height, ...colorModel(channels), filter: 'DCTDecode', data: bufferOf(image) };
}

/** `values` holds one byte or three for each pixel of the raster. */
export function packedSamples({ width, height }: Raster, values: Uint8Array): Samples {
  const channels = values.length === width * height ? 1 : 3;
  return { width, height, ...colorModel(channels), filter: 'FlateDecode', data: compress(values, 'small') };
}

/** CMYK comes only from JPEGs, which store it inverted. */
function colorModel(channels: JpegHeader['channels']): Pick<Samples, 'colorSpace' | 'decode'> {
  const range = channels === 4 ? [1, 0] : [0, 1];
  return { colorSpace: colorSpaces[channels], decode: Array.from({ length: channels }, () => range).flat() };
}
