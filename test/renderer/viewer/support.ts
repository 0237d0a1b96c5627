import { expect } from 'vitest';
import { folderWith, programOf, sqr } from '../../support/sqr';

export const POLL = { timeout: 60_000 };

/** Gives the function that runs a program, and opens its .spf in the window. */
export const viewerTests =
  (open) =>
  async (source, files = {}, env = {}) => {
    const folder = folderWith({ 'main.sqr': source, ...files });
    const { status, output } = sqr(folder, ['main.sqr', '-XL', '-NOLIS']);
    expect(status, output).toBe(0);
    const { page } = await open({ folder, env, args: ['main.spf'] });
    const pages = page.getByRole('document', { name: 'Report pages' });
    const pageBox = page.getByLabel('Page number');
    await pages.locator('text').first().waitFor();
    return {
      page,
      folder,
      pages,
      pageBox,
      text: (words) => pages.getByText(words, { exact: true }),
      expectPage: (number) => expect.poll(() => pageBox.inputValue(), POLL).toBe(String(number)),
    };
  };

export async function expectInView(locator, pages) {
  const isInside = async () => {
    const [inner, outer] = await Promise.all([locator.boundingBox(), pages.boundingBox()]);
    const fits = (start, size) =>
      inner[start] >= outer[start] && inner[start] + inner[size] <= outer[start] + outer[size];
    return fits('x', 'width') && fits('y', 'height');
  };
  await expect.poll(isInside, POLL).toBe(true);
}

export const numbered = (count, ...more) =>
  programOf(
    `while #n < ${count}`,
    'add 1 to #n',
    "print 'Sheet' (3,1)",
    'print #n (,+1) edit 88888',
    ...more,
    'new-page',
    'end-while',
  );
