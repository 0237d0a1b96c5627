import { describe, expect, test } from 'vitest';
import { systemTool } from '../../../support/tools';
import { page, samplePages, text } from '../output/pages';
import { print } from '../output/reports';
import { pdftotext, qpdf, run, textOf } from '../readers';

const pdfinfo = systemTool('pdfinfo', 'poppler-utils');
const pdfimages = systemTool('pdfimages', 'poppler-utils');

/** qpdf fails on a warning too. */
function checked(pages, options) {
  const printed = print('PD', pages, options);
  run(qpdf, '--check', printed.path);
  return printed;
}

const open = (tag, alternateText) => ({ kind: 'tag', tag, opens: true, alternateText });
const close = (tag) => ({ kind: 'tag', tag, opens: false });

describe.skipIf(!qpdf || !pdftotext)('PDF', () => {
  test('text beyond Western Europe can be selected', () => {
    const { path, warnings } = checked(samplePages());
    expect(textOf(path)).toContain('Zażółć gęślą jaźń, Ελλάδα, Москва');
    expect(warnings).toEqual([]);
  });

  test('an image that is printed twice is embedded once', () => {
    const rows = run(pdfimages, '-list', checked(samplePages()).path).trim().split('\n').slice(2);
    const objects = rows.map((row) => row.trim().split(/\s+/)[10]);
    expect(objects).toEqual([objects[0], objects[0]]);
  });

  test('a report of direct text alone is one blank page', () => {
    expect(textOf(checked([page([{ kind: 'direct', text: 'x', lineEnd: true }], 1, 'trailer')]).path)).toBe('\f');
  });

  test('contents entries become nested bookmarks', () => {
    const mark = (title, level) => ({ kind: 'bookmark', text: title, level, line: 3 });
    const { path } = checked([page([mark('A', 1), mark('Ż (1)', 3)]), page([mark('A2', 2), mark('B', 1)])]);
    const summary = (entries) =>
      entries.map(({ title, destpageposfrom1, kids }) => [title, destpageposfrom1, ...summary(kids)]);
    const { outlines } = JSON.parse(run(qpdf, '--json', '--json-key=outlines', path));
    expect(summary(outlines)).toEqual([
      ['A', 1, ['Ż (1)', 1], ['A2', 2]],
      ['B', 2],
    ]);
    expect(outlines[0].dest.slice(1, 4)).toEqual(['/XYZ', 0, 768]);
  });

  test('a URL is a link unless it could run something', () => {
    const urls = ['https://example.org/a b)é', 'other.pdf', ' JavaScript:alert(1)', 'file:///c:/a.exe'];
    const { path, warnings } = checked([page(urls.map((url, index) => text(index + 1, 1, 'here', { url })))]);
    expect(run(pdfinfo, '-url', path).match(/(?<=Annotation +)\S+/g)).toEqual([
      'https://example.org/a%20b)%C3%A9',
      'other.pdf',
    ]);
    expect(warnings).toHaveLength(1);
  });

  test('tags make a tree, in which a table runs on past the page’s heading', () => {
    const row = (line, cell) => [open('TR'), open('TD'), text(line, 1, cell), close('TD'), close('TR')];
    const heading = text(1, 1, 'Heading', {}, { area: 'heading' });
    const bar = { kind: 'box', x: 9, y: 99, width: 9, height: 9, fill: 0 };
    const { path, warnings } = checked([
      page([open('Table'), ...row(2, 'first'), heading]),
      page([
        ...row(2, 'second'),
        close('Table'),
        open('Figure', 'A bar'),
        bar,
        close('Figure'),
        close('P'),
        open('H'),
        heading,
        close('H'),
        open('L'),
      ]),
    ]);
    const tree = run(pdfinfo, '-struct-text', path)
      .replace(/ \((block|inline)\)/g, '')
      .trim()
      .split('\n');
    expect(tree.filter((line) => line.trim() !== '""')).toEqual([
      'Document',
      ...['  Table', '    TR', '      TD', '        "first"', '    TR', '      TD', '        "second"'],
      ...['  Figure', '  H', '    "Heading"', '  L'],
    ]);
    expect(run(qpdf, '--json', path)).toContain('"/Alt": "u:A bar"');
    expect(run(pdfinfo, path)).toMatch(/Tagged: +yes/);
    expect(warnings.map((warning) => warning.text)).toEqual(['The PDF tag P was ended, but none was open.']);
  });
});
