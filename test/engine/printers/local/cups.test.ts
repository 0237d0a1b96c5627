import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listPrinters } from '../../../../engine/printers/local';
import { printSpf } from '../../../../engine/printers/output/convert';
import { scratchFolder } from '../../../support/tools';
import { folderWith, programOf, sqr } from '../../../support/sqr';
import { readAll, spfOf } from '../../pages/spf/files';
import { page, text } from '../output/pages';
import { failureOf, settingsIn, startRun } from '../output/reports';
import { distilled, ghostscript, pdftotext, run, textOf, wordsOf } from '../readers';
import { cupsd, freePort, startCups } from './cups-server';

const pages = ['one', 'two', 'three'].map((word, index) => page([text(5, 5, word)], index + 1));

function saved(job) {
  const path = join(scratchFolder(), 'job');
  writeFileSync(path, job);
  return path;
}

function wordsIn(job) {
  const path = saved(job);
  return textOf(job.includes('%!PS') ? distilled(path) : path).match(/\w+/g);
}

describe.skipIf(!cupsd || !ghostscript || !pdftotext)('through CUPS', () => {
  let cups, nextOfficeJob, nextLaserJob;
  beforeAll(async () => {
    cups = await startCups();
    nextOfficeJob = await cups.addQueue('Office');
    nextLaserJob = await cups.addQueue('Laser', '-m', 'drv:///sample.drv/generic.ppd');
    await cups.administer('-d', 'Office');
  });
  afterAll(() => cups?.stop());

  function runWith(output) {
    const temporaries = [];
    const run = startRun({
      settings: { output, environment: cups.environment },
      onTemporaryFile: (path) => temporaries.push(path),
    });
    return {
      ...run,
      leftovers: () => [
        ...new Set([
          ...readdirSync(run.folder).map((name) => join(run.folder, name)),
          ...temporaries.filter(existsSync),
        ]),
      ],
    };
  }

  function printPages(options) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'a.spf'), spfOf(pages));
    printSpf('a.spf', settingsIn(folder, { environment: cups.environment }), { warn() {}, ...options });
  }

  test('the printers are listed', () => {
    expect(listPrinters(cups.environment)).toEqual([
      { name: 'Laser', isDefault: false },
      { name: 'Office', isDefault: true },
    ]);
  });

  test('WP prints on the default printer and leaves no file', async () => {
    const run = runWith({ printerType: 'WP' });
    run.write(pages);
    expect(wordsIn(await nextOfficeJob())).toEqual(['one', 'two', 'three']);
    expect(run.leftovers()).toEqual([]);
  });

  test.each([
    ['clear of the edges stays in place', [text(5, 6, 'a'), text(9, 70, 'z')], 36, 504],
    ['at the edge moves in', [text(1, 1, 'a'), text(9, 70, 'z')], 17, 521],
    ['wider than the paper shrinks', [text(1, 1, 'a'), text(9, 132, 'z')], 17, 595],
  ])('text %s', async (_, items, left, right) => {
    runWith({ printerType: 'WP' }).write([page(items)]);
    const { a, z } = wordsOf(saved(await nextOfficeJob()));
    expect([a.left, z.right].map(Math.round)).toEqual([left, right]);
    expect(a.top).toBeGreaterThan(12);
  });

  test('all pages of a job have the scale of the widest', async () => {
    runWith({ printerType: 'WP' }).write([page([text(1, 1, 'narrowpage')]), page([text(9, 132, 'z')], 2)]);
    const { narrowpage } = wordsOf(saved(await nextOfficeJob()));
    expect(narrowpage.right - narrowpage.left).toBeCloseTo((72 * 578) / (132 * 7.2), 1);
  });

  /** Prints a word at the foot of a page from the command line, and gives what the PostScript printer got. */
  async function printOn(layout, line) {
    const setup = layout ? `begin-setup\ndeclare-layout default\n${layout}\nend-declare\nend-setup\n` : '';
    const folder = folderWith({ 'main.sqr': setup + programOf(`print 'abcdefghij' (${line},1)`) });
    const { status, output, warnings } = sqr(folder, ['main.sqr', '-XL', '-PRINTER:WP:Laser'], {
      environment: cups.environment,
    });
    expect(status, output).toBe(0);
    const pdf = distilled(saved(await nextLaserJob()));
    const size = /<page width="([\d.]+)" height="([\d.]+)"/.exec(run(pdftotext, '-bbox', pdf, '-'));
    const { left, right, top, bottom } = wordsOf(pdf).abcdefghij;
    return {
      output: output + warnings,
      paper: size.slice(1).map(Math.round),
      left,
      length: Math.max(right - left, bottom - top),
    };
  }

  test.each([
    ['paper-size=(legal)', 78, [612, 1008]],
    ['paper-size=(a4)', 60, [595, 842]],
    ['paper-size=(legal) orientation=landscape', 45, [612, 1008]],
  ])('%s arrives on that paper at full size', async (layout, line, paper) => {
    const printed = await printOn(layout, line);
    expect(printed).toMatchObject({ paper, length: expect.closeTo(72, 0) });
    if (!layout.includes('landscape')) expect(printed.left).toBeCloseTo(36, 0);
    expect(printed.output).not.toMatch(/usual paper/);
  });

  test("a program with no layout gets the printer's usual paper", async () => {
    await cups.administer('-p', 'Laser', '-o', 'PageSize=A4');
    onTestFinished(() => cups.administer('-p', 'Laser', '-o', 'PageSize=Letter'));
    expect((await printOn(undefined, 5)).paper).toEqual([595, 842]);
  });

  test('a paper that the printer lacks is fitted to its own, with a warning', async () => {
    const { output, paper, length } = await printOn('paper-size=(9,20)', 110);
    expect(output).toMatch('The printer Laser has no 9 × 20 in paper');
    expect(paper).toEqual([612, 792]);
    expect(length).toBeLessThan(40);
  });

  test.each(['LP', 'HP', 'PS'])('%s goes to a named printer raw, past its driver', async (printerType) => {
    const run = runWith({ printerType, printerName: 'laser' });
    run.write(pages);
    expect((await nextLaserJob()).toString()).toBe(run.read('main.lis'));
  });

  test('a range of pages goes through the driver', async () => {
    printPages({ printer: 'Laser', pages: { first: 2, last: 3 } });
    expect(wordsIn(await nextLaserJob())).toEqual(['two', 'three']);
  });

  test('several ranges are one job, which tells its progress', async () => {
    const told = [];
    const pages = [3, 1].map((number) => ({ first: number, last: number }));
    printPages({ pages, onPage: (count) => told.push(count), onSending: () => told.push('sending') });
    expect(wordsIn(await nextOfficeJob())).toEqual(['three', 'one']);
    expect(told).toEqual([1, 2, 'sending']);
  });

  test('a service that is down is named as the cause', async () => {
    const environment = { ...cups.environment, CUPS_SERVER: `127.0.0.1:${await freePort()}` };
    expect(failureOf(() => listPrinters(environment)).text).toMatch(/^The print service, CUPS, does not answer/);
  });

  test('copies are made', async () => {
    printPages({ raw: 'LP', copies: 2, pages: { first: 1, last: 1 } });
    expect((await nextOfficeJob()).toString().match(/\w+/g)).toEqual(['one', 'one']);
  });

  test.each(['Attic', '-d Office; touch x', '$(touch x)'])(
    'the unknown printer %j lists the others, and the pages are kept',
    (printerName) => {
      const run = runWith({ printerType: 'WP', printerName });
      const kept = join(run.folder, 'main.spf');
      expect(failureOf(() => run.write(pages))).toMatchObject({
        text: `There is no printer named "${printerName}". The printers are: Laser, Office.`,
        hint: expect.stringContaining(kept),
      });
      expect([run.leftovers(), readAll(kept)]).toEqual([[kept], pages]);
    },
  );

  test.each([
    [{ copies: 0 }, /Cannot print 0 copies/],
    [{ pages: { first: 3, last: 2 } }, /no pages from 3 to 2/],
    [{ pages: { first: 1, last: 4 } }, /has no page 4/],
  ])('%j is refused', (options, message) => {
    expect(failureOf(() => printPages(options)).text).toMatch(message);
  });
});

test.skipIf(process.platform === 'win32')('a machine without CUPS says so', () => {
  expect(failureOf(() => listPrinters({ PATH: scratchFolder() })).text).toMatch(/lpstat is not installed/);
});
