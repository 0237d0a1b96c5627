import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SqrDate } from '../../../../engine/base/values/date';
import { newDecimal } from '../../../../engine/base/values/decimal';
import { SpfReader } from '../../../../engine/pages/spf';
import { convertSpf } from '../../../../engine/printers/output/convert';
import { scratchFolder } from '../../../support/tools';
import { page, PLAIN, reportInfo, samplePages, text } from '../../printers/output/pages';
import { failureOf, print, settingsIn } from '../../printers/output/reports';
import { indexOf, readAll, spfOf, withBlock, withIndex } from './files';

const valuesPage = page([
  text(1, 1, '01-JAN-24', PLAIN, { value: new SqrDate(2024, 1, 1, 86_399_999_999), mask: 'DD-MON-YY' }),
  text(2, 1, '44 BC', PLAIN, { value: new SqrDate(-44, 3, 15, 0) }),
  text(3, 1, 'large', PLAIN, { value: newDecimal('-12345678901234567890.123456789'), source: undefined }),
  text(300, 70_000, '日本𝒳\u2028', { foreground: null }, { area: 'heading' }),
]);

function saved(bytes, name = 'main.spf') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

test('pages come back as they were written', () => {
  const pages = [valuesPage, ...samplePages()];
  expect(readAll(saved(spfOf(pages)))).toEqual(pages);
});

test('the index gives the report, its contents and any page', () => {
  const reader = SpfReader.open(saved(spfOf(samplePages())));
  expect(reader.info).toEqual(reportInfo());
  expect(reader.pageCount).toBe(2);
  expect(reader.contents.map(({ text, level, pageIndex }) => [text, level, pageIndex])).toEqual([
    ['Invoice', 1, 0],
    ['Terms', 2, 1],
  ]);
  expect(reader.page(1)).toEqual(samplePages()[1]);
  expect(failureOf(() => reader.page(2)).text).toMatch(/has no page 3: its last page is 2/);
  reader.close();
});

test('an image is stored once', () => {
  expect(indexOf(spfOf(samplePages())).images).toHaveLength(1);
});

test('a file of version 1 is still read', () => {
  const [values, first] = readAll(join(__dirname, 'fixtures', 'version-1.spf'));
  expect(values).toEqual(valuesPage);
  expect(new Set(first.items.map((item) => item.kind)).size).toBe(9);
  expect(first.items.find((item) => item.kind === 'image').image.bytes.subarray(1, 4)).toEqual(
    new TextEncoder().encode('PNG'),
  );
});

test('a file of version 1 may have origins, series and an undeclared layout', () => {
  const reader = SpfReader.open(join(__dirname, 'fixtures', 'version-1-origins.spf'));
  const { info } = reader;
  const { items } = reader.page(0);
  reader.close();
  expect(info.layout.isUndeclared).toBe(true);
  expect(items.map((item) => item.origin ?? item.series)).toEqual(['clock', 'page-number', undefined, 2]);
});

describe('refusals', () => {
  const good = spfOf(samplePages());
  const changed = (at, byte) => Buffer.from(good).fill(byte, at, at + 1);
  const withHugeBlock = withBlock(good, Buffer.alloc(65 << 20));

  test.each([
    ["Oracle's", Buffer.from('\x00\x01SQR portable file\x00'), /not a Squire \.spf.*Oracle's SQR/],
    ['a newer one', changed(15, 2), /newer version of Squire: its format is version 2/],
    ['an empty one', Buffer.alloc(0), /damaged or incomplete/],
    ['one cut short', good.subarray(0, -1), /damaged or incomplete/],
    ['one copied as text', Buffer.from(good.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'), /damaged/],
    ['one with a changed page', changed(400, good[400] ^ 1), /damaged/],
    ['one that claims a page twice', withIndex(good, (index) => index.pages.push(index.pages[0])), /damaged/],
    ['one that claims a huge grid', withIndex(good, (index) => (index.info.layout.lines = 2 ** 31)), /damaged/],
    ['one that lacks its image', withIndex(good, (index) => index.images.pop()), /damaged/],
    [
      'one that inflates past the limit',
      withIndex(withHugeBlock, (index) => (index.pages[1] = good.length)),
      /damaged/,
    ],
  ])('%s', (_, bytes, message) => {
    expect(failureOf(() => readAll(saved(bytes))).text).toMatch(message);
  });

  test('a missing file and a folder', () => {
    const folder = scratchFolder();
    expect(failureOf(() => SpfReader.open(join(folder, 'a.spf'))).text).toMatch(/there is no such file/);
    expect(failureOf(() => SpfReader.open(folder)).text).toMatch(/it is a folder/);
  });
});

describe('converting', () => {
  const withoutDates = (bytes) => bytes.toString('latin1').replace(/\(D:\d+Z\)|\/ID \[.*\]|<xmp:CreateDate>.*/g, '');

  test.each(['LP', 'PS', 'HP', 'PD', 'HT', 'EH', 'CS'])(
    '%s is the same directly and through the .spf',
    (printerType) => {
      const pages = [page(valuesPage.items.slice(0, 3)), ...samplePages()];
      const direct = print(printerType, pages);
      const folder = scratchFolder();
      const [path] = convertSpf(saved(spfOf(pages)), settingsIn(folder, { output: { printerType } }), { warn() {} });
      expect(withoutDates(readFileSync(path))).toBe(withoutDates(direct.bytes));
    },
  );

  test.each([
    ['main.spf', {}, 'main.lis'],
    ['main.s01', {}, 'main_01.lis'],
    ['main.spf', { printerType: 'PD', writeSpf: true, writeListing: false }, 'main.pdf'],
    ['main.spf', { files: ['other.txt'] }, 'other.txt'],
  ])('%s with %j becomes %s', (name, output, result) => {
    const folder = scratchFolder();
    const files = convertSpf(saved(spfOf(samplePages()), name), settingsIn(folder, { output }), { warn() {} });
    expect(files).toEqual([join(folder, result)]);
  });
});
