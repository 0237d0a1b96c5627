import { expect, test } from 'vitest';
import { runBody } from '../../../support/programs';
import { readText, sqr } from '../../../support/sqr';
import { page, picture, quartersImage, text } from '../output/pages';
import { print } from '../output/reports';

const margins = { leftMargin: 36, topMargin: 36, columns: 75 };

/** With `^` for the escape character. */
function pcl(items, { layout, ...declaration } = {}) {
  const info = { layout: { ...margins, ...layout }, printers: [{ type: 'HP', ...declaration }] };
  return print('HP', [page(items)], { info })
    .bytes.toString('latin1')
    .replaceAll('\x1b', '^');
}

test('a job resets, chooses its paper, places text in decipoints, and resets again', () => {
  expect(
    pcl([text(1, 1, 'a'), text(1, 4, 'b'), text(2, 11, 'c')], { initString: '\x1b&l1S', resetString: '\x1b&l0S' }),
  ).toBe('^E^&l1S^&l2A^&l0O^&l0l0E^(19U^(s0p10.00h12.00v0s0b4099T^&k12.0000H^&a180h460Va  b^&a900h580Vc\f^&l0S^E');
});

test.each([
  [{ paperWidth: 792, paperHeight: 612, lines: 45 }, '^&l2A^&l1O'],
  [{ paperWidth: 595.44, paperHeight: 841.68 }, '^&l26A^&l0O'],
  [{ paperWidth: 684, paperHeight: 297, lines: 9 }, '^&l81A^&l1O'],
  [{ paperWidth: 288, paperHeight: 432 }, '^&l2A^&l0O'],
])('the paper %j is %s', (layout, command) => {
  expect(pcl([], { layout })).toContain(command);
});

test.each([
  [{ font: 4, pointSize: 9.5, bold: true }, '^(19U^(s1p9.50v0s3b16602T'],
  [{ font: 3200 }, '^(19U^(s1p12.00v1s3b16901T'],
  [{ pointSize: 7.2 }, '^(s0p16.67h7.20v0s0b4099T^&k7.2000H'],
  [{ font: 6, pitch: 17, symbolSet: '12u' }, '^(12U^(s0p17.00h12.00v0s0b6T'],
  [{ font: 4148, fontType: 'proportional' }, '^(s1p12.00v0s0b4148T'],
  [{ symbolSet: '0U\x1bE' }, '^(19U^(s0p'],
])('the style %j is %s', (style, command) => {
  expect(pcl([text(1, 1, 'a', style)])).toContain(command);
});

test.each([
  ['\x1bE\f\x0e.', undefined, 'V E  .\f'],
  ['é€', undefined, 'V\xe9\x80\f'],
  ['é─', '12U', 'V\x82\xc4\f'],
  ['\xcc', '0Y', 'V\xcc\f'],
])('the text %j in the symbol set %s is %j', (content, symbolSet, bytes) => {
  expect(pcl([text(1, 1, content)], { symbolSet })).toContain(bytes);
});

test('text beyond the symbol set is drawn as shapes', () => {
  expect(pcl([text(1, 1, 'Жш')]).match(/FP1;/g)).toHaveLength(2);
});

test('a code follows the font that it may change, and is sent as bytes', () => {
  const code = { kind: 'code', line: 1, column: 1, text: '\x1b(s1S\x9b', printer: 'HP' };
  expect(pcl([text(1, 1, 'a'), code])).toContain('12.0000H^&a180h460V^(s1S\x9b^&a180h460Va');
});

test('a page with text where the printer cannot reach moves in whole', () => {
  expect(pcl([text(1, 1, 'a'), text(2, 2, 'b')], { layout: { leftMargin: 0, topMargin: 0 } })).toContain(
    '^&a0h220Va^&a72h340Vb',
  );
});

test('text beyond the paper gives a warning', () => {
  const { warnings } = print('HP', [page([text(1, 120, 'lost')])], { info: { layout: { columns: 132 } } });
  expect(warnings.map((warning) => warning.text)).toEqual([expect.stringContaining('beyond the edge of the paper')]);
  expect(warnings[0].place).toBeDefined();
});

test('shapes are HP-GL/2, in gray unless the printer has colour', () => {
  const box = { kind: 'box', x: 90, y: 72, width: 72, height: 72, fill: 0x808080, stroke: 0, strokeWidth: 0.72 };
  const rule = {
    kind: 'path',
    steps: [
      ['M', 18, 792],
      ['L', 90, 720],
    ],
    stroke: 0xff0000,
  };
  const polygon = 'PU1016,10160;PM0;PD2032,10160;PD2032,9144;PD1016,9144;PD1016,10160;PM2;PU;';
  expect(pcl([box, rule])).toContain(
    `^&a0h0V^*c5760x7920y0T^%0BIN;TR0;SP1;FT10,50;${polygon}FP1;SP1;SV;PW0.254;LA1,1,2,1;${polygon}EP;` +
      'SP1;SV1,70;PW0.353;LA1,1,2,4;PU0,0;PD1016,1016;PU;^%0A\f',
  );
  expect(pcl([rule, text(1, 1, 'a', { foreground: 0x0000ff })], { color: true })).toMatch(
    /PC1,255,0,0;.*\^\*v0a0b255c2i2S/,
  );
});

test('an HPGL file is drawn in a frame, without its own resets', () => {
  expect(pcl([picture(quartersImage('hpgl'))])).toContain(
    '^&a540h720V^*c720x720y0T^%0BIN;SP1;IN;SP1;PU0,0;PD500,500;^%0A\f',
  );
});

/** The rows of the first picture, unpacked. */
function rasterRows(color) {
  const info = { printers: [{ type: 'HP', color }] };
  const job = print('HP', [page([picture(quartersImage('png'))])], { info }).bytes.toString('latin1');
  const rows = [];
  const rowStart = /\x1b\*b(\d+)W/y;
  rowStart.lastIndex = job.indexOf('\x1b*b2M') + 5;
  for (let found; (found = rowStart.exec(job)); rowStart.lastIndex += Number(found[1])) {
    const packed = Buffer.from(job.slice(rowStart.lastIndex, rowStart.lastIndex + Number(found[1])), 'latin1');
    const row = [];
    for (let at = 0; at < packed.length;) {
      const count = packed.readInt8(at++);
      row.push(...(count < 0 ? Array(1 - count).fill(packed[at++]) : packed.subarray(at, (at += count + 1))));
    }
    rows.push(row);
  }
  return rows;
}

test('a picture in colour has 150 dots to the inch', () => {
  const rows = rasterRows(true);
  expect([rows.length, new Set(rows.map((row) => row.length))]).toEqual([150, new Set([450])]);
  expect([rows[0].slice(0, 3), rows[0].slice(-3), rows[149].slice(0, 3)]).toEqual([
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ]);
});

test('a picture in black has as many dots as its colours are dark', () => {
  const rows = rasterRows(false);
  const share = (top, left) => {
    const bits = rows
      .slice(top, top + 120)
      .flatMap((row) => row.slice(left, left + 15))
      .map((byte) => byte.toString(2).replaceAll('0', ''));
    return Math.round((bits.join('').length / 120 ** 2) * 10) / 10;
  };
  expect([rows.length, share(10, 1), share(10, 21), share(170, 1), share(170, 21)]).toEqual([300, 0.7, 0.4, 0.9, 0]);
});

test.each([
  ['no', 5],
  ['yes', 0],
])('with COLOR=%s, six slices from an .spf have %d patterns', (color, count) => {
  const setup = `create-array name=a size=6 field=name:char='x' field=n:number=1
    declare-printer laser\ntype=hp color=${color}\nend-declare`;
  const body =
    'print-chart (1,1) type=pie chart-size=(50,20) data-array=a data-array-row-count=6 data-array-column-count=2';
  const { folder } = runBody(body, { setup, args: ['-NOLIS'] });
  sqr(folder, ['main.spf', '-PRINTER:HP'], { tool: 'sqrp' });
  expect(new Set(readText(folder, 'main.lis').match(/FT[34],\d+,\d+;FP/g)).size).toBe(count);
});
