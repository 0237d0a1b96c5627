import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command } from '../support/commands';
import { folderWith, programOf, sqr } from '../support/sqr';
import { scratchFolder } from '../support/tools';
import {
  button,
  canOpenWindow,
  expectAccessible,
  expectRun,
  expectText,
  inElectron,
  windowTests,
} from '../support/window';

const open = windowTests();

async function runCommand(page, words) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Command' }).fill(words);
  await page.keyboard.press('Enter');
}

/** Stands in for the print system: two printers, and each job written down beside the commands. */
function printSystem() {
  const folder = scratchFolder();
  const commands = {
    lpstat: '[ "$1" = -e ] && printf "Accounts\\nLobby\\n" || echo "default: Lobby"',
    lpoptions: 'echo "PageSize/Media Size: *Letter A4"',
    lp: `echo "$@" > "${folder}/words"; for last; do :; done; cp "$last" "${folder}/job"`,
  };
  for (const [name, script] of Object.entries(commands))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return {
    env: { PATH: folder + delimiter + process.env.PATH },
    read: (name) => readFileSync(join(folder, name), 'latin1'),
  };
}

describe.skipIf(!canOpenWindow)('the application', () => {
  test('an .spf opens in the viewer, and is exported and printed as its program declares', async () => {
    const printer = 'begin-setup\n  declare-printer listing\n    type=LP init-string=<27>@\n  end-declare\nend-setup\n';
    const pages = ['one', 'two', 'three'].flatMap((word) => [`print 'Sheet ${word}' (2,2)`, 'new-page']);
    const folder = folderWith({ 'a.sqr': printer + programOf(...pages) });
    await sqr(folder, ['a.sqr', '/', '-XL', '-NOLIS']);
    const { env, read } = printSystem();
    const { page, home } = await open({ folder, env, args: ['a.spf'] });
    await page.getByText('Sheet one').first().waitFor();
    await expectRun(page, 'Ready');
    expect(existsSync(join(home, 'sample.db'))).toBe(false);

    await button(page, 'Export').click();
    await expectAccessible(page);
    await page.getByRole('menuitem', { name: 'PDF…' }).click();
    await page.getByRole('listbox', { name: 'Files' }).waitFor();
    await expectAccessible(page);
    await button(page, 'Save').click();
    await page.getByText(`Wrote ${join(folder, 'a.pdf')}`).waitFor();
    expect(readFileSync(join(folder, 'a.pdf'), 'latin1')).toMatch(/^%PDF/);

    await page.keyboard.press('ControlOrMeta+p');
    const dialog = page.getByRole('dialog', { name: 'Print' });
    await expectText(dialog, /Lobby/);
    expect(await dialog.getByLabel('Printer type').inputValue()).toBe('LP');
    await dialog.getByLabel('Pages').fill('2-9');
    await button(dialog, 'Print').click();
    await expectText(dialog.getByRole('alert'), 'from 1 to 3');
    await expectAccessible(page);
    await dialog.getByLabel('Pages').fill('2');
    await dialog.getByLabel('Copies').fill('3');
    await button(dialog, 'Print').click();
    await page.getByText('Sent to Lobby.').waitFor();
    expect(read('words')).toMatch(/^-d Lobby -n 3 .*-o raw/);
    expect(read('job')).toMatch(/^\x1b@\s+Sheet two\s+$/);
  });

  test('a connection is pasted, saved, filled with the samples, tested, used here and on the command line', async () => {
    const program = programOf(
      'begin-select',
      'count(*) &n',
      "  show 'Customers: ' &n edit 88",
      'from customers',
      'end-select',
    );
    const { page, folder, home } = await open({ files: { 'a.sqr': program }, args: ['--edit', 'a.sqr'] });
    await page.getByRole('tab', { name: 'a.sqr' }).waitFor();
    await runCommand(page, 'connections');
    const dialog = page.getByRole('dialog', { name: 'Connections' });
    await dialog.getByText('More settings').click();
    await expectAccessible(page);
    await dialog.getByLabel('Connectivity string or URL').fill('sqlite:live.db');
    await page.keyboard.press('Enter');
    await dialog.getByLabel('File', { exact: true }).waitFor();
    await dialog.getByLabel('Name', { exact: true }).fill('Production');
    await dialog.getByRole('radio', { name: 'red' }).check();
    await button(dialog, 'Test').click();
    await expectText(dialog.getByRole('alert'), 'live.db');
    await button(dialog, 'Save').click();
    await dialog.getByText('Saved. On the command line').waitFor();
    await button(dialog, 'Close').click();

    async function loadSamples() {
      await button(page, 'Load sample database').click();
      await page.getByRole('dialog').getByLabel('Connection').selectOption('Production');
      await button(page, 'Load').click();
    }
    await loadSamples();
    await expectRun(page, 'Finished');
    await loadSamples();
    await expectText(page.getByRole('dialog', { name: 'Replace the table?' }), /customers exists already.*Production/);
    await button(page, 'Keep it').click();
    await expectText(page.getByRole('dialog'), 'products exists already');
    await button(page, 'Replace all').click();
    await expectRun(page, 'Finished');
    await expectText(page.getByRole('log'), /Skipped customers[^]*into cash_receipts/);

    await page.getByRole('button', { name: /^Connection:/ }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Production' }).click();
    expect(await button(page, 'Connection: Production').getAttribute('data-color')).toBe('red');
    await button(page, 'Run').click();
    await expectText(page.getByRole('log'), 'Customers: 14');
    await expectAccessible(page);
    expect(existsSync(join(home, 'sample.db'))).toBe(false);
    expect((await command(folder, ['a.sqr', 'Production'], { environment: { SQUIRE_HOME: home } })).stdout).toContain(
      'Customers: 14',
    );

    await runCommand(page, 'connections');
    await button(dialog, 'Test').click();
    await dialog.getByText('The connection works.').waitFor();

    await dialog.getByLabel('Name', { exact: true }).fill('Renamed');
    for (let turn = 0; turn < 2; turn++) {
      await page.keyboard.press('Escape');
      await button(page, 'Discard').waitFor();
      await page.keyboard.press('Escape');
      await button(page, 'Discard').waitFor({ state: 'hidden' });
    }
    expect(await dialog.getByLabel('Name', { exact: true }).and(page.locator(':focus')).inputValue()).toBe('Renamed');
    await button(dialog, 'Delete').click();
    await button(page.getByRole('dialog', { name: 'Delete Production?' }), 'Delete').click();
    await dialog.getByRole('listbox').waitFor({ state: 'hidden' });
    await button(dialog, 'Close').click();
    await button(page, 'Run').click();
    await expectRun(page, 'Failed');
    await expectText(page.getByRole('log'), /SQR \d+.*Production/);
  });

  test('damaged settings are set aside; a file is opened by keyboard; the theme and recent files last', async () => {
    const home = folderWith({ 'settings.json': '{"version": 1, "rec' });
    const { page, folder } = await open({ home, files: { 'monthly/<b>pay.sqr': programOf(), 'old.spf': 'not ours' } });
    await expectText(page.getByRole('alert'), 'settings file was damaged');
    await button(page, 'Dismiss').click();
    await page.keyboard.press('ControlOrMeta+o');
    await page.getByLabel('Name or path').fill('old.spf');
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('alert'), 'old.spf');

    await page.keyboard.press('ControlOrMeta+o');
    for (const name of ['monthly', '<b>pay.sqr']) {
      await page.getByRole('option', { name }).waitFor();
      await page.getByRole('listbox', { name: 'Files' }).press('ArrowDown');
      await page.keyboard.press('Enter');
    }
    await page.getByRole('tab', { name: '<b>pay.sqr' }).waitFor();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('option', { name: /Dark theme/ }).waitFor();
    await expectAccessible(page);
    await page.keyboard.type('dark\n');
    await expect.poll(() => readFileSync(join(home, 'settings.json'), 'utf8'), { timeout: 30_000 }).toContain('dark');
    await page.close();

    const again = (await open({ folder, home })).page;
    await again.getByRole('tab', { name: '<b>pay.sqr' }).waitFor();
    await again.getByRole('button', { name: /^Welcome/ }).click();
    await again.getByRole('button', { name: '<b>pay.sqr monthly' }).waitFor();
    expect(await again.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  });

  test.skipIf(inElectron)('in a browser the menus work by keyboard, and the end of the server is told', async () => {
    const { page, server } = await open();
    await page.getByRole('menuitem', { name: 'File' }).focus();
    for (const key of ['ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
    await page.getByRole('menu', { name: 'Help' }).waitFor();
    await page.keyboard.press('ArrowRight');
    await page.getByRole('menu', { name: 'File' }).waitFor();
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('tab', { name: 'untitled-1.sqr' }).waitFor();
    await page.keyboard.insertText("input $never 'Never'");
    await page.keyboard.press('F5');
    await page.getByRole('dialog').waitFor();
    server.kill();
    await expectRun(page, 'Failed');
    await expectText(page.getByRole('alert'), 'lost its connection');
  });
});
