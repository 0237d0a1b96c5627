import { expect, test } from 'vitest';
import { extendRuns, PageNumbers } from '../../../engine/pages';

function numbersOf(contentsCount, printed) {
  const contents = Array.from({ length: contentsCount }, (_, index) => ({ role: 'contents', number: index + 1 }));
  const pages = [...contents, ...printed.map((number) => ({ role: 'report', number }))];
  const runs = [];
  pages.forEach((page, index) => extendRuns(runs, index, page));
  return new PageNumbers(pages.length, runs);
}

test.each([
  [0, [1, 2, 3], '1 2 3', '1 2 3'],
  [4, [1, 2], 'i ii iii iv 1 2', 'i ii iii iv 1 2'],
  [0, [0, 1, 40, 41], '0 1 40 41', '0 1 40 41'],
  [1, [1, 2, 1], 'i 1 2 1', '1 2 3 4'],
  [0, [-1, 0.5], '-1 0.5', '1 2'],
])('%d contents pages and the pages %j are printed as %s and named %s', (contentsCount, pages, printed, names) => {
  const numbers = numbersOf(contentsCount, pages);
  const indexes = Array.from({ length: numbers.count }, (_, index) => index);
  expect(indexes.map((index) => numbers.printed(index)).join(' ')).toBe(printed);
  expect(indexes.map((index) => numbers.nameOf(index)).join(' ')).toBe(names);
  expect(names.split(' ').map((name) => numbers.indexOf(name.toUpperCase()))).toEqual(indexes);
});

test.each(['', '0', '3', '1.5', '1e0', '42', 'iii', 'x'])('%j names no page', (name) => {
  expect(numbersOf(2, [1, 2, 40, 41]).indexOf(name)).toBeUndefined();
});
