import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SpfReader } from '../../../../engine/pages/spf';
import { CHART_TYPES } from '../../../../engine/runtime/graphics/charts/attributes';
import { folderWith, sqr } from '../../../support/sqr';

/** The words of each page. */
function pagesOf(name) {
  const folder = folderWith();
  // The cheques need a MICR font, which a site has to name.
  const diagnostics = name === 'cheques' ? [{ code: 10850 }] : [];
  expect(sqr(folder, [name, '-KEEP'])).toMatchObject({ status: 0, diagnostics });
  const reader = SpfReader.open(join(folder, `${name}.spf`));
  const pages = Array.from({ length: reader.pageCount }, (_, i) =>
    reader.page(i).items.flatMap(({ text }) => text ?? []),
  );
  reader.close();
  return pages;
}

test('an invoice adds up', () => {
  const pages = pagesOf('invoice');
  expect(pages).toHaveLength(14);
  expect(pages[0]).toEqual(
    expect.arrayContaining(['INV-00501', '3,980.25', '29.60', '4,009.85', '260.64', '$4,270.49']),
  );
});

test('a cheque has its amount in figures and in words', () => {
  const amounts = ['$70.00', 'Seventy and 00/100 Dollars', '$397.52', 'Three Hundred Ninety-Seven and 52/100 Dollars'];
  expect(pagesOf('cheques')[0]).toEqual(expect.arrayContaining(amounts));
});

test('the chart sample has every type', () => {
  const named = CHART_TYPES.filter((type) => type !== 'pie' && type !== 'bar').map((type) => type.toUpperCase());
  expect(pagesOf('charts').flat()).toEqual(expect.arrayContaining(['Best sellers', 'Cash received', ...named]));
});

test('the bar code sample has every type on one page', () => {
  expect(pagesOf('barcodes').map((words) => words.filter((word) => /^\d+\. /.test(word)).length)).toEqual([15]);
});
