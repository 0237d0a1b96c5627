import { loadPackage } from '../../base/package';
import type { Raster } from './raster';

const TABLE_SIZE = 4096;
/** The first row and the step of each pass over an interlaced frame. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;
const IN_ORDER = [[0, 1]] as const;

/** The first frame. omggif reads the file's structure, but its own LZW loops for ever on some damaged data. */
export function decodeGif(bytes: Buffer): Raster {
  const reader = new (loadPackage<typeof import('omggif')>('omggif').GifReader)(bytes);
  const { width, height } = reader;
  const frame = reader.frameInfo(0);
  if (frame.x + frame.width > width || frame.y + frame.height > height || frame.palette_offset === null) {
    throw new Error('A GIF frame out of bounds or without colours');
  }
  const indexes = expandLzw(
    joinedBlocks(bytes, frame.data_offset + 1),
    bytes[frame.data_offset]!,
    frame.width * frame.height,
  );
  const data = new Uint8Array(width * height * 4);
  let next = 0;
  for (const [firstRow, step] of frame.interlaced ? INTERLACED : IN_ORDER) {
    for (let row = firstRow; row < frame.height; row += step) {
      for (let column = 0, at = 4 * ((frame.y + row) * width + frame.x); column < frame.width; column++, at += 4) {
        const index = indexes[next++]!;
        for (let part = 0; part < 3; part++) data[at + part] = bytes[frame.palette_offset + 3 * index + part] ?? 0;
        data[at + 3] = index === frame.transparent_index ? 0 : 255;
      }
    }
  }
  return { width, height, data };
}

function joinedBlocks(bytes: Buffer, start: number): Buffer {
  const blocks: Buffer[] = [];
  for (let at = start; bytes[at]; at += 1 + bytes[at]!) blocks.push(bytes.subarray(at + 1, at + 1 + bytes[at]!));
  return Buffer.concat(blocks);
}

/** Each entry of the table is a stretch of the output so far. Throws unless the codes give `count` values. */
function expandLzw(codes: Buffer, literalBits: number, count: number): Uint8Array {
  if (literalBits < 1 || literalBits > 8) throw new Error('A bad GIF code size');
  const clear = 1 << literalBits;
  const output = new Uint8Array(count);
  const [starts, lengths] = [new Int32Array(TABLE_SIZE), new Int32Array(TABLE_SIZE)];
  let [entries, codeBits, bit, written] = [clear + 2, literalBits + 1, 0, 0];
  while (written < count) {
    const window = codes[bit >> 3]! | (codes[(bit >> 3) + 1]! << 8) | (codes[(bit >> 3) + 2]! << 16);
    const code = (window >> (bit & 7)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (bit > codes.length * 8 || code === clear + 1 || code >= entries) throw new Error('Damaged GIF data');
    if (code === clear) {
      [entries, codeBits] = [clear + 2, literalBits + 1];
      continue;
    }
    const length = code < clear ? 1 : lengths[code]!;
    for (let at = 0; at < length; at++) output[written + at] = code < clear ? code : output[starts[code]! + at]!;
    // The new entry ends with the first value of the next code.
    if (entries < TABLE_SIZE) {
      if (entries >= 1 << codeBits) codeBits++;
      starts[entries] = written;
      lengths[entries++] = length + 1;
    }
    written += length;
  }
  return output;
}
