import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { programOf } from '../support/sqr';
import { button, canOpenWindow, expectAccessible, expectRun, expectText, windowTests } from '../support/window';

const open = windowTests();

const extract = programOf(
  "open 'bank.txt' as 1 for-writing record=94:fixed",
  'begin-select\ncust_num (+1,1) edit 999999\nname (0,10)\ncity\n  move &cust_num to $number 099999',
  "  write 1 from '622':3 $number:10 &name:30 &city:20\nfrom customers order by cust_num\nend-select",
  'close 1',
  'begin-sql\nupdate customers set city = upper(city) where cust_num > 0\nend-sql\ncommit',
  "let #status = rename('input.csv', 'input.done')",
  "call system using 'echo sent > sent.txt' #status",
);

describe.skipIf(!canOpenWindow)('a trial run', () => {
  test('shows what a real run would have done, and the text of its files', async () => {
    const { page, folder } = await open({
      files: { 'pay.sqr': extract, 'input.csv': 'a' },
      args: ['--edit', 'pay.sqr'],
    });
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.getByText('bank.txt').waitFor();
    await page.keyboard.press('F7');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Trust/ })
      .click();
    await expectRun(page, 'Finished');
    const panel = page.getByRole('tabpanel', { name: 'Trial' });
    await expectText(panel, /update customers[^]*14 rows[^]*echo sent/);
    await expectAccessible(page);

    await panel.getByRole('option', { name: 'bank.txt' }).click();
    const text = panel.getByRole('region', { name: 'Text of the file' });
    await expectText(text, /622100001 +Gregory Stonehaven/);
    const ruler = await text.locator('.trial-ruler pre').boundingBox();
    await page.mouse.move(ruler.x + (13.5 * ruler.width) / 94, ruler.y + 40);
    await expectText(panel, /in records of 94[^]*Column 14/);
    await expectAccessible(page);
    await button(panel, 'Enlarge').click();
    await expectText(page.getByRole('dialog'), /622100014/);
    expect(['bank.txt', 'sent.txt', 'input.csv'].map((name) => existsSync(join(folder, name)))).toEqual([
      false,
      false,
      true,
    ]);
  });
});
