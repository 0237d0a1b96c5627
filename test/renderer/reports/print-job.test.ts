import { expect, test } from 'vitest';
import { PageNumbers } from '../../../engine/pages/portable';
import { declaredType, describePaper, parseRanges } from '../../../renderer/reports/print-job';

test.each([
  ['LP', [], 'WP'],
  ['LP', ['LP'], 'LP'],
  ['LP', ['HP'], 'HP'],
  ['LP', ['HP', 'LP'], 'LP'],
  ['LP', ['HT'], 'WP'],
  ['PS', ['LP'], 'PS'],
  ['HP', [], 'HP'],
  ['PD', ['HP'], 'WP'],
])('a report for %s that declares %j is printed as %s', (printerType, declared, expected) => {
  expect(declaredType({ printerType, printers: declared.map((type) => ({ type })) })).toBe(expected);
});

const rangesOf = (text, runs) => parseRanges(text, new PageNumbers(9, runs))?.map(({ first, last }) => [first, last]);

test.each([
  [' ', []],
  ['3', [[3, 3]]],
  [' 2 - 5 ', [[2, 5]]],
  ['7-', [[7, 9]]],
  ['-2', [[1, 2]]],
  [
    '2,3, 8–9,',
    [
      [2, 2],
      [3, 3],
      [8, 9],
    ],
  ],
])('the range %j', (text, expected) => {
  expect(rangesOf(text)).toEqual(expected);
});

test('a range is in printed numbers', () => {
  const runs = [
    { from: 0, number: 1, role: 'contents' },
    { from: 2, number: 1, role: 'report' },
  ];
  expect(rangesOf('ii-3', runs)).toEqual([[2, 5]]);
});

test.each(['0', '10', '5-2', '1-10', '1,30', '1 3', '1.5', '1-2-3', '-', ',', 'all'])(
  '%j is no range of nine pages',
  (text) => {
    expect(rangesOf(text)).toBeUndefined();
  },
);

test.each([
  [612, 792, 'portrait', 'Letter, portrait'],
  [841.7, 595.4, 'landscape', 'A4, landscape'],
  [288, 432, 'portrait', '4 × 6 in, portrait'],
])('paper of %d by %d', (paperWidth, paperHeight, orientation, expected) => {
  expect(describePaper({ paperWidth, paperHeight, orientation })).toBe(expected);
});
