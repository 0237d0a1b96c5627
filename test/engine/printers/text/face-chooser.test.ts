import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CoreFace } from '../../../../engine/printers/text/core-face';
import { bundledFontPath, FontFile } from '../../../../engine/printers/text/font-file';
import { scratchFolder, systemTool } from '../../../support/tools';
import { page, SOURCE, text } from '../output/pages';
import { failureOf, print } from '../output/reports';
import { ghostscript, pictureOf, run, textOf } from '../readers';

const pdffonts = systemTool('pdffonts', 'poppler-utils');
const japaneseFont = systemTool('DroidSansFallbackFull.ttf', 'fonts-droid-fallback', [
  '/usr/share/fonts/truetype/droid',
]);
const times = { family: 'Times', bold: false, italic: false };

function fontsOf(pdf) {
  return run(pdffonts, pdf)
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.split(' ')[0].replace(/^[A-Z]{6}\+/, 'subset of '));
}

/** A folder in which `fonts/cheque.ttf` is a font. */
function withFontFile(ini) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'fonts'));
  copyFileSync(bundledFontPath(times), join(folder, 'fonts', 'cheque.ttf'));
  return { folder, settings: { ini: { 'truetype fonts': { 'font path': 'none;fonts', micr: 'cheque.ttf' }, ...ini } } };
}

test.each(['Courier', 'Helvetica', 'Times'])('our own font for %s has its widths', (family) => {
  for (const bold of [false, true]) {
    const look = { family, bold, italic: false };
    const [core, ours] = [new CoreFace(look), FontFile.open(bundledFontPath(look))];
    for (const character of 'AWaz09 .,-éßÿŸþŠž“—\xa0')
      expect(core.advance(character)).toBeCloseTo(ours.advance(character), 2);
  }
});

test.each(['PD', 'PS', 'HP'])('%s counts the characters that no font has, for each PRINT', (type) => {
  const source = { ...SOURCE, line: SOURCE.line + 1 };
  const items = [text(1, 1, '日a日', { underline: true }), { ...text(2, 1, '\u200d\u{1F600}'), source }];
  expect(print(type, [page(items)]).warnings).toMatchObject([
    { severity: 'warning', place: SOURCE, text: expect.stringMatching(/"日" \(U\+65E5\).* 2 times/) },
    { place: source, text: expect.stringMatching(/U\+1F600.*place\.$/) },
  ]);
});

test('a page of such characters gives one warning', () => {
  const many = Array.from({ length: 500 }, (_, index) => String.fromCodePoint(0x4e00 + index)).join('');
  expect(print('PD', [page([text(1, 1, many)])]).warnings).toMatchObject([
    { text: expect.stringContaining('500 times') },
  ]);
});

describe.skipIf(!pdffonts || !ghostscript)('[PDF Fonts]', () => {
  test('numbers choose core fonts without it', () => {
    const styles = [{}, { font: 4, bold: true }, { font: 3200 }, { font: 8 }, { font: 11 }, { font: 777 }];
    const { path } = print('PD', [page(styles.map((style, index) => text(index + 1, 1, 'a', style)))]);
    expect(fontsOf(path)).toEqual(['Courier', 'Helvetica-Bold', 'Times-BoldItalic', 'Times-Roman', 'Symbol']);
  });

  test('gives a number a TrueType font or another core font', () => {
    const options = withFontFile({ 'pdf fonts': { 901: 'MICR', 3: 'Helvetica, Missing-Acro' } });
    const { path, warnings } = print(
      'PD',
      [page([text(1, 1, 'A123', { font: 901 }), text(2, 1, 'b', { bold: true })])],
      options,
    );
    expect([fontsOf(path), warnings]).toEqual([['subset of Tinos-Regular', 'Helvetica-Bold'], []]);
    expect(textOf(path)).toContain('A123');
  });

  test.each(['PD', 'PS'])('%s thickens a font that has no bold face', (type) => {
    const options = () => withFontFile({ 'pdf fonts': { 901: 'MICR' } });
    const heightOf = (bold) => {
      const { top, bottom } = pictureOf(
        print(type, [page([text(30, 1, 'I', { font: 901, pointSize: 200, bold })])], options()).path,
      ).ink();
      return bottom - top;
    };
    expect(heightOf(true) - heightOf(false)).toBeGreaterThan(3);
  });

  test.skipIf(!japaneseFont)('each character takes the first font that has it', () => {
    const ini = { 'pdf fonts': { 4: 'Helvetica,Unknown,Gothic' }, 'truetype fonts': { gothic: japaneseFont } };
    const { path, warnings } = print('PD', [page([text(1, 1, 'Pay 給与明細', { font: 4 })])], { settings: { ini } });
    expect(textOf(path)).toContain('Pay 給与明細');
    expect(fontsOf(path)).toEqual(['Helvetica', 'subset of DroidSansFallback']);
    expect(warnings.map((warning) => warning.code)).toEqual([10842]);
  });

  test.each([
    ['missing.ttf', 'there is no such file'],
    ['junk.ttf', 'Unknown font format'],
  ])('a first font in %s stops the run', (name, cause) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'junk.ttf'), 'not a font');
    const settings = { ini: { 'pdf fonts': { 3: 'MICR' }, 'truetype fonts': { micr: name } } };
    expect(failureOf(() => print('PD', [page([text(1, 1, 'a')])], { folder, settings })).text).toBe(
      `Cannot use ${name} as the font MICR: ${cause}.`,
    );
    expect(existsSync(join(folder, 'main.pdf'))).toBe(false);
  });
});
