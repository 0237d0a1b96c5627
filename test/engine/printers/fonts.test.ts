import { expect, test } from 'vitest';
import { runBody } from '../../support/programs';
import { coreFontName, declarationFor, fontOf, screenFont } from '../../../engine/printers/fonts';
import { reportInfo } from './output/pages';

test.each([
  [{}, undefined, 'Courier', 12],
  [{}, { font: 5, pointSize: 7.2 }, 'Times-Roman', 7.2],
  [{ font: 4, pointSize: 9 }, { font: 5, pointSize: 7.2 }, 'Helvetica', 9],
  [{ font: 300 }, undefined, 'Courier-Bold', 12],
  [{ font: 31, bold: true }, undefined, 'Helvetica-BoldOblique', 12],
  [{ font: 3200 }, undefined, 'Times-BoldItalic', 12],
  [{ font: 40 }, undefined, 'Times-Bold', 12],
  [{ font: 12, bold: true }, undefined, 'ZapfDingbats', 12],
  [{ font: 901 }, undefined, 'Courier', 12],
  [{ font: 901, fontType: 'proportional' }, undefined, 'Helvetica', 12],
])('%j under %j is %s', (style, declared, name, size) => {
  const font = fontOf(style, declared);
  expect([coreFontName(font), font.size]).toEqual([name, size]);
});

test.each([
  ['PS', ['HP'], undefined],
  ['PD', ['HP', 'PS'], 'PS'],
  ['PD', ['PS', 'PD'], 'PD'],
  ['WP', ['LP'], 'LP'],
  ['EH', ['HT', 'PS'], 'HT'],
])('%s with declarations for %j takes %s', (type, declared, taken) => {
  expect(declarationFor(reportInfo({ printers: declared.map((one) => ({ type: one })) }), type)?.type).toBe(taken);
});

test('[Fonts] names a face for the screen, and cannot break out of the style sheet', () => {
  const { family, bold } = screenFont(
    fontOf({ font: 901 }, undefined, new Map([['901', 'My"}</style> Face,Proportional,b']])),
  );
  expect([family.split(', ').slice(0, 2), bold]).toEqual([['"Mystyle Face"', 'Arial'], true]);
});

test.each([
  ['PD', '', 'PDF Fonts'],
  ['PS', '[Fonts]\n901=MICR,fixed', 'PDF Fonts'],
  ['EH', '', 'Fonts'],
  ['PD', '[PDF Fonts]\n901=Helvetica', undefined],
  ['EH', '[Fonts]\n901=MICR,fixed', undefined],
  ['HP', '', undefined],
  ['LP', '', undefined],
])('font 901 in %s with the ini file %j warns of the section %s', (type, ini, section) => {
  const body = "print 'Pay' (1,1) font=400\nalter-printer font=901\nprint '0123' (2,1)";
  const { warnings } = runBody(body, { files: { 'a.ini': ini }, args: ['-ZIFa.ini', `-PRINTER:${type}`] });
  const wanted = `^Warning on line 4:\\s+.*number 901, so Courier[^]*under \\[${section}]`;
  expect(warnings).toMatch(new RegExp(section ? wanted : '^$'));
});
