const FILE_HEADER = 14;
const PIXELS_OFFSET_AT = 10;
const WINDOWS_HEADER = 40;
/** OS/2 1.x, with sizes of two bytes and three bytes to a colour. */
const CORE_HEADER = 12;
/** OS/2 2.x starts as Windows' header does, and may be cut short or go on. */
const OS2_HEADERS = [16, 20, 24, 28, 32, 36, 44, 48, 60, 64];
const MOST_INDEXED_BITS = 8;

/** A bitmap from OS/2 with the header that Windows would have given it. Any other is left as it is. */
export function withWindowsHeader(bytes: Buffer): Buffer {
  const size = bytes.readUInt32LE(FILE_HEADER);
  if (size !== CORE_HEADER && !OS2_HEADERS.includes(size)) return bytes;
  const own = bytes.subarray(FILE_HEADER, FILE_HEADER + size);
  const pixelsOffset = bytes.readUInt32LE(PIXELS_OFFSET_AT);
  const colors = bytes.subarray(FILE_HEADER + size, pixelsOffset);
  const parts = size === CORE_HEADER ? fromCore(own, colors) : [Buffer.concat([own], WINDOWS_HEADER), colors];
  const start = Buffer.concat([bytes.subarray(0, FILE_HEADER), ...parts]);
  start.writeUInt32LE(start.length, PIXELS_OFFSET_AT);
  start.writeUInt32LE(WINDOWS_HEADER, FILE_HEADER);
  return Buffer.concat([start, bytes.subarray(pixelsOffset)]);
}

function fromCore(core: Buffer, colors: Buffer): Buffer[] {
  const bitsPerPixel = core.readUInt16LE(10);
  const header = Buffer.alloc(WINDOWS_HEADER);
  header.writeInt32LE(core.readUInt16LE(4), 4);
  header.writeInt32LE(core.readUInt16LE(6), 8);
  header.writeUInt16LE(core.readUInt16LE(8), 12);
  header.writeUInt16LE(bitsPerPixel, 14);
  const length = bitsPerPixel <= MOST_INDEXED_BITS ? 2 ** bitsPerPixel : 0;
  const palette = Array.from({ length }, (_, index) => Buffer.concat([colors.subarray(3 * index, 3 * index + 3)], 4));
  return [header, ...palette];
}
