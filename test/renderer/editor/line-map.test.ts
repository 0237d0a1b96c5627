import { expect, test } from 'vitest';
import { LineMap } from '../../../renderer/editor/line-map';

const mapOf = (before, after) => new LineMap(before.split('|'), after.split('|'));

test.each([
  ['lines added and deleted', 'one|two|three', 'a|b|two|three', [undefined, 3, 4]],
  ['a change at each end', 'a|end-if|end-if|b', 'top|a|end-if|end-if|b|bottom', [2, 3, 4, 5]],
  ['another indentation', 'if 1|show 1|end-if', '! x|if 1|    show 1|end-if', [2, 3, 4]],
  ['procedures that changed places', 'p|end|q|end|r|end', 'q|end|p|end|r|end', [3, 4, 1, 2, 5, 6]],
  ['an edited line below a new one', "a|print 'Net' (1,1)|z", "a|print 'Tax' (1,1)|print 'Net' (2,9)|z", [1, 3, 4]],
  ['a line that was typed over', 'a|old|z', 'a|new|z', [1, 2, 3]],
  [
    'a repeated line between changed ones',
    'a|b|show|c|show|z',
    'a|x|y|show|w|v|show|z',
    [1, undefined, 4, undefined, 7, 8],
  ],
  ['nothing left', 'a|b', '', [undefined, undefined]],
])('follows %s', (_, before, after, expected) => {
  const map = mapOf(before, after);
  expect(expected.map((_, at) => map.lineNow(at + 1))).toEqual(expected);
  expected.forEach((line, at) => line && expect(map.lineThen(line)).toBe(at + 1));
});

test('gives the next line for one that only one text has', () => {
  const map = mapOf('one|two|three', 'a|b|two|three');
  expect([1, 2, 3].map((line) => map.nearestNow(line))).toEqual([3, 3, 4]);
  expect([1, 3, 4].map((line) => map.nearestThen(line))).toEqual([2, 2, 3]);
});
