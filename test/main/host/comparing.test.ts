import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spansOf } from '../../../renderer/viewer/difference-spans';
import { connectToHost } from '../../support/host';
import { programOf } from '../../support/sqr';

const pay = (...rows) =>
  programOf(...rows.flatMap(([name, net]) => [`print '${name}' (+1,3)`, `print ${net} (,20) edit 99,999.99`]));
const OLD = pay(['Alpha', 1200.5], ['Bravo', 80], ['Charlie', 7], ['Delta', 9]);
const NEW = pay(['Alpha', 1200.75], ['Bravo', 80], ['Delta', 9]);

async function withReports(files) {
  const host = connectToHost({ files });
  const reportOf = async (program) => (await host.run(program)).reports[0];
  const path = (name) => join(host.folder, name);
  return {
    ...host,
    reportOf,
    path,
    compare: ({ id }, other, ignore) => host.call('reports.compare', { report: id, other, ignore }),
  };
}

test('a report is compared with an earlier run, a listing and a PDF, and each difference is found on its page', async () => {
  const { call, reportOf, compare, path } = await withReports({ 'old.sqr': OLD, 'new.sqr': NEW });
  const [old, report] = [await reportOf('old.sqr'), await reportOf('new.sqr')];
  await call('reports.export', { report: old.id, type: 'LP', file: path('old.lis') });
  await call('reports.export', { report: old.id, type: 'PD', file: path('old.pdf') });
  const page = await call('reports.page', { report: report.id, index: 0 });
  for (const other of [{ report: old.id }, { file: path('old.lis') }, { file: path('old.pdf') }]) {
    const { total, differences } = await compare(report, other);
    const found = differences.map(({ title, here, there }) => [
      title,
      there.parts[1].replace(/ +/g, ' '),
      spansOf(here, page, report.info.layout).map(({ run, start, end }) => [
        run.text.slice(start, end),
        run.source.line,
      ]),
    ]);
    expect([total, found], JSON.stringify(other)).toEqual([
      2,
      [
        ['Value differs', '200.50', [['200.75', 3]]],
        ['Line missing', 'Charlie 7.00', []],
      ],
    ]);
  }
  expect((await compare(old, { file: path('old.lis') })).total).toBe(0);
  expect((await compare(report, { report: old.id }, ['1,200\\S+'])).total).toBe(1);
});

test('a difference is found in a proportional font, in wide characters and over several PRINTs', async () => {
  const program = (net, code) =>
    programOf(
      'alter-printer font=4 point-size=9',
      "print '  給与  net' (2,1)",
      `print 'is  ${net}  due' (2,30)`,
      "print 'Code A' (3,1)",
      `print '${code}' ()`,
    );
  const { call, reportOf, compare } = await withReports({ 'old.sqr': program(15, 1), 'new.sqr': program(25, 2) });
  const [old, report] = [await reportOf('old.sqr'), await reportOf('new.sqr')];
  const page = await call('reports.page', { report: report.id, index: 0 });
  const { differences } = await compare(report, { report: old.id });
  const marked = differences.map(({ here }) =>
    spansOf(here, page, report.info.layout).map(({ run, start, end }) => run.text.slice(start, end)),
  );
  expect(marked).toEqual([['25'], ['A', '2']]);
});

test('what cannot be compared is an error, and so is a comparison that was cancelled', async () => {
  const files = { 'new.sqr': NEW, 'box.sqr': programOf('graphic (1,1,9) box 3'), 'empty.lis': '', 'bad.pdf': '%PDF-1' };
  const { call, reportOf, compare, path } = await withReports(files);
  const [report, box] = [await reportOf('new.sqr'), await reportOf('box.sqr')];
  await expect(compare(report, { file: path('gone.lis') })).rejects.toThrow(/Cannot read .*gone\.lis/);
  await expect(compare(report, { file: path('bad.pdf') })).rejects.toThrow(/bad\.pdf/);
  await expect(compare(report, { file: path('empty.lis') })).rejects.toThrow(/empty\.lis is empty/);
  await expect(compare(box, { report: box.id })).rejects.toThrow(/box\.sqr has no text/);
  await expect(compare(report, { report: report.id }, ['.*'])).rejects.toThrow(/cover all of .*new\.sqr/);
  const cancelled = expect(compare(report, { report: report.id })).rejects.toThrow();
  await call('reports.cancelCompare', { report: report.id });
  await cancelled;
});
