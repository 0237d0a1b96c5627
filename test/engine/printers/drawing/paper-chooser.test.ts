import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layout, runBody } from '../../../support/programs';
import { distilled, ghostscript, pdftotext, pictureOf, wordsOf } from '../readers';

describe.skipIf(!ghostscript || !pdftotext).each(['PD', 'PS'])('%s', (type) => {
  function printed(column, setup) {
    const body = `print 'left' (1,1)\nprint 'right' (62,${column - 4})`;
    const { folder } = runBody(body, { setup, args: [`-PRINTER:${type}`] });
    const pdf = type === 'PD' ? join(folder, 'main.pdf') : distilled(join(folder, 'main.lis'));
    const { width, height } = pictureOf(pdf);
    const { left, right } = wordsOf(pdf);
    return { paper: [width, height], edges: [left.left, right.right].map(Math.round), bottom: right.bottom };
  }

  test.each([
    [80, '', [612, 792], [18, 594]],
    [90, '', [612, 792], [18, 593]],
    [132, '', [792, 612], [18, 754]],
    [200, 'page-size 62 200', [792, 612], [18, 774]],
  ])('%d columns with no layout lie within the margins of a real paper', (columns, setup, paper, edges) => {
    const found = printed(columns, setup);
    expect(found).toMatchObject({ paper, edges });
    expect(found.bottom).toBeLessThan(paper[1] - 15);
  });

  test('a declared layout is kept as it is', () => {
    expect(printed(80, layout(62, 80))).toMatchObject({ paper: [612, 792], edges: [0, 576] });
  });
});

test('a narrow last page stays turned, and a link follows its text', () => {
  const body = "print 'link' (1,129) url='https://example.org'\nnew-page\nprint 'end' (1,1)";
  const pdf = readFileSync(join(runBody(body, { args: ['-PRINTER:PD'] }).folder, 'main.pdf'), 'latin1');
  expect(pdf.match(/(?<=MediaBox \[0 0 )[\d ]+/g)).toEqual(['792 612', '792 612']);
  expect(/\/Rect \[([^\]]+)/.exec(pdf)[1].split(' ').map(Math.round)).toEqual([731, 584, 754, 594]);
});
