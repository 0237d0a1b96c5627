import { existsSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { cupsd, startCups } from '../../engine/printers/local/cups-server';
import { connectToHost, textOf } from '../../support/host';
import { folderWith, programOf, readText, sqr } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';

function spfOf(source) {
  const folder = folderWith({ 'pay.sqr': source });
  const { status, output } = sqr(folder, ['pay.sqr', '-XL', '-NOLIS']);
  expect(status, output).toBe(0);
  return readFileSync(join(folder, 'pay.spf'));
}

const pagesOf = (...words) => programOf(...words.flatMap((word) => [`print '${word}' (2,2)`, 'new-page']));

async function view(source, options = {}) {
  const host = connectToHost({ files: { 'pay.spf': spfOf(source) }, ...options });
  const file = join(host.folder, 'pay.spf');
  const summary = await host.call('reports.open', { file });
  return { ...host, file, summary, report: summary.id };
}

/** Gives the function that lists what the host has left in the folder for temporary files. */
function watchTemporaryFiles() {
  const folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readdirSync(folder).filter((name) => /^squire-(view|print)/.test(name));
}

describe('an open .spf', () => {
  test.each([
    ['rewritten in place', (file) => writeFileSync(file, spfOf(pagesOf('DECEMBER', 'more')))],
    ['removed', (file) => rmSync(file)],
  ])('is shown and exported as it was when it is %s', async (_, change) => {
    const { call, file, folder, report, summary } = await view(pagesOf('NOVEMBER'));
    const before = readFileSync(file);
    expect(await call('documents.stamps', [file])).toEqual([summary.stamp]);
    change(file);
    expect(await call('documents.stamps', [file])).not.toEqual([summary.stamp]);
    expect(textOf(await call('reports.page', { report, index: 0 }))).toBe('NOVEMBER');
    await call('reports.export', { report, type: 'LP', file: join(folder, 'out.lis') });
    await call('reports.export', { report, type: 'SPF', file: join(folder, 'out.spf') });
    expect(readText(folder, 'out.lis').trim()).toBe('NOVEMBER');
    expect(readFileSync(join(folder, 'out.spf'))).toEqual(before);
  });

  test.skipIf(process.platform !== 'linux')('is held by no descriptor', async () => {
    const { file } = await view(pagesOf('one'));
    const links = readdirSync('/proc/self/fd').map((name) => `/proc/self/fd/${name}`);
    const held = links.filter((link) => existsSync(link)).map((link) => readlinkSync(link));
    expect(held.filter((path) => path.endsWith('.spf'))).toEqual([expect.not.stringContaining(file)]);
  });

  test('outlasts its tab until its export is done, and then leaves nothing', async () => {
    const leftovers = watchTemporaryFiles();
    const { call, folder, report } = await view(pagesOf('one'));
    const exported = call('reports.export', { report, type: 'LP', file: join(folder, 'out.lis') });
    await call('reports.close', { report });
    await exported;
    expect([readText(folder, 'out.lis').trim(), leftovers()]).toEqual(['one', []]);
  });

  test('with a damaged page is called by its own name', async () => {
    const bytes = spfOf(pagesOf('one')).fill(0, 30, 40);
    const { call, folder } = connectToHost({ files: { 'pay.spf': bytes } });
    const file = join(folder, 'pay.spf');
    const { id: report } = await call('reports.open', { file });
    await expect(call('reports.page', { report, index: 0 })).rejects.toThrow(`${file} is damaged`);
    const exported = call('reports.export', { report, type: 'PD', file: join(folder, 'out.pdf') });
    await expect(exported).rejects.toThrow(`${file} is damaged`);
  });
});

test.each([
  ['a trial', true, 'complete', 'TRIAL RUN'],
  ['a failed run', false, 'unfinished', 'UNFINISHED RUN'],
])('the pages of %s are exported with their mark, and keep it when opened again', async (_, trial, state, mark) => {
  const source = programOf("print 'one' (1,1)", 'new-page', trial ? '' : 'let #x = 1 / #zero');
  const { run, call, folder } = connectToHost({ files: { 'a.sqr': source } });
  const [summary] = (await run('a.sqr', { trial })).reports;
  expect(summary).toMatchObject({ state, isFinal: true });
  await call('reports.export', { report: summary.id, type: 'LP', file: join(folder, 'a.lis') });
  expect(readText(folder, 'a.lis')).toContain(`*** ${mark} ***\none`);
  await call('reports.export', { report: summary.id, type: 'SPF', file: join(folder, 'a.spf') });
  const reopened = await call('reports.open', { file: join(folder, 'a.spf') });
  expect([reopened.state, reopened.trial === true]).toEqual([state, trial]);
  expect(textOf(await call('reports.page', { report: reopened.id, index: 0 }))).toBe(`one${mark}`);
});

test('an export writes nothing until it may replace every file in its way', async () => {
  const { call, folder, report } = await view(programOf("print 'one' (1,1)", "toc-entry text='One'"));
  const order = { report, type: 'HT', file: join(folder, 'keep.htm') };
  const companion = join(folder, 'keep_toc.htm');
  writeFileSync(companion, 'mine');
  expect(await call('reports.export', { ...order, mayReplace: [] })).toMatchObject({
    files: [],
    inTheWay: [companion],
  });
  expect([readdirSync(folder).sort(), readText(folder, 'keep_toc.htm')]).toEqual([['keep_toc.htm', 'pay.spf'], 'mine']);
  const { files } = await call('reports.export', { ...order, mayReplace: [companion] });
  expect(files).toEqual(expect.arrayContaining([order.file, companion]));
  expect(readText(folder, 'keep_toc.htm')).toContain('One');
});

describe('the lines of the contents pages', () => {
  const entries = [
    ['Part 1', 1],
    ['Total', 2],
    ['Part 10', 1],
    ['Total', 2],
  ].flatMap(([text, level]) => ["print 'x' (1,1)", `toc-entry text='${text}' level=${level}`, 'new-page']);
  const withEntry = (...lines) =>
    `begin-setup\ndeclare-toc t\nfor-reports=(all) entry=line before-toc=caption\nend-declare\nend-setup
begin-procedure caption\nprint 'Contents' (1,1)\nend-procedure\nbegin-procedure line\n${lines.join('\n')}\nend-procedure\n`;
  const title = 'print $sqr-toc-text (+1,1)';

  test.each([
    ['in the built-in form', '', { 1: 0, 2: 1, 3: 2, 4: 3 }],
    ['with no page numbers', withEntry(title), { 2: 0, 3: 1, 4: 2, 5: 3 }],
    [
      'that leave entries out',
      withEntry('if #sqr-toc-page > 2', title, 'print #sqr-toc-page (,40) edit 99', 'end-if'),
      { 2: 2, 3: 3 },
    ],
  ])('%s lead to their entries', async (_, setup, expected) => {
    const { call, report } = await view(setup + programOf(...entries));
    const { contentsLines } = await call('reports.survey', { report });
    expect(Object.fromEntries(contentsLines.map(({ line, entry }) => [line, entry]))).toEqual(expected);
  });
});

test('the scale of a print job is that of its widest page', async () => {
  const { call, report } = await view(programOf("print 'a' (1,1)", 'new-page', "print 'z' (1,132)"));
  expect(await call('reports.printScale', { report })).toBeCloseTo(578 / (132 * 7.2));
  expect(await call('reports.printScale', { report, pages: [{ first: 1, last: 1 }] })).toBe(1);
});

describe.skipIf(!cupsd)('printing through CUPS', () => {
  let cups, nextJob;
  beforeAll(async () => {
    cups = await startCups();
    nextJob = await cups.addQueue('Lobby');
  });
  afterAll(() => cups?.stop());

  test('a cancelled job sends nothing and leaves nothing, and the next is remembered', async () => {
    const leftovers = watchTemporaryFiles();
    const { call, next, report, file } = await view(pagesOf('one', 'two'), { environment: cups.environment });
    const job = { report, printer: 'Lobby', copies: 1, raw: 'LP' };
    const printed = call('reports.print', job);
    await call('reports.cancelPrint', { report });
    expect(await printed).toMatchObject({ cancelled: 'in-time' });
    expect(await call('reports.printers')).toEqual([{ name: 'Lobby', isDefault: false }]);

    writeFileSync(file, spfOf(pagesOf('other', 'pages')));
    expect(await call('reports.print', { ...job, pages: { first: 2, last: 2 } })).toEqual({ files: [], warnings: [] });
    expect(await next('reports.printing', ({ isSending }) => isSending)).toMatchObject({ pagesDrawn: 1 });
    expect((await nextJob()).toString().trim()).toBe('two');
    expect(await call('reports.printers')).toEqual([{ name: 'Lobby', isDefault: false, wasLastUsed: true }]);
    await call('reports.close', { report });
    expect(leftovers()).toEqual([]);
  });

  test('a job that is cancelled while it is being sent says so', async () => {
    const slow = scratchFolder();
    writeFileSync(join(slow, 'lp'), '#!/bin/sh\nsleep 600\n', { mode: 0o755 });
    const environment = { ...cups.environment, PATH: slow + delimiter + cups.environment.PATH };
    const { call, next, report } = await view(pagesOf('one'), { environment });
    const printed = call('reports.print', { report, printer: 'Lobby', copies: 1 });
    await next('reports.printing', ({ isSending }) => isSending);
    await call('reports.cancelPrint', { report });
    expect(await printed).toMatchObject({ cancelled: 'while-sending' });
  });
});
