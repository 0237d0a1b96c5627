import { encode as encodeBmp } from 'bmp-ts';
import { encode as encodeJpeg } from 'jpeg-js';
import { GifWriter } from 'omggif';
import { PNG } from 'pngjs';

export const PLAIN = {};
export const SOURCE = { file: '/reports/main.sqr', line: 7, column: 3, length: 5 };

export function text(line, column, content, style = PLAIN, more = {}) {
  return {
    kind: 'text',
    line,
    column,
    text: content,
    style,
    area: 'body',
    value: content,
    mask: '',
    source: SOURCE,
    ...more,
  };
}

export function pending(line, column, ticket = 0) {
  return { kind: 'pending', line, column, ticket, style: PLAIN, area: 'footing', source: SOURCE };
}

export function page(items, number = 1, role = 'report') {
  return { number, role, items };
}

/** Letter paper with no margins. */
export function reportInfo({ layout = {}, ...more } = {}) {
  const paper = { paperWidth: 612, paperHeight: 792, orientation: 'portrait', leftMargin: 0, topMargin: 0 };
  const grid = { charWidth: 7.2, lineHeight: 12, columns: 80, lines: 60, formFeed: true };
  return {
    name: '',
    program: 'main',
    printerType: 'LP',
    printers: [],
    layout: { ...paper, ...grid, ...layout },
    ...more,
  };
}

export const QUARTERS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const SIDE = 32;

/** A square of red and green above blue and white. */
export function quartersImage(format) {
  const quarterOf = (pixel) => Number(pixel % SIDE >= SIDE / 2) + 2 * Number(pixel >= (SIDE * SIDE) / 2);
  const indexes = Array.from({ length: SIDE * SIDE }, (_, pixel) => quarterOf(pixel));
  const raster = {
    width: SIDE,
    height: SIDE,
    data: Buffer.from(indexes.flatMap((index) => [...QUARTERS[index], 255])),
  };
  const encoders = {
    png: () => PNG.sync.write(raster),
    jpeg: () => encodeJpeg(raster, 100).data,
    bmp: () => encodeBmp({ ...raster, bitPP: 24, data: Buffer.from(raster.data).swap32() }).data,
    gif() {
      const bytes = Buffer.alloc(4096);
      const writer = new GifWriter(bytes, SIDE, SIDE, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff] });
      writer.addFrame(0, 0, SIDE, SIDE, indexes);
      return bytes.subarray(0, writer.end());
    },
    eps: () =>
      Buffer.from(`%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 10 10 30 30
1 0 0 setrgbcolor 10 20 10 10 rectfill 0 1 0 setrgbcolor 20 20 10 10 rectfill 0 0 1 setrgbcolor 10 10 10 10 rectfill
(left on the stack) 5 dict begin showpage
%%EOF
`),
    hpgl: () => Buffer.from('\x1bE\x1b%0BIN;SP1;PU0,0;PD500,500;PG;\x1b%0A\x1bE'),
  };
  return { format, name: `logo.${format}`, bytes: new Uint8Array(encoders[format]()) };
}

export function picture(image, x = 72, y = 72, width = 72, height = 72) {
  return { kind: 'image', x, y, width, height, image, source: SOURCE };
}

/** Pages that hold every kind of item. */
export function samplePages() {
  const logo = quartersImage('png');
  const curve = [['M', 300, 400], ['L', 340, 360], ['C', 360, 340, 400, 340, 420, 400], ['Z']];
  return [
    page([
      { kind: 'direct', text: '% direct', lineEnd: true, printer: 'PS' },
      { kind: 'bookmark', text: 'Invoice', level: 1, line: 2 },
      { kind: 'tag', tag: 'H', opens: true },
      text(3, 6, 'Invoice (copy)', { font: 4, pointSize: 20, bold: true, foreground: 0x003366 }),
      { kind: 'tag', tag: 'H', opens: false },
      text(5, 6, 'Zażółć gęślą jaźń, Ελλάδα, Москва', { font: 5 }),
      text(6, 6, 'Crème brûlée €4 “quoted” \\ back'),
      text(7, 6, 'underlined', { underline: true }),
      text(7, 20, 'boxed', { box: true }),
      text(7, 30, 'shaded', { shade: true }),
      text(7, 40, 'a link', { url: 'https://example.org/', foreground: 0x0000ff, background: 0xffffcc }),
      text(9, 6, '  1,234.50', PLAIN, { value: 1234.5, mask: '999,999.99' }),
      text(9, 20, '', PLAIN, { value: null }),
      { kind: 'code', line: 9, column: 6, text: '<b>', printer: 'HT' },
      { kind: 'box', x: 36, y: 150, width: 200, height: 40, fill: 0xdddddd, stroke: 0, strokeWidth: 2 },
      { kind: 'path', steps: curve, fill: 0xff8800, stroke: 0x663300, strokeWidth: 1.5, source: SOURCE },
      { kind: 'label', x: 360, y: 420, text: 'Middle', style: { font: 4, pointSize: 9 }, anchor: 'middle' },
      {
        kind: 'label',
        x: 290,
        y: 380,
        text: 'Upwards',
        style: { font: 4, pointSize: 9 },
        anchor: 'middle',
        vertical: true,
      },
      picture(logo, 450, 24),
      text(60, 6, 'Page 1', PLAIN, { area: 'footing' }),
    ]),
    page([{ kind: 'bookmark', text: 'Terms', level: 2, line: 1 }, text(3, 6, 'Terms'), picture(logo, 450, 24)], 2),
    page([{ kind: 'direct', text: '% the end', lineEnd: true }], 3, 'trailer'),
  ];
}
