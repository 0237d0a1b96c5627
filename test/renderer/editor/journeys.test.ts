import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { canOpenWindow, expectAccessible, expectText, windowTests } from '../../support/window';
import { button, eventually, expectCursor, goToLine, hasFocus, press, textBox } from './support';

const open = windowTests();

const files = {
  'pay.sqr': `#include 'lib/tax.sqc'
begin-program
  let #gross = 100
  do add-tax(#gross)
  show #gross
end-program
`,
  'lib/tax.sqc': `! Adds <b>tax</b> to an amount.
begin-procedure add-tax(:#amount)
  let #amount = #amount * 1.2
end-procedure
`,
};

async function edit(given = files, name = Object.keys(given)[0]) {
  const opened = await open({ files: given, args: ['--edit', name] });
  await eventually(() => hasFocus(textBox(opened.page))).toBe(true);
  return opened;
}

const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const drafts = (home) => (existsSync(join(home, 'drafts')) ? readdirSync(join(home, 'drafts')) : []);

async function saveAs(page, path) {
  await page.getByRole('dialog').getByRole('textbox').fill(path);
  await press(page, 'Enter');
}

describe.skipIf(!canOpenWindow)('the editor', () => {
  it.skipIf(process.platform === 'win32')('gives a file one tab, whichever link leads to it', async () => {
    const { page, folder } = await edit({ ...files, 'pay.sqr': files['pay.sqr'].replace('lib/', 'linked/') });
    symlinkSync('lib', join(folder, 'linked'));
    await press(page, 'ControlOrMeta+o');
    await saveAs(page, join(folder, 'lib', 'tax.sqc'));
    await expectCursor(page, 'tax.sqc', 1);
    await tab(page, 'pay.sqr').click();
    await textBox(page)
      .getByText('add-tax')
      .click({ modifiers: ['ControlOrMeta'] });
    await expectCursor(page, 'tax.sqc', 2);
    expect(await page.getByRole('tab', { name: /tax\.sqc/ }).count()).toBe(1);
  });

  it('checks, completes, explains and finds definitions', async () => {
    const { page } = await edit();
    await tab(page, 'Problems').click();
    await goToLine(page, 5);
    await press(page, 'End', 'Enter');
    await page.keyboard.type('do nothing');
    await expectText(page.getByRole('list', { name: 'Problems' }), /no procedure named nothing[^]*pay.sqr:6/);
    await expectText(page.locator('.cm-lintRange-error'), /^nothing$/);
    await press(page, 'ControlOrMeta+Home', 'F8');
    await expectText(page.locator('.cm-announced'), /^error: There is no procedure/);
    await press(page, 'End', 'Shift+Home');
    await page.keyboard.type('sh');
    await page.getByRole('option', { name: 'show' }).waitFor();
    await press(page, 'ArrowDown');
    await expectAccessible(page);
    await press(page, 'Escape');
    await page.keyboard.type('ow #gr');
    await page.getByRole('option', { name: '#gross' }).click();
    await expectText(page.locator('.cm-activeLine'), /^ {2}show #gross$/);
    await page.getByText('No problems').waitFor();

    await textBox(page).getByText('add-tax').hover();
    await expectText(page.locator('.hover-help'), /add-tax \(:#amount\)\s+Adds <b>tax<\/b> to an amount/);
    await expectAccessible(page);
    await textBox(page)
      .getByText('add-tax')
      .click({ modifiers: ['ControlOrMeta'] });
    await expectCursor(page, 'tax.sqc', 2);
    await press(page, 'Shift+F12');
    await expectCursor(page, 'pay.sqr', 4);
    await press(page, 'Home', 'F1');
    await expectText(page.locator('.hover-help'), /^DO /);
  });

  it('finds, replaces, folds and is led through by the keyboard', async () => {
    const { page } = await edit();
    await press(page, 'ControlOrMeta+f');
    await page.keyboard.type('#gross');
    await press(page, 'Enter', 'Tab');
    await page.keyboard.type('#pay');
    await expectText(page.getByRole('search').getByRole('status'), /^1 of 3$/);
    await expectAccessible(page);
    await button(page, 'Replace all').click();
    await button(page, 'Close find').click();
    await expectText(textBox(page), /let #pay = 100\n {2}do add-tax\(#pay\)\n {2}show #pay/);

    await page.getByRole('treeitem', { name: 'program' }).click();
    await expectCursor(page, 'pay.sqr', 2);
    await page.getByTitle('Fold', { exact: true }).last().click();
    await expectText(textBox(page), /begin-program\s*⋯\s+end-program/);
    await press(page, 'Home', 'Tab');
    await expectText(page.locator('.cm-activeLine'), /^ {2}begin-program/);
    await press(page, 'Escape', 'Tab');
    expect(await hasFocus(textBox(page))).toBe(false);
    await press(page, 'Shift+Tab', 'Shift+Tab');
    expect(await hasFocus(textBox(page))).toBe(false);

    await page.getByRole('tree', { name: 'Files' }).focus();
    await press(page, 'l', 'ArrowRight');
    await page.getByRole('treeitem', { name: 'tax.sqc' }).first().waitFor();
    await press(page, 'ArrowDown', 'Enter');
    await expectCursor(page, 'tax.sqc', 1);
  });

  it('saves in the file’s own encoding, and asks before a character would be lost', async () => {
    const { page, folder, home } = await edit({ 'old.sqr': Buffer.from('! caf\xe9\r\n', 'latin1') });
    const saved = () => readFileSync(join(folder, 'old.sqr'));
    await expectText(page.locator('.status-line'), /Windows-1252\s+CR LF/);
    await page.keyboard.insertText('! 5 €\n');
    await press(page, 'ControlOrMeta+s');
    await eventually(() => saved().toString('latin1')).toBe('! 5 \x80\r\n! caf\xe9\r\n');

    await page.keyboard.insertText('! Łódź\n');
    await press(page, 'ControlOrMeta+s');
    await expectText(page.getByRole('dialog'), /“Ł” cannot be saved in Windows-1252[^]*line 2, column 3/);
    await expectAccessible(page);
    await button(page, 'Save as UTF-8').click();
    await tab(page, 'old.sqr').waitFor();
    expect(saved().toString()).toBe('! 5 €\r\n! Łódź\r\n! café\r\n');
    await eventually(() => drafts(home)).toEqual([]);
  });

  it('notices what other programs do to a file', async () => {
    const { page, folder } = await edit({ 'a.sqr': '! one\n' });
    const path = join(folder, 'a.sqr');
    writeFileSync(path, '! one, two\n');
    await expectText(textBox(page), /one, two/);

    await page.keyboard.insertText('! mine\n');
    writeFileSync(path, '! theirs\n');
    await page.getByText('Another program has changed this file.').waitFor();
    await expectAccessible(page);
    await press(page, 'ControlOrMeta+s');
    await expectText(page.getByRole('dialog'), /a.sqr has changed on disk/);
    await button(page, 'Cancel').click();
    await button(page, 'Load that version').click();
    await expectText(textBox(page), /^! theirs\s*$/);

    rmSync(path);
    await button(page, 'Keep mine').click();
    await tab(page, 'a.sqr (unsaved)').waitFor();
    await press(page, 'ControlOrMeta+s');
    await tab(page, 'a.sqr').waitFor();
    expect(readFileSync(path, 'utf8')).toBe('! theirs\n');
  });

  it('brings unsaved work back after a crash, and asks before it closes it', async () => {
    const first = await edit();
    const { folder, home } = first;
    await first.page.keyboard.insertText('! edited\n');
    await button(first.page.getByRole('region', { name: 'Editor' }), 'New program').click();
    await expectCursor(first.page, 'untitled-1.sqr', 9);
    await first.page.keyboard.insertText("show 'new'");
    await eventually(() => drafts(home).map((name) => name.split('.').at(-1))).toEqual(['json', 'json']);
    first.server.kill('SIGKILL');

    const { page } = await open({ folder, home });
    await tab(page, 'pay.sqr (unsaved)').click();
    await expectText(textBox(page), /^! edited\n#include/);
    await press(page, 'Delete');
    await expectText(page.getByRole('dialog'), /Save your changes to pay.sqr\?/);
    await button(page, 'Don’t save').click();
    await tab(page, 'untitled-1.sqr (unsaved)').press('Delete');
    await button(page.getByRole('dialog'), 'Save').click();
    await saveAs(page, 'new.sqr');
    await eventually(() => drafts(home)).toEqual([]);
    expect(readFileSync(join(folder, 'new.sqr'), 'utf8')).toMatch(
      /^begin-setup[^]*\nbegin-program\s+show 'new'\s+end-program\s+$/,
    );
    expect(readFileSync(join(folder, 'pay.sqr'), 'utf8')).toBe(files['pay.sqr']);
  });

  it('saves a sample as a copy, and reads tables only when asked', async () => {
    const sample = assetPath('samples', 'customers.sqr');
    const original = readFileSync(sample, 'utf8');
    const { page, folder, home } = await edit({}, sample);
    await page.keyboard.insertText('begin-procedure mine\nbegin-select\n\nfrom customers\nend-select\nend-procedure\n');
    await press(page, 'ControlOrMeta+s');
    await saveAs(page, 'mine.sqr');
    await tab(page, 'mine.sqr').waitFor();
    expect(readFileSync(sample, 'utf8')).toBe(original);
    expect(readFileSync(join(folder, 'mine.sqr'), 'utf8')).toMatch(/^begin-procedure mine/);

    await page.getByRole('treeitem', { name: 'select from customers' }).first().waitFor();
    await goToLine(page, 3);
    await press(page, 'Control+Space');
    await page.getByRole('option', { name: /^Load tables and columns/ }).waitFor();
    expect(readdirSync(home, { recursive: true }).filter((name) => /sample/.test(name))).toEqual([]);
    await page.getByRole('option').click();
    await page.getByRole('option', { name: /^phone/i }).waitFor();
    await expectAccessible(page);
    await expectText(page.locator('.status-line'), /\d+ tables/);
  });
});
