import { describe, expect, test } from 'vitest';
import { expectCursor, goToLine } from '../renderer/editor/support';
import { expectInView } from '../renderer/viewer/support';
import { folderWith, programOf, sqr } from '../support/sqr';
import { button, canOpenWindow, expectAccessible, expectText, windowTests } from '../support/window';

const open = windowTests();

const payroll = (...changes) =>
  programOf(
    'while #n < 90',
    'add 1 to #n',
    "let $name = 'Employee ' || to_char(#n)",
    'let #net = 1000 + #n * 37.25',
    ...changes,
    'print $name (+1,1)',
    'print #net (,40) edit 99,999.99',
    'end-while',
  );
const when = (n, command) => [`if #n = ${n}`, command, 'end-if'];

describe.skipIf(!canOpenWindow)('comparing in the window', () => {
  test('differences from a listing and from the run before are marked, stepped through and lead to the code', async () => {
    const old = payroll(
      ...when(3, 'add 0.01 to #net'),
      ...when(8, "print '<b>Bonus</b> pool' (+1,1)"),
      ...when(12, "let $name = 'Employee  12'"),
      ...when(85, 'add 500 to #net'),
    );
    const folder = folderWith({ 'old.sqr': old, 'pay.sqr': payroll(), 'empty.lis': '' });
    await sqr(folder, ['old.sqr', '/', '-XL']);
    const { page } = await open({ folder, args: ['--edit', 'pay.sqr'] });
    const bar = page.getByRole('group', { name: 'Comparison' });
    const pages = page.getByRole('document', { name: 'Report pages' });
    async function compareWith(name) {
      await button(page, 'Compare').click();
      await page.getByRole('menuitem', { name: 'Compare with…' }).click();
      await page.getByRole('listbox', { name: 'Files' }).waitFor();
      await page.getByRole('dialog').getByRole('textbox').fill(name);
      await page.keyboard.press('Enter');
    }
    await button(page, 'Run').click();
    await expectText(page.getByRole('log'), /Finished/);

    await compareWith('empty.lis');
    await expectText(bar, /Not compared[^]*empty\.lis is empty/);
    await compareWith('old.lis');
    await expectText(bar, /1 of 4 differences[^]*Value differs[^]*1,111\.75[^]*1,111\.76/);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expectText(bar, /2 of 4[^]*Line missing[^]*No such line[^]*<b>Bonus<\/b> pool/);
    await button(bar, 'Next difference').click();
    await expectText(bar, /3 of 4[^]*page 2/);
    await expectInView(pages.locator('.sheet-reached'), pages);
    await button(bar, 'Previous difference').click();
    await expectText(bar, /2 of 4/);
    await pages.getByText('1,111.75').click({ force: true });
    await expectText(bar, /1 of 4/);
    await expectCursor(page, 'pay.sqr', 7);
    expect(await pages.locator('.sheet-marked').count()).toBe(0);

    await goToLine(page, 6);
    await page.keyboard.insertText('if #n = 3\nadd 0.01 to #net\nend-if\n');
    await page.keyboard.press('F5');
    await expectText(bar, /1 of 3 differences/);
    await button(page, 'Compare').click();
    await page.getByRole('menuitem', { name: 'Compare with the run before' }).click();
    await expectText(bar, /1 of 1 difference\b[^]*Run before[^]*1,111\.76[^]*1,111\.75/);
    await button(bar, 'pay.sqr:10').click();
    await expectCursor(page, 'pay.sqr', 10);
    await bar.getByLabel('Pattern to ignore').fill('1,111\\S+');
    await page.keyboard.press('Enter');
    await expectText(bar, /The same text as the run before[^]*passed over in 1 line/);
    await button(bar, 'Close comparison').click();
    await expect.poll(() => bar.count()).toBe(0);
  });
});
