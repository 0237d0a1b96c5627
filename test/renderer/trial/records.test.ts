import { expect, test } from 'vitest';
import { recordsOf, rulerFor } from '../../../renderer/trial/records';

test.each([
  ['a\r\n\nb\tc\n', undefined, ['a', '', 'b·c']],
  ['ab😀de\nf', { length: 3, hasLineEnds: false }, ['ab😀', 'de·', 'f']],
  ['', { length: 3, hasLineEnds: false }, []],
])('%j is cut into records', (text, fixed, expected) => {
  expect(recordsOf({ excerpt: { text, isWhole: true }, fixed })).toEqual(expected);
});

test('each number of the ruler ends over its column', () => {
  expect(rulerFor(23).split('\n')).toEqual(['        10        20', '....:....|....:....|...']);
});
