import { describe, expect, test } from 'vitest';
import { programOf } from '../../support/sqr';
import { canOpenWindow, expectAccessible, expectText, windowTests } from '../../support/window';
import { expectInView, numbered, POLL, viewerTests } from './support';

const open = windowTests();
const view = viewerTests(open);

describe.skipIf(!canOpenWindow)('the viewer', () => {
  test('reaches any of 20,000 pages, and holds only those in view', async () => {
    const { page, pages, pageBox, text, expectPage } = await view(numbered(20_000));
    await pageBox.fill('12345');
    await pageBox.press('Enter');
    await expectInView(text('12345'), pages);
    await page.keyboard.press('PageDown');
    await expectInView(text('12346'), pages);

    const before = (await text('12346').boundingBox()).y;
    await pages.evaluate((element) => element.scrollBy(0, 30));
    await expect.poll(async () => before - (await text('12346').boundingBox()).y, POLL).toBeCloseTo(30, 0);
    await page.getByRole('combobox', { name: 'Zoom' }).selectOption('400%');
    await expectPage(12346);

    await pages.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expectPage(20000);
    await pages.press('Home');
    await expectInView(text('1'), pages);
    expect(await pages.getByRole('group').count()).toBeLessThan(6);
  });

  test('finds words across PRINTs and pages, both ways and round the end', async () => {
    const { page, pages, text, expectPage } = await view(
      numbered(300, 'if mod(#n, 140) = 0', "print 'a Needle, a needle' (50,1)", 'end-if'),
    );
    const status = page.getByRole('search').getByRole('status');
    await pages.press('ControlOrMeta+f');
    await page.getByLabel('Text to find').fill('needle');
    await expectText(status, '1 of 4 matches');
    await expectPage(140);
    await expectInView(text('a Needle, a needle'), pages);
    expect(await pages.locator('.sheet-hit, .sheet-current-hit').count()).toBe(2);
    await page.keyboard.press('Shift+Enter');
    await expectText(status, '4 of 4 matches');
    await expectPage(280);
    await page.getByRole('button', { name: 'Match case' }).click();
    await expectText(status, '2 of 2 matches');
    await expectPage(280);
    await expectAccessible(page);
    await page.getByLabel('Text to find').fill('Sheet 77');
    await expectPage(77);
    await page.getByLabel('Text to find').fill('(haystack');
    await expectText(status, 'No matches');
  });

  test('shows pages while the run goes on, and again once LAST-PAGE is known', async () => {
    const program = programOf(
      "print 'one' (1,1)",
      "last-page (,+1) 'of '",
      'new-page',
      "input $go 'Go on'",
      "print 'two' (1,1)",
    );
    const { page } = await open({ files: { 'main.sqr': program }, args: ['--edit', 'main.sqr'] });
    await page.locator('.cm-content').press('F5');
    const first = page.locator('[data-page="0"] text');
    await expect.poll(() => first.allTextContents().then((texts) => texts.join(' ')), POLL).toMatch(/^one \?/);
    await page.getByRole('textbox', { name: /Go on/ }).press('Enter');
    await expect.poll(() => first.allTextContents().then((texts) => texts.join(' ')), POLL).toMatch(/^one of +2/);
    await expectText(page.locator('.viewer-page-count'), 'of 2');
  });

  test('leads to pages from the contents and the thumbnails', async () => {
    const { page, pages, text, expectPage } = await view(
      numbered(9, "let $entry = 'Part ' || to_char(#n)", 'toc-entry text=$entry'),
    );
    await page.getByRole('option', { name: 'Part 7' }).click();
    await expectPage(7);
    await expectInView(text('7'), pages);
    await expectAccessible(page);
    await page.getByRole('tab', { name: 'Pages' }).click();
    await page.getByRole('listbox', { name: 'Pages' }).press('ArrowUp');
    await expectPage(6);
    await page.getByRole('option', { name: '5', exact: true }).click();
    await expectPage(5);
  });

  test('shows 132 columns whole, keeps markup as text, and copies lines and columns', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const { page, pages, text } = await view(
      programOf("print 'edge' (1,129)", `print '${markup}' (3,3)`, "print 'left' (1,1)"),
    );
    await expectInView(text('edge'), pages);
    await expectInView(text(markup), pages);
    await page.evaluate(() =>
      document.addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text/plain'))),
    );
    await page.getByRole('button', { name: 'Copy the selection or the page' }).click();
    expect(await page.evaluate(() => window.copied)).toBe(`${'left'.padEnd(128)}edge\n\n  ${markup}`);
  });

  test('puts text where the grid says, and reads out the cell under the pointer', async () => {
    const setup = 'begin-setup\ndeclare-layout default\nend-declare\nend-setup\n';
    const { page, text } = await view(setup + programOf("print 'X' (12,40)"));
    const start = await text('X').evaluate((element) =>
      ['x', 'y'].map((axis) => element.getStartPositionOfChar(0)[axis]),
    );
    expect(start).toEqual([expect.closeTo(36 + 39 * 7.2, 1), expect.closeTo(36 + 12 * 12 - 2, 1)]);
    await page.getByRole('button', { name: 'Grid' }).click();
    await text('X').hover();
    await expectText(page.locator('.viewer-read-out'), /Line 12, column 40 .* main\.sqr:6/);
  });

  test('goes from an item to its PRINT by pointer and by keyboard, and marks what that line printed', async () => {
    const source = `#include 'part.sqc'\n${programOf("print 'first' (1,1)", 'do part', 'do part')}`;
    const { page, pages, text } = await view(source, {
      'part.sqc': "begin-procedure part\nprint 'again' (+1,1)\nend-procedure\n",
    });
    const activeLine = page.locator('.cm-activeLine:visible');
    await text('again').first().click();
    await expectText(activeLine, "print 'again'");
    await expect.poll(() => pages.locator('.sheet-marked').count(), POLL).toBe(2);
    await pages.press(']');
    await pages.press('Enter');
    await expectText(activeLine, "print 'first'");
  });
});
