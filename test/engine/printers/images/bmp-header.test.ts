import { expect, test } from 'vitest';
import { decodeImage } from '../../../../engine/printers/images';

/** A red pixel and a blue one, after the header and the colours that are given in hexadecimal. */
function bitmap(header, colors, pixels) {
  const start = Buffer.from(`424d${'00'.repeat(12)}${header}${colors}`, 'hex');
  start.writeUInt32LE(start.length, 10);
  return { format: 'bmp', name: 'a.bmp', bytes: Buffer.concat([start, Buffer.from(pixels, 'hex')]) };
}

const core = (bits) => `0c000000020001000100${bits}00`;
const second = (size, bits) => `${size.toString(16)}00000002000000010000000100${bits}00`.padEnd(2 * size, '0');

test.each([
  ['12 bytes, in true colour', core('18'), '', '0000ffff00000000'],
  ['12 bytes, in two colours', core('01'), '0000ffff0000', '40000000'],
  ['12 bytes, with a short palette', core('08'), '0000ffff0000', '00010000'],
  ['16 bytes', second(16, '18'), '', '0000ffff00000000'],
  ['64 bytes', second(64, '01'), '0000ff00ff000000', '40000000'],
])('an OS/2 bitmap with a header of %s', (_, header, colors, pixels) => {
  const { width, height, data } = decodeImage({ image: bitmap(header, colors, pixels) });
  expect([width, height, ...data]).toEqual([2, 1, 255, 0, 0, 255, 0, 0, 255, 255]);
});
