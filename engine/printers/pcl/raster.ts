import { brightness } from '../../pages/colors';
import type { Raster } from '../images';
import { colorsOnWhite } from '../images/raster';
import { ESC } from './paper';

const GRAY_DPI = 300;
const COLOR_DPI = 150;
const LONGEST_RUN = 128;

/** Raster graphics that start at the cursor and fill so many points. */
export function rasterCommands(raster: Raster, pointsWide: number, pointsHigh: number, inColor: boolean): string {
  const dpi = inColor ? COLOR_DPI : GRAY_DPI;
  const [width, height] = [pointsWide, pointsHigh].map((points) => Math.max(1, Math.round((points * dpi) / 72)));
  const rows = scaledRows(raster, width!, height!);
  let commands = `${ESC}*r0F${ESC}*t${dpi}R${ESC}*r${width}s${height}t1A${ESC}*b2M`;
  for (const row of inColor ? rows : dithered(rows, width!)) {
    const packed = packBits(row);
    commands += `${ESC}*b${packed.length}W${packed}`;
  }
  return `${commands}${ESC}*rC`;
}

/** Three bytes a dot. Each dot is the mean of the pixels under it, so that fine lines survive shrinking. */
function* scaledRows(raster: Raster, width: number, height: number): Generator<Uint8Array> {
  const colors = colorsOnWhite(raster);
  const span = (dot: number, dots: number, pixels: number): [number, number] => {
    const first = Math.floor((dot * pixels) / dots);
    return [first, Math.max(first + 1, Math.floor(((dot + 1) * pixels) / dots))];
  };
  const columns = Array.from({ length: width }, (_, x) => span(x, width, raster.width));
  for (let y = 0; y < height; y++) {
    const [top, bottom] = span(y, height, raster.height);
    yield new Uint8Array(width * 3).map((_, at) => {
      const [left, right] = columns[Math.floor(at / 3)]!;
      let sum = 0;
      for (let down = top; down < bottom; down++) {
        for (let across = left; across < right; across++) sum += colors[(down * raster.width + across) * 3 + (at % 3)]!;
      }
      return Math.round(sum / ((bottom - top) * (right - left)));
    });
  }
}

/** One bit a dot, set for black. What a dot gets wrong is shared between its right and lower neighbours. */
function* dithered(rows: Iterable<Uint8Array>, width: number): Generator<Uint8Array> {
  const errors = new Float32Array(width + 2);
  for (const row of rows) {
    const bits = new Uint8Array(Math.ceil(width / 8));
    for (let x = 0, carried = 0; x < width; x++) {
      const wanted = brightness(row[3 * x]!, row[3 * x + 1]!, row[3 * x + 2]!) + carried + errors[x + 1]!;
      const isBlack = wanted < 128;
      if (isBlack) bits[x >> 3]! |= 0x80 >> (x & 7);
      carried = (isBlack ? wanted : wanted - 255) / 2;
      errors[x]! += carried / 2;
      errors[x + 1] = carried / 2;
    }
    yield bits;
  }
}

/** PCL's compression mode 2, as one character a byte. */
function packBits(row: Uint8Array): string {
  const packed: number[] = [];
  for (let start = 0, end = 1; start < row.length; start = end++) {
    const last = Math.min(row.length, start + LONGEST_RUN);
    if (row[end] === row[start]) {
      while (end < last && row[end] === row[start]) end++;
      packed.push(257 - (end - start), row[start]!);
    } else {
      while (end < last && row[end] !== row[end + 1]) end++;
      packed.push(end - start - 1, ...row.subarray(start, end));
    }
  }
  return Buffer.from(packed).toString('latin1');
}
