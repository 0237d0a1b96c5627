import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../support/tools';
import { page, picture, quartersImage, samplePages, text } from '../output/pages';
import { failureOf, print } from '../output/reports';
import { distilled, ghostscript, pdftotext, pictureOf, textOf } from '../readers';

const declaring = (declaration) => ({ info: { printers: [{ type: 'PS', ...declaration }] } });
const onePage = [page([text(1, 1, 'a')])];

test('the program is ASCII in short lines, with the comments that spoolers read', () => {
  const program = print('PS', [page([text(1, 1, 'é'.repeat(999))], 5), ...samplePages()]).bytes.toString('latin1');
  expect(program).toMatch(/^%!PS-Adobe-3\.0\n[\n -~]*%%Pages: 3\n%%EOF\n$/);
  expect(program.match(/^%%Page: .*/gm)).toEqual(['%%Page: 5 1', '%%Page: 1 2', '%%Page: 2 3']);
  expect(program).not.toMatch(/.{256}/);
});

test('direct text comes ahead of its page, and after the last', () => {
  expect(print('PS', samplePages()).bytes.toString()).toMatch(/%%Page: 1 1\n% direct\s[^]*%%Trailer\n% the end\s/);
});

test('INIT-STRING is part of the set-up, unless it is a printer code', () => {
  expect(print('PS', onePage, declaring({ initString: '/x 1 def' })).bytes.toString()).toContain(
    '\n/x 1 def\n%%EndSetup',
  );
  expect(print('PS', onePage, declaring({ initString: '\x04', resetString: '\x04' })).bytes.toString()).toMatch(
    /^\x04%![^]*%%EOF\n\x04$/,
  );
});

test("STARTUP-FILE is included, but for SQR's own", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'forms.str'), '/Form {} def');
  expect(print('PS', onePage, { folder, ...declaring({ startupFile: 'forms.str' }) }).bytes.toString()).toContain(
    '/Form {} def',
  );
  expect(print('PS', onePage, declaring({ startupFile: 'POSTSCRI.STR' })).warnings).toEqual([]);
  expect(failureOf(() => print('PS', onePage, declaring({ startupFile: 'none.str' }))).text).toMatch(
    /STARTUP-FILE .*none\.str: there is no such file/,
  );
});

describe.skipIf(!ghostscript || !pdftotext)('under Ghostscript', () => {
  test('a code acts from its cell on, whenever it was printed', () => {
    const large = { font: 400, pointSize: 100 };
    const code = { kind: 'code', line: 10, column: 20, text: '1 0 0 setrgbcolor', printer: 'PS' };
    const { colorAt } = pictureOf(print('PS', [page([text(10, 20, 'I', large), text(10, 1, 'I', large), code])]).path);
    expect([colorAt(14, 90), colorAt(150, 90)]).toEqual([
      [0, 0, 0],
      [255, 0, 0],
    ]);
  });

  test('a page can be printed without those before it', () => {
    const polish = page([text(1, 1, 'plain'), text(2, 1, 'Łódź')]);
    const { path, bytes } = print('PS', [polish, polish]);
    writeFileSync(path, bytes.toString().replace(/%%Page: 1 1[^]*(?=%%Page: 1 2)/, ''));
    expect(textOf(distilled(path))).toMatch(/^plain\n[^\f]*\f$/);
  });

  test("the printer's own typefaces are used, and fitted to their underline", () => {
    const inkOf = (style) =>
      pictureOf(print('PS', [page([text(9, 1, 'wide words', { pointSize: 50, ...style })])]).path).ink();
    expect(inkOf({ font: 18 }).right).toBeGreaterThan(inkOf({ font: 5 }).right + 20);
    expect(inkOf({ font: 18, underline: true }).right).toBe(inkOf({ font: 5, underline: true }).right);
  });

  test('an EPS from Windows loses its preview', () => {
    const { bytes, ...image } = quartersImage('eps');
    const header = Buffer.from(Uint32Array.of(0xc6d3d0c5, 32, bytes.length, 0, 0, 0, 0, 0).buffer);
    const { path } = print('PS', [
      page([picture({ ...image, bytes: Buffer.concat([header, bytes, Buffer.from('}preview')]) })]),
    ]);
    expect(pictureOf(path).colorAt(80, 80)).toEqual([255, 0, 0]);
  });
});
