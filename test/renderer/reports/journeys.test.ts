import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cupsd, startCups } from '../../engine/printers/local/cups-server';
import { pdftotext, textOf } from '../../engine/printers/readers';
import { programOf, readText, sqr } from '../../support/sqr';
import { button, canOpenWindow, expectAccessible, expectText, windowTests } from '../../support/window';
import { numbered, viewerTests } from '../viewer/support';

const open = windowTests();
const view = viewerTests(open);

async function exportAs(page, type, name) {
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: `${type}…`, exact: true }).click();
  await page.getByLabel('Name or path').fill(name);
  await button(page, 'Save').click();
}

describe.skipIf(!canOpenWindow)('reports in the window', () => {
  test('a file that is rewritten is exported as shown, until the new one is asked for', async () => {
    const { page, pages, folder, text, expectPage } = await view(numbered(15, "print 'NOVEMBER' (5,1)"));
    await pages.press('End');
    await expectPage(15);
    writeFileSync(join(folder, 'main.sqr'), numbered(2, "print 'DECEMBER' (5,1)"));
    sqr(folder, ['main.sqr', '-XL', '-NOLIS']);
    await page.getByText('main.spf has changed on disk.').waitFor();
    await expectAccessible(page);
    await exportAs(page, 'Line printer text', 'shown');
    await page.getByText('Wrote ').waitFor();
    expect(readText(folder, 'shown.lis').match(/[A-Z]+BER/g)).toEqual(Array(15).fill('NOVEMBER'));

    await button(page, 'Show the new file').click();
    await text('DECEMBER').last().waitFor();
    await expectText(page.locator('.viewer-page-count'), 'of 2');
    await expectPage(2);
    await page.getByText('has changed on disk').waitFor({ state: 'hidden' });
  });

  test('an export keeps the picker out of a missing folder, and asks about the files beside its own', async () => {
    const { page, folder } = await view(numbered(1, "toc-entry text='One'"), { 'keep_toc.htm': 'mine' });
    await exportAs(page, 'HTML', 'missing/keep');
    await expectText(page.getByRole('dialog').getByRole('alert'), 'There is no folder');
    await page.getByLabel('Name or path').fill('keep');
    await button(page, 'Save').click();
    const question = page.getByRole('dialog', { name: 'Replace 1 other file?' });
    await expectText(question, 'keep_toc.htm');
    expect([existsSync(join(folder, 'keep.htm')), readText(folder, 'keep_toc.htm')]).toEqual([false, 'mine']);
    await button(question, 'Replace').click();
    await page.getByText('Wrote ').waitFor();
    expect(readText(folder, 'keep_toc.htm')).toContain('One');
  });

  test('a damaged file is refused in the picker, which keeps its name', async () => {
    const { page } = await open({ files: { 'bad.spf': 'no report at all' } });
    await page.keyboard.press('ControlOrMeta+o');
    const name = page.getByLabel('Name or path');
    await name.fill('bad.spf');
    await name.press('Enter');
    await expectText(page.getByRole('dialog').getByRole('alert'), /not a Squire \.spf file[^]*-KEEP or -NOLIS/);
    expect(await name.inputValue()).toBe('bad.spf');
  });

  test("NEW-REPORT's tabs bear their names", async () => {
    const program = programOf("print 'a' (1,1)", "new-report 'north.lis'", "print 'b' (1,1)");
    const { page } = await open({ files: { 'main.sqr': program }, args: ['--edit', 'main.sqr'] });
    await page.locator('.cm-content').press('F5');
    await page.getByRole('dialog').getByRole('button', { name: /once/i }).click();
    await expectText(page.getByRole('region', { name: 'Reports' }).getByRole('tab'), /^main\s+north\.lis\s*$/);
  });

  test.skipIf(!cupsd || !pdftotext)('printing shows its scale and progress, cancels, and takes lists', async () => {
    const cups = await startCups();
    onTestFinished(() => cups.stop());
    await cups.addQueue('Accounts');
    const nextJob = await cups.addQueue('Lobby');
    const source = numbered(40_000, 'if #n = 1', "print 'edge' (3,129)", 'end-if');
    const { page, folder } = await view(source, {}, cups.environment);
    const dialog = page.getByRole('dialog', { name: 'Print' });
    await page.keyboard.press('ControlOrMeta+p');
    await dialog.getByLabel('Printer', { exact: true }).selectOption('Lobby');
    await expectText(dialog, 'The printer’s usual paper, at 60% so that all the text fits.');
    await button(dialog, 'Print').click();
    await expectText(dialog, /Preparing page [\d,]{2,} of 40,000/);
    await button(dialog, 'Cancel').click();
    await page.getByText('Printing was cancelled, and nothing was sent.').waitFor();

    await page.keyboard.press('ControlOrMeta+p');
    await dialog.getByLabel('Printer', { exact: true }).selectOption('Lobby');
    await dialog.getByLabel('Pages', { exact: true }).fill('2,3, 39999-');
    await expectText(dialog, 'The printer’s usual paper, at 100%.');
    await button(dialog, 'Print').click();
    await page.getByText('Sent to Lobby.').waitFor();
    writeFileSync(join(folder, 'job.pdf'), await nextJob());
    expect(textOf(join(folder, 'job.pdf')).match(/\d+/g)).toEqual(['2', '3', '39999', '40000']);

    await page.keyboard.press('ControlOrMeta+p');
    await expectText(dialog, 'Accounts');
    expect(await dialog.getByLabel('Printer', { exact: true }).inputValue()).toBe('Lobby');
  });
});
