import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtPath } from '../../../../engine/base/package';
import { PdfDocument } from '../../../../engine/printers/pdf/document';
import { bundledFontPath, FontFile } from '../../../../engine/printers/text/font-file';
import { folderWith, programOf, sqr } from '../../../support/sqr';

function start() {
  const chunks = [];
  const document = new PdfDocument({ writeBytes: (bytes) => chunks.push(Buffer.from(bytes)) }, 'Title');
  const written = () => Buffer.concat(chunks).toString('latin1');
  const bodyOf = (id) => new RegExp(`\n${id} 0 obj\n(.*?)endobj`, 's').exec(written())?.[1];
  return { document, written, bodyOf };
}

// The next three tests fail if a release of pdfkit changes the private parts that `PdfDocument` relies on.
test('a page is written as it ends, and joins the tree of pages', () => {
  const { document, written, bodyOf } = start();
  const page = document.startPage(200, 100);
  document.endPage(page, {});
  expect(bodyOf(page.id)).toContain('/MediaBox [0 0 200 100]');
  document.end();
  expect(written()).toContain(`/Type /Pages\n/Count 1\n/Kids [${page.id} 0 R]`);
  expect(written()).toMatch(/%%EOF\n$/);
});

test('the catalog takes a structure tree, which pdfkit ends', () => {
  const { document, written, bodyOf } = start();
  const tree = document.reserve({ Type: 'StructTreeRoot' });
  const marks = document.reserve({ Marked: true });
  Object.assign(document.catalog, { StructTreeRoot: tree, MarkInfo: marks });
  document.end();
  expect(written()).toContain(`/StructTreeRoot ${tree.id} 0 R`);
  expect(bodyOf(tree.id)).toContain('/Type /StructTreeRoot');
  expect(bodyOf(marks.id)).toContain('/Marked true');
});

test('an embedded font numbers its glyphs, and is written at the end', () => {
  const { document, bodyOf } = start();
  const font = document.embed(FontFile.open(bundledFontPath({ family: 'Times' })).typeface);
  expect(font.encode('ЖяЖ')[0]).toEqual(['0001', '0002', '0001']);
  const { id } = font.ref();
  document.end();
  expect(bodyOf(id)).toMatch(/\/BaseFont \/[A-Z]{6}\+Tinos-Regular/);
});

test('the built engine holds no pdfkit, and finds it for a PDF with an embedded font', () => {
  expect(readFileSync(builtPath('engine.cjs'), 'utf8')).not.toContain('CIDFontType2');
  const folder = folderWith({ 'main.sqr': programOf("print 'Москва' (1,1)") });
  const { status, output } = sqr(folder, ['main.sqr', '-XL', '-PRINTER:PD']);
  expect(status, output).toBe(0);
  expect(readFileSync(join(folder, 'main.pdf'), 'latin1')).toContain('CIDFontType2');
});

test.each(['pdfkit', '@noble/hashes'])('the licence of %s is passed on', (name) => {
  expect(readFileSync(builtPath('engine-licences.txt'), 'utf8')).toContain(`== ${name}\n`);
});
