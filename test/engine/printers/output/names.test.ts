import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { page, reportInfo, text } from './pages';
import { failureOf, startRun, target } from './reports';

const pages = [page([text(1, 1, 'a')])];
const flags = (entries) => new Map(Object.entries(entries));

test.each([
  [{}, {}, 'main.lis'],
  [{ printerType: 'PS' }, {}, 'main.lis'],
  [{ printerType: 'PD' }, {}, 'main.pdf'],
  [{ printerType: 'EX' }, {}, 'main.xlsx'],
  [{}, { info: reportInfo({ printerType: 'PD' }) }, 'main.pdf'],
  [{ printerType: 'LP' }, { info: reportInfo({ printerType: 'PD' }) }, 'main.lis'],
  [{ printerType: 'EH', htmlFlags: flags({ eh_csvonly: '' }), files: ['a.htm'] }, {}, 'a.csv'],
  [{}, { index: 2 }, 'main_02.lis'],
  [{ shortNames: true }, { index: 1 }, 'main.l01'],
  [{ shortNames: true, printerType: 'PD' }, { index: 1 }, 'main.p01'],
  [{ files: ['a.txt'] }, {}, 'a.txt'],
  [{ files: ['a'] }, {}, 'a'],
  [{ files: ['a'], printerType: 'PD' }, {}, 'a.pdf'],
  [{ files: ['a.spf'] }, {}, 'a.lis'],
  [{ files: ['a.txt'] }, { index: 1 }, 'a_01.txt'],
  [{ files: ['a.txt', 'b.txt'] }, { index: 1 }, 'b.txt'],
  [{ files: ['out/'] }, { index: 1 }, join('out', 'main_01.lis')],
  [{ files: ['a.txt'] }, { fileName: 'b.dat' }, 'b.dat'],
  [{ printerType: 'PD' }, { fileName: 'b.LIS' }, 'b.pdf'],
  [{ printerType: 'PD' }, { fileName: '/dev/null' }, '/dev/null'],
  [{ files: ['/dev/null'] }, { index: 1 }, '/dev/null'],
])('%j with %j is named %s', (output, more, name) => {
  const run = startRun({ settings: { output } });
  expect(run.sinks.nameOf(target(more))).toBe(name);
  expect(readdirSync(run.folder)).toEqual([]);
});

test.each([
  [{ writeSpf: true }, {}, ['main.lis', 'main.spf']],
  [{ writeSpf: true, writeListing: false }, {}, ['main.spf']],
  [{ writeSpf: true, files: ['a.txt'] }, {}, ['a.spf', 'a.txt']],
  [{ writeSpf: true, shortNames: true }, { index: 1 }, ['main.l01', 'main.s01']],
  [{ writeSpf: true }, { fileName: '/dev/null' }, []],
  [{ printerType: 'EH', htmlFlags: flags({ eh_csvonly: '' }) }, {}, ['main.csv']],
])('%j with %j writes %j', (output, more, names) => {
  const run = startRun({ settings: { output } });
  run.write(pages, more);
  expect(readdirSync(run.folder).sort()).toEqual(names);
  expect([...run.files.published].sort()).toEqual(names.map((name) => join(run.folder, name)));
});

test('-EH_CSV and -EH_PDF write their files beside the HTML', () => {
  const run = startRun({ settings: { output: { printerType: 'EH', htmlFlags: flags({ eh_csv: '', eh_pdf: '' }) } } });
  run.write(pages);
  expect(readdirSync(run.folder)).toEqual(expect.arrayContaining(['main.htm', 'main.csv', 'main.pdf']));
});

test('-F may name a folder without its last separator', () => {
  const run = startRun({ settings: { output: { files: ['out'] } } });
  mkdirSync(join(run.folder, 'out'));
  run.write(pages);
  expect(readdirSync(join(run.folder, 'out'))).toEqual(['main.lis']);
});

test('reports that differ only in their extension get an .spf each', () => {
  const run = startRun({ settings: { output: { writeSpf: true, writeListing: false } } });
  for (const fileName of ['pay.001', 'pay.002']) run.write(pages, { fileName });
  expect(readdirSync(run.folder).sort()).toEqual(['pay.002.spf', 'pay.spf']);
});

test('two open reports cannot share a file', () => {
  const run = startRun({ settings: { output: { files: ['a.lis', 'a.lis'] } } });
  const first = run.sinks.open(target());
  expect(failureOf(() => run.sinks.open(target({ index: 1 }))).text).toMatch(/Two reports .*a\.lis/);
  first.abandon();
});
