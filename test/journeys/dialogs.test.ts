import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { programOf } from '../support/sqr';
import { button, canOpenWindow, expectAccessible, expectRun, expectText, windowTests } from '../support/window';

const open = windowTests();

/** A double click whose second half comes only when `between` has happened. */
async function slowDoubleClick(page, first, between) {
  await first.click();
  await (await between()).hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

describe.skipIf(!canOpenWindow)('dialogs', () => {
  test('a double click or a held Enter answers one question', async () => {
    const questions = ["input $a 'First'", "input $b 'Second'", "input $c 'Third' type=date"];
    const files = { 'a.sqr': programOf(...questions, "show $a ',' $b ',' $c") };
    const { page } = await open({ files, args: ['--edit', 'a.sqr'] });
    await page.keyboard.press('F5');
    await page.getByLabel('First').fill('one');
    await slowDoubleClick(page, button(page, 'OK'), async () => {
      await page.getByLabel('Second').waitFor();
      return button(page, 'OK');
    });
    await page.getByLabel('Second').fill('two');
    await page.keyboard.down('Enter');
    await expectText(page.getByRole('dialog'), 'MM/DD/YYYY, such as 12/31/2025');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await page.getByLabel('Third').fill('01/02/2025');
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('log'), 'one,two,01/02/2025');
  });

  test('a damaged sample database is made anew, and the loader says which tables it replaces and keeps', async () => {
    const { page, home } = await open();
    writeFileSync(join(home, 'sample.db'), 'not a database, whatever its name says');
    const load = () => button(page, 'Load sample database').click();
    await load();
    await page.getByText('The sample tables are loaded.').waitFor();
    expect(readdirSync(home).filter((name) => name.startsWith('sample.db.damaged'))).toHaveLength(1);

    await load();
    const dialog = page.getByRole('dialog');
    await expectText(dialog, /Replace all.* customers, products, orders, ordlines and cash_receipts\./);
    await slowDoubleClick(page, button(page, 'Keep it'), async () => {
      await expectText(dialog, 'products exists');
      return button(page, 'Replace it');
    });
    for (const table of ['products', 'orders', 'ordlines', 'cash_receipts']) {
      await expectText(dialog, `${table} exists`);
      await button(page, 'Keep it').click();
    }
    await expectRun(page, 'Finished');
    await page.getByText('Nothing was loaded').waitFor();
  });

  test('a paste fills the form at once, or is refused at its field', async () => {
    const { page } = await open();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Command' }).fill('connections');
    await page.keyboard.press('Enter');
    const field = page.getByLabel('Connectivity string or URL');
    async function paste(text) {
      await field.fill(text);
      for (const key of ['a', 'x', 'v']) await field.press(`ControlOrMeta+${key}`);
    }
    await paste('ask the administrator');
    await expectText(page.getByRole('alert'), /not a connection.*user\/password@service/);
    expect(await field.inputValue()).toBe('ask the administrator');
    await expectAccessible(page);
    await paste('DATABASE_URL=postgres://ada:s3cret@db/hr');
    expect(await page.getByLabel('Host', { exact: true }).inputValue()).toBe('db');
    expect(await page.getByLabel('Password', { exact: true }).inputValue()).toBe('s3cret');
    expect(await field.inputValue()).toBe('');
  });

  test("Tab takes the program's own variable, and Save as adds the extension before it asks", async () => {
    const files = { 'a.sqr': programOf('  let #subtotal = 1', '  show '), 'keep.sqr': '' };
    const { page } = await open({ files, args: ['--edit', 'a.sqr'] });
    await page
      .getByRole('button', { name: /^program/ })
      .or(page.getByRole('treeitem', { name: /^program/ }))
      .waitFor();
    await page.locator('.cm-line', { hasText: 'show' }).click();
    await page.keyboard.press('End');
    await page.keyboard.type('#s');
    await page.getByRole('option', { name: /#subtotal/ }).waitFor();
    await page.keyboard.press('Tab');
    await expectText(page.locator('.cm-content'), 'show #subtotal');

    await page.keyboard.press('ControlOrMeta+Shift+s');
    await page.getByLabel('Name or path').fill('keep');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog', { name: 'Replace keep.sqr?' }).waitFor();
  });
});
