import { expect, test } from 'vitest';
import { safeLink } from '../../../../engine/printers/svg/markup';
import { findOnPage } from '../../../../engine/printers/svg/page-text';
import { page, text } from '../output/pages';

const label = { kind: 'label', x: 0, y: 0, text: 'Net (50%)', style: {}, anchor: 'start' };
const sheet = page([text(1, 20, 'Smith  '), text(1, 1, 'John'), text(2, 1, 'net'), text(2, 4, 'work'), label]);

test.each([
  ['john smith', false, ['John|Smith']],
  ['john smith', true, []],
  ['Smith net', false, []],
  ['etwo', false, ['et|wo']],
  ['NET', false, ['net', 'Net']],
  ['(50%)', false, ['(50%)']],
  ['.', false, []],
  [' ', false, []],
])('finding %j, case matched: %s', (words, matchCase, hits) => {
  const found = findOnPage(sheet, words, matchCase).map((spans) =>
    spans.map(({ run, start, end }) => run.text.slice(start, end)),
  );
  expect(found.map((parts) => parts.join('|'))).toEqual(hits);
});

test.each(['https://example.org/a:b', 'MAILTO:a@example.org', 'page.htm', '../a?at=10:30', '#top'])(
  '%s is a link',
  (url) => {
    expect(safeLink(url)).toBe(url);
  },
);

test.each(['javascript:go()', ' Java\tScript:go()', '\x01javascript:go(/a/)', 'data:text/html,x', ''])(
  '%j is no link',
  (url) => {
    expect(safeLink(url)).toBeUndefined();
  },
);
