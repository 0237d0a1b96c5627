import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectCursor, goToLine } from '../renderer/editor/support';
import { homeWithSites, SHOW_SITE } from '../support/sites';
import { programOf } from '../support/sqr';
import { button, canOpenWindow, expectAccessible, expectText, windowTests } from '../support/window';

const open = windowTests();

describe.skipIf(!canOpenWindow)('what the window shows', () => {
  test('Run names its program and connection, which outlast Save As and a reload, as the breakpoints do', async () => {
    const files = { 'pay.sqr': programOf("print 'Net pay' (2,2)", ...SHOW_SITE) };
    const { page, folder } = await open({ files, home: homeWithSites(), args: ['--edit', 'pay.sqr'] });
    await button(page, 'Connection: Production').click();
    await page.getByRole('menuitemcheckbox', { name: 'Test' }).click();
    await button(page, 'Connection: Test').waitFor();
    await button(page, 'Run').click();
    await expectText(page.getByRole('log'), /On Test[^]*Finished/);
    await goToLine(page, 2);
    await page.keyboard.press('F9');
    await goToLine(page, 1);
    await page.keyboard.insertText('! December\n');

    await page.keyboard.press('ControlOrMeta+Shift+s');
    await page.getByRole('dialog').getByRole('textbox').fill('december');
    await page.keyboard.press('Enter');
    await page.getByTitle('Run december.sqr on Test (F5)').waitFor();
    await expectText(button(page, 'Run'), /december\.sqr/);
    expect(readFileSync(join(folder, 'december.sqr'), 'utf8')).toContain('December');
    await page.getByRole('region', { name: 'Reports' }).getByText('Net pay').first().click({ force: true });
    await expectCursor(page, 'december.sqr', 3);
    await expectAccessible(page);

    await page.reload();
    await page.getByRole('tab', { name: 'december.sqr' }).click();
    await page.getByTitle('Run december.sqr on Test (F5)').waitFor();
    await page.keyboard.press('F6');
    await expectText(page.getByRole('region', { name: 'Debugger' }).getByRole('status'), 'breakpoint, december.sqr:3');
    await page.keyboard.press('F5');
    await expectText(page.getByRole('log'), /On Test[^]*Finished/);
    await page.keyboard.press('F5');
    await expectText(page.getByRole('dialog', { name: 'The debugged run has ended' }), 'december.sqr on Test again');
  });
});
