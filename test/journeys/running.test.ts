import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, programOf, sqr } from '../support/sqr';
import { button, canOpenWindow, expectAccessible, expectRun, expectText, windowTests } from '../support/window';

const open = windowTests();
const reportsOf = (page) => page.getByRole('region', { name: 'Reports' });
const pageText = (page, text) => reportsOf(page).getByText(text).first().waitFor();

describe.skipIf(!canOpenWindow)('running', () => {
  test('a new user picks a sample, reads its pages, changes it and runs it again', async () => {
    const { page } = await open();
    await page.getByRole('heading', { name: 'Welcome to Squire' }).waitFor();
    await expectAccessible(page);
    await page.getByRole('button', { name: /^Customer directory/ }).click();
    await expectRun(page, 'Finished');
    await pageText(page, 'Gregory Stonehaven');
    await expectText(page.getByRole('contentinfo'), /14 rows\s+1 page/);
    await expectAccessible(page);

    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(programOf("print 'Not saved, yet run' (2,2)"));
    await page.keyboard.press('F5');
    await pageText(page, 'Not saved, yet run');
    expect(
      await reportsOf(page)
        .getByRole('tab', { name: /customers/ })
        .count(),
    ).toBe(1);
  });

  test('a double-clicked program asks how to run, asks for trust only the first time, and shows its old arguments', async () => {
    const program = programOf(
      "input $year 'Year'",
      "open 'ran.txt' as 1 for-writing record=9",
      'close 1',
      "print 'Year ' (1,1)",
      'print $year ()',
    );
    const { page, folder, home } = await open({ files: { 'pay.sqr': program }, args: ['pay.sqr'] });
    const dialog = page.getByRole('dialog', { name: 'Run pay.sqr' });
    await dialog.getByLabel('Connection').selectOption('logon');
    await expectAccessible(page);
    await dialog.getByLabel('Connection').selectOption('No database');
    await dialog.getByLabel('Arguments and flags').fill('2031');
    await dialog.getByLabel('Output').selectOption('Also a file: Line printer text');
    await button(dialog, 'Run').click();

    await expectText(
      page.getByRole('dialog', { name: 'Do you trust pay.sqr?' }),
      /Write or delete files[^]*pay\.sqr:3/,
    );
    await expectAccessible(page);
    expect(existsSync(join(folder, 'ran.txt'))).toBe(false);
    await button(page, 'Trust and run').click();
    await expectRun(page, 'Finished');
    expect(readFileSync(join(folder, 'pay.lis'), 'utf8')).toContain('Year 2031');
    await page.close();

    const again = await open({ folder, home, args: ['pay.sqr'] });
    const shown = again.page.getByRole('dialog', { name: 'Run pay.sqr' });
    expect(await shown.getByLabel('Arguments and flags').inputValue()).toBe('2031');
    await button(shown, 'Run').click();
    await pageText(again.page, '2031');
  });

  test('opening a program to edit runs nothing; ASK and INPUT are dialogs; an error links to its line', async () => {
    const program = programOf("show '<img src=x> {who}'", "input #parts 'Parts' type=integer", 'do divide');
    const files = {
      'a.sqr': `begin-setup\n  ask who 'Who'\nend-setup\n#include 'lib.sqc'\n${program}`,
      'lib.sqc': 'begin-procedure divide\n  let #share = 1 / #parts\nend-procedure\n',
    };
    const { page, home } = await open({ files, args: ['--edit', 'a.sqr'] });
    await page.getByRole('tab', { name: 'a.sqr' }).waitFor();
    await expectRun(page, 'Ready');
    expect(existsSync(join(home, 'sample.db'))).toBe(false);

    await button(page, 'Run').click();
    for (const [label, answer] of [
      ['Who', 'Ada'],
      ['Parts', 'many'],
    ]) {
      await page.getByLabel(label, { exact: true }).fill(answer);
      await page.keyboard.press('Enter');
    }
    await expectText(page.getByRole('dialog'), /<img src=x> Ada[^]*"many"/);
    await expectAccessible(page);
    await page.keyboard.type('0\n');
    await expectRun(page, 'Failed');
    await expectAccessible(page);
    const [log, error] = await Promise.all(
      [page.getByRole('log'), page.locator('.console-error')].map((one) => one.boundingBox()),
    );
    expect(error.y).toBeGreaterThanOrEqual(log.y - 1);
    await button(page.getByRole('log'), 'lib.sqc:2').click();
    await page.getByRole('tab', { name: 'lib.sqc', selected: true }).waitFor();
    await page.getByText('Line 2,').waitFor();
  });

  test('pages stream in, and Stop ends an endless, talkative loop', async () => {
    const program = programOf(
      'while 1',
      'add 1 to #n',
      "print 'Line ' (+1,1)",
      'print #n () edit 88888888',
      "show 'turn ' #n",
      'end-while',
    );
    const { page } = await open({ files: { 'a.sqr': program }, args: ['--edit', 'a.sqr'] });
    await page.getByRole('tab', { name: 'a.sqr' }).waitFor();
    await button(page, 'Run').click();
    await pageText(page, 'Line');
    await expectRun(page, 'Running');
    await button(page, 'Stop').click();
    await expectRun(page, 'Stopped');
    await pageText(page, 'this report is incomplete');
    expect(await button(page, 'Export').isDisabled()).toBe(false);

    await button(page, 'Trial run').click();
    await expectRun(page, 'Finished: a trial, rolled back');
    await expectText(page.getByRole('contentinfo'), /\b3 pages/);
    await pageText(page, 'only the first pages');
  });

  test('the sample database is loaded from the welcome page', async () => {
    const { page, home } = await open();
    await button(page, 'Load sample database').click();
    await page.getByText('The sample tables are loaded.').waitFor();
    expect(existsSync(join(home, 'sample.db'))).toBe(true);
  });

  test('each report of a run has a tab', async () => {
    const { page } = await open({ args: ['multiple'] });
    await expectRun(page, 'Finished');
    expect(await page.getByRole('tablist', { name: 'Open reports' }).getByRole('tab').count()).toBe(2);
  });

  test('a compiled program runs with no editor', async () => {
    const folder = folderWith({ 'a.sqr': programOf("print 'Compiled once' (2,2)") });
    await sqr(folder, ['a.sqr', '/', '-XL', '-RS']);
    const { page } = await open({ folder, args: ['a.sqt'] });
    await button(page.getByRole('dialog'), 'Run').click();
    await pageText(page, 'Compiled once');
    expect(await page.getByRole('region', { name: 'Editor' }).count()).toBe(0);
  });
});
