import { describe, expect, test } from 'vitest';
import { page, picture, QUARTERS, quartersImage, samplePages, text } from '../output/pages';
import { print } from '../output/reports';
import { distilled, ghostscript, pdftotext, pictureOf, textOf, wordsOf } from '../readers';

const WHITE = [255, 255, 255];
const near = (value, within = 1) =>
  expect.toSatisfy((found) => Math.abs(found - value) <= within, `${value} ± ${within}`);
const nearColor = (color) => color.map((channel) => near(channel, 8));

describe.skipIf(!ghostscript || !pdftotext).each(['PD', 'PS'])('%s', (type) => {
  const asPdf = (pages, options) => {
    const { path } = print(type, pages, options);
    return type === 'PS' ? distilled(path) : path;
  };
  const drawn = (items, options) => pictureOf(print(type, [page(items)], options).path);

  test('a word starts at its cell and runs at the width of its font', () => {
    const items = [
      text(1, 1, 'one two'),
      text(1, 20, 'three'),
      text(3, 11, 'four five', { font: 4, pointSize: 20 }),
      text(5, 11, 'six seven', { font: 500 }),
      text(7, 11, 'eight nine', { font: 38 }),
    ];
    const words = wordsOf(asPdf([page(items)], { info: { layout: { leftMargin: 36, topMargin: 36 } } }));
    const lefts = Object.fromEntries(Object.entries(words).map(([word, { left }]) => [word, left]));
    const expected = {
      one: 36,
      two: 64.8,
      three: 172.8,
      four: 108,
      five: 148,
      six: 108,
      seven: 125,
      eight: 108,
      nine: 132.07,
    };
    expect(lefts).toEqual(Object.fromEntries(Object.entries(expected).map(([word, left]) => [word, near(left, 0.2)])));
  });

  test.each([
    ['a core font', 'HE'],
    ['an embedded font', 'НЕ'],
  ])('%s stands on the baseline', (_, letters) => {
    const ink = drawn([text(10, 11, letters, { font: 4, pointSize: 40 })]).ink();
    expect(ink).toEqual({ left: near(75), right: near(126), top: near(90), bottom: near(118) });
  });

  test('runs that overlap in cells are all drawn', () => {
    const layout = { charWidth: 1, lineHeight: 1, columns: 612, lines: 792 };
    const words = wordsOf(
      asPdf([page([text(100, 50, 'i', { pointSize: 4 }), text(100, 200, 'far')])], { info: { layout } }),
    );
    expect([words.i.left, words.far.left]).toEqual([near(49), near(199)]);
  });

  test('printed data stays text', () => {
    const lines = [') show showpage (', '\\) Tj ET \\', '%%EOF', 'é€“x”', `${'(%'.repeat(150)}`];
    const small = { pointSize: 2 };
    const shown = textOf(asPdf([page(lines.map((line, index) => text(index + 1, 1, line, index === 4 ? small : {})))]));
    expect(shown.split('\f')).toHaveLength(2);
    for (const line of lines) expect(shown).toContain(line);
  });

  test('a control character is a blank', () => {
    expect(wordsOf(asPdf([page([text(1, 1, 'a\t\x1b\fb')])])).b.left).toEqual(near(28.8));
  });

  test('shapes lie under text, whenever they were drawn', () => {
    const box = { kind: 'box', x: 0, y: 0, width: 200, height: 200, fill: 0x00ff00, stroke: 0xff0000, strokeWidth: 10 };
    const { colorAt } = drawn([text(10, 5, 'I', { font: 400, pointSize: 100, foreground: 0x0000ff }), box]);
    expect([colorAt(42, 90), colorAt(150, 100), colorAt(203, 203), colorAt(210, 100)]).toEqual([
      [0, 0, 255],
      [0, 255, 0],
      [255, 0, 0],
      WHITE,
    ]);
  });

  test('background, shade and underline span the text', () => {
    const { colorAt } = drawn([
      text(5, 11, '     ', { background: 0xffff00 }),
      text(7, 11, '     ', { shade: true }),
      text(20, 11, '  ', { underline: true, pointSize: 60, foreground: 0xff0000 }),
    ]);
    expect([colorAt(106, 54), colorAt(110, 54)]).toEqual([[255, 255, 0], WHITE]);
    expect([colorAt(80, 78), colorAt(140, 245)]).toEqual([nearColor([230, 230, 230]), [255, 0, 0]]);
  });

  test('a label hangs on its anchor', () => {
    const label = { kind: 'label', x: 300, y: 300, text: 'HHHH', style: { font: 4, pointSize: 20 } };
    expect(drawn([{ ...label, anchor: 'end' }]).ink()).toMatchObject({ right: near(299), bottom: near(300) });
    expect(drawn([{ ...label, anchor: 'middle', vertical: true }]).ink()).toMatchObject({
      right: near(300),
      top: near(272),
      bottom: near(328),
    });
  });

  test.each(['jpeg', 'png', 'gif', 'bmp', ...(type === 'PS' ? ['eps'] : [])])('a %s image fills its box', (format) => {
    const { colorAt, ink } = drawn([
      picture(quartersImage(format), 100, 200, 80, 40),
      text(30, 1, '  ', { underline: true }),
    ]);
    expect([colorAt(120, 210), colorAt(160, 210), colorAt(120, 230), colorAt(160, 230)]).toEqual(
      QUARTERS.map(nearColor),
    );
    expect(ink()).toMatchObject({ top: near(200), right: near(180), bottom: near(360) });
  });

  test('a damaged image is a placeholder and a foreign one is left out, each with a warning', () => {
    const damaged = { ...quartersImage('png'), bytes: quartersImage('png').bytes.subarray(0, 60) };
    const { path, warnings } = print(type, [page([picture(damaged), picture(quartersImage('hpgl'), 300, 300)])]);
    expect(pictureOf(path).ink()).toEqual({ left: near(72), top: near(72), right: near(144), bottom: near(144) });
    expect(warnings.map((warning) => warning.text)).toEqual([
      expect.stringMatching(/logo.png is damaged/),
      expect.stringMatching(/logo.hpgl is left out/),
    ]);
  });

  test('the paper is the layout’s, and grows for text in cells beyond it', () => {
    const landscape = { info: { layout: { paperWidth: 792, paperHeight: 612, columns: 132, lines: 50 } } };
    expect(drawn([text(1, 1, 'a')], landscape)).toMatchObject({ width: 792, height: 612 });
    expect(textOf(asPdf([page([text(1, 124, '9,999.99')])], landscape))).toContain('9,999.99');
  });

  test('a page of every kind of item is read without fault', () => {
    expect(textOf(asPdf(samplePages()))).toMatch(/Invoice \(copy\)[^]*Crème brûlée €4[^]*\f\s*Terms/);
  });
});
