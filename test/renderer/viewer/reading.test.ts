import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { programOf } from '../../support/sqr';
import { canOpenWindow, expectAccessible, expectText, inElectron, windowTests } from '../../support/window';
import { expectInView, numbered, POLL, viewerTests } from './support';

const view = viewerTests(windowTests());

describe.skipIf(!canOpenWindow)('reading a report', () => {
  test('the printed contents lead to their pages, which go by their printed numbers', async () => {
    const { page, pages, pageBox, text, expectPage } = await view(
      numbered(12, "let $entry = 'Part ' || to_char(#n)", 'toc-entry text=$entry'),
    );
    await expectPage('i');
    await expectText(page.getByRole('option', { name: 'Part 7' }), /Part 7\s+7$/);
    await text('Part 11').click();
    await expectPage(11);
    await expectText(page.locator('.viewer-page-count'), '(12 of 13)');

    await pageBox.fill('1.5');
    await pageBox.press('Enter');
    await expectText(page.getByRole('alert'), 'Type a page from i to 12.');
    await expectPage('1.5');
    await expectAccessible(page);
    await pageBox.fill('i');
    await pageBox.press('Enter');
    await expectInView(text('Part 1'), pages);
    for (const key of [']', ']', 'Enter']) await pages.press(key);
    await expectPage(2);
  });

  test.skipIf(inElectron)('a safe URL opens in a new tab, and no other is a link', async () => {
    const server = createServer((_, response) => response.end('arrived')).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}/pay`;
    const { page, text } = await view(
      programOf(`print 'Safe' (3,3) url='${url}'`, "print 'Script' (5,3) url='javascript:void(0)'"),
    );
    await text('Script').hover();
    await expectText(page.locator('.viewer-read-out'), 'main.sqr:3');
    await text('Safe').hover();
    await expectText(page.locator('.viewer-read-out'), url);
    const [tab] = await Promise.all([page.context().waitForEvent('page'), text('Safe').click()]);
    await tab.getByText('arrived').waitFor();
    expect([tab.url(), await tab.evaluate(() => window.opener)]).toEqual([url, null]);
  });

  test('a selection of any length is copied whole', async () => {
    const { page, pages, pageBox, text } = await view(numbered(450));
    await page.evaluate(() =>
      document.addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text/plain'))),
    );
    async function expectCopied(first, last) {
      await page.keyboard.press('ControlOrMeta+c');
      const copied = () => page.evaluate(() => window.copied?.match(/\d+/g)?.map(Number));
      await expect.poll(copied, POLL).toEqual(Array.from({ length: last - first + 1 }, (_, i) => first + i));
    }
    const edge = async (words, side) => {
      const { x, y, width, height } = await text(words).boundingBox();
      return [side === 'left' ? x + 1 : x + width - 1, y + height / 2];
    };

    await pageBox.fill('300');
    await pageBox.press('Enter');
    await expectInView(text('300'), pages);
    await page.mouse.move(...(await edge('300', 'right')));
    await page.mouse.down();
    await page.mouse.move(...(await edge('300', 'left')));
    for (let number = 299; number >= 293; number--) {
      await page.keyboard.press('PageUp');
      await expectInView(text(String(number)), pages);
      await page.mouse.move(...(await edge(String(number), 'right')));
    }
    await page.mouse.move(...(await edge('293', 'left')));
    await page.mouse.up();
    await expectCopied(293, 300);
    await pages.press('End');
    await expectInView(text('450'), pages);
    await page.evaluate(() => delete window.copied);
    await expectCopied(293, 300);

    await pages.press('ControlOrMeta+a');
    await pages.press('Home');
    await expectInView(text('1'), pages);
    await expectCopied(1, 450);
  });

  test('Ctrl and the wheel zoom at the pointer', async () => {
    const { page, pages, text } = await view(numbered(5, "print 'here' (30,60)"));
    await pages.press('PageDown');
    const word = pages.locator('[data-page="1"]').getByText('here');
    await expectInView(text('2'), pages);
    const before = await word.boundingBox();
    await page.mouse.move(before.x, before.y);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -500);
    await expect.poll(async () => (await word.boundingBox()).width, POLL).toBeGreaterThan(2 * before.width);
    const after = await word.boundingBox();
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(5);
  });

  test('one wide page fits by itself, and leaves the others as they are', async () => {
    const { pages, text } = await view(numbered(5, 'if #n = 2', "print 'edge' (3,129)", 'end-if'));
    const paperWidth = (index) =>
      pages.locator(`[data-page="${index}"] svg`).evaluate((svg) => svg.viewBox.baseVal.width);
    await pages.press('PageDown');
    await expectInView(text('edge'), pages);
    await expect.poll(() => Promise.all([0, 1, 2].map(paperWidth)), POLL).toEqual([612, 969, 612]);
    await expectInView(text('edge'), pages);
  });
});
