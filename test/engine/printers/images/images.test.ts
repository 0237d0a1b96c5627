import { GifWriter } from 'omggif';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodeImage, embeddableJpeg } from '../../../../engine/printers/images';
import { colorsOnWhite, opacityOf, upright } from '../../../../engine/printers/images/raster';
import { QUARTERS, quartersImage } from '../output/pages';
import { failureOf } from '../output/reports';

/** The index in QUARTERS of the colour at each corner. */
function corners({ width, height, data }) {
  return [0, width - 1, width * (height - 1), width * height - 1].map((pixel) =>
    QUARTERS.findIndex((color) => color.every((channel, part) => Math.abs(data[4 * pixel + part] - channel) < 9)),
  );
}

test.each(['jpeg', 'png', 'gif', 'bmp'])('a %s gives opaque pixels, and nothing when it is cut short', (format) => {
  const image = quartersImage(format);
  const raster = decodeImage({ image });
  expect([corners(raster), opacityOf(raster)]).toEqual([[0, 1, 2, 3], undefined]);
  for (const length of [0, 9, 30])
    expect(decodeImage({ image: { ...image, bytes: image.bytes.subarray(0, length) } })).toBeUndefined();
});

test('a GIF that fills its code table many times comes out exactly', () => {
  const palette = Array.from({ length: 256 }, (_, index) => index << 16);
  const indexes = Array.from({ length: 300 * 300 }, (_, pixel) => (pixel % 900 < 99 ? 7 : pixel ** 2 % 251));
  const bytes = Buffer.alloc(1 << 18);
  const writer = new GifWriter(bytes, 300, 300, { palette });
  writer.addFrame(0, 0, 300, 300, indexes, { transparent: 7 });
  writer.end();
  const { data } = decodeImage({ image: { format: 'gif', name: 'a.gif', bytes } });
  expect(
    indexes.every((index, pixel) => data[4 * pixel] === index && data[4 * pixel + 3] === (index === 7 ? 0 : 255)),
  ).toBe(true);
});

test('a GIF whose codes refer to themselves is damaged', () => {
  const image = quartersImage('gif');
  image.bytes[39] = 0x4a;
  expect(decodeImage({ image })).toBeUndefined();
});

test('transparency is kept for PDF, and is white paper elsewhere', () => {
  const bytes = PNG.sync.write({ width: 2, height: 1, data: Buffer.of(0, 0, 0, 0, 255, 0, 0, 51) });
  const raster = decodeImage({ image: { format: 'png', name: 'a.png', bytes } });
  expect([[...opacityOf(raster)], [...colorsOnWhite(raster)]]).toEqual([
    [0, 51],
    [255, 255, 255, 255, 204, 204],
  ]);
});

test('a header that claims too many pixels is refused before decoding', () => {
  const image = quartersImage('gif');
  image.bytes.fill(0xff, 6, 10);
  expect(failureOf(() => decodeImage({ image })).text).toMatch(/logo\.gif has 65535 by 65535 pixels/);
});

test.each([
  [1, 'abcdef', 3],
  [2, 'cbafed', 3],
  [3, 'fedcba', 3],
  [4, 'defabc', 3],
  [5, 'adbecf', 2],
  [6, 'daebfc', 2],
  [7, 'fcebda', 2],
  [8, 'cfbead', 2],
])('orientation %i gives %s', (orientation, pixels, width) => {
  const turned = upright({ width: 3, height: 2, data: Buffer.from('aaaabbbbccccddddeeeeffff') }, orientation);
  expect([
    Buffer.from(turned.data)
      .toString()
      .replace(/(.).../g, '$1'),
    turned.width,
  ]).toEqual([pixels, width]);
});

test('a JPEG is embedded as it is, unless it must be turned or is cut short', () => {
  const image = quartersImage('jpeg');
  const exif = Buffer.from('ffe1001c457869660000' + '4d4d002a00000008' + '0001' + '01120003000000010006', 'hex');
  const turned = { ...image, bytes: Buffer.concat([image.bytes.subarray(0, 2), exif, image.bytes.subarray(2)]) };
  expect(embeddableJpeg(image)).toMatchObject({ width: 32, height: 32, channels: 3 });
  expect(embeddableJpeg({ ...image, bytes: image.bytes.subarray(0, -20) })).toBeUndefined();
  expect([embeddableJpeg(turned), corners(decodeImage({ image: turned }))]).toEqual([undefined, [2, 0, 3, 1]]);
});
