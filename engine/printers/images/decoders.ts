import { loadPackage } from '../../base/package';
import { expand } from '../../base/stored/compression';
import { withWindowsHeader } from './bmp-header';
import { decodeGif } from './gif';
import { readJpegHeader } from './jpeg-header';
import { upright, type Raster } from './raster';

/** Both functions throw for a damaged file. */
interface Decoder {
  /** From the header alone, so that a huge image is refused before any memory is spent on it. */
  size(bytes: Buffer): { readonly width: number; readonly height: number };
  decode(bytes: Buffer): Raster;
}

const JPEG_MEMORY_MB = 1024;
const PNG_INTERLACE_AT = 28;

const jpeg: Decoder = {
  size: readJpegHeader,
  decode(bytes) {
    const options = { useTArray: true, maxMemoryUsageInMB: JPEG_MEMORY_MB } as const;
    const raster = loadPackage<typeof import('jpeg-js')>('jpeg-js').decode(bytes, options);
    return upright(raster, readJpegHeader(bytes).orientation);
  },
};

const png: Decoder = {
  size: (bytes) => ({ width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) }),
  decode(bytes) {
    const { width, height } = png.size(bytes);
    const chunks = pngChunks(bytes);
    if (chunks.filter(({ type }) => type === 'IHDR').length !== 1) throw new Error('Not one PNG header');
    // The library does not bound what an interlaced file inflates to. No pixel takes more than 8 bytes.
    if (bytes[PNG_INTERLACE_AT] !== 0) {
      const packed = chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data);
      expand(Buffer.concat(packed), (width + 8) * (height + 8) * 8);
    }
    return loadPackage<typeof import('pngjs')>('pngjs').PNG.sync.read(bytes);
  },
};

function pngChunks(bytes: Buffer): { type: string; data: Buffer }[] {
  const chunks = [];
  for (let start = 16; start <= bytes.length;) {
    const end = start + bytes.readUInt32BE(start - 8);
    chunks.push({ type: bytes.toString('latin1', start - 4, start), data: bytes.subarray(start, end) });
    start = end + 12;
  }
  return chunks;
}

const gif: Decoder = {
  size: (bytes) => ({ width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) }),
  decode: decodeGif,
};

const bmp: Decoder = {
  size(file) {
    const bytes = withWindowsHeader(file);
    return { width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) };
  },
  decode(bytes) {
    const { width, height, data } = loadPackage<typeof import('bmp-ts')>('bmp-ts').decode(withWindowsHeader(bytes), {
      toRGBA: true,
    });
    // Most BMPs have no opacity, and zero stands in its place.
    if (data.every((value, at) => at % 4 !== 3 || value === 0)) {
      for (let at = 3; at < data.length; at += 4) data[at] = 255;
    }
    return { width, height, data };
  },
};

export const decoders = { jpeg, png, gif, bmp } as const;
