import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as text from '../../../../engine/base/values/text';
import { fuzz } from '../../../support/fuzz';

describe('text', () => {
  it.each([
    ['printWidth', ['plain text, and longer than twelve'], 34],
    ['printWidth', ['日本ｶﾞe\u0301😀\t'], 10],
    ['fitWidth', ['abc', 5], 'abc  '],
    ['fitWidth', ['abc', 2], 'ab'],
    ['fitWidth', ['日本語', 5], '日本 '],
    ['fitWidth', ['e\u0301x', 1], 'e\u0301'],
    ['expandCodes', ['<27>[<001><0><256><x>'], '\x1b[\x01<0><256><x>'],
    ['upper', ['straße é µ'], 'STRAßE É µ'],
    ['lower', ['İÉ'], 'İé'],
    ['toMultiByte', ['A1 ｶﾞｷﾞﾊﾟｱﾞ'], 'Ａ１\u3000ガギパア゛'],
    ['toSingleByte', ['Ａ１\u3000ガパー。あ'], 'A1 ｶﾞﾊﾟｰ｡あ'],
    ['extract', ['a😀cd', 1, 2], '😀c'],
    ['extract', ['abc', 2, 9], 'c'],
    ['extract', ['abc', 9, 1], ''],
    ['find', ['c', 'c😀c', 1], 2],
    ['find', ['', 'abc', 0], -1],
    ['find', ['a', 'abc', 9], -1],
  ])('%s%j', (name, operands, wanted) => expect(text[name](...operands)).toBe(wanted));

  it('tells long texts apart, though it remembers the last', () => {
    const [plain, paired] = ['€€', '😀'].map((start) => start + 'ab'.repeat(200));
    expect([plain, plain, paired, plain].map((each) => text.extract(each, 1, 1))).toEqual(['€', '€', 'a', '€']);
  });

  it('refuses a negative start, and a width of nothing', () => {
    expect(() => text.extract('abc', -1, 1)).toThrow('negative');
    expect(() => text.wrapText('abc', { width: 0 })).toThrow('width of 0');
  });

  it('orders text as its bytes in UTF-8', () => {
    const texts = fc
      .array(fc.constantFrom('a', 'B', ' ', 'é', '\uff21', '😀', '😁'), { maxLength: 3 })
      .map((parts) => parts.join(''));
    fuzz(
      fc.tuple(texts, texts),
      ([a, b]) => expect(text.compareText(a, b)).toBe(Buffer.from(a).compare(Buffer.from(b))),
      500,
    );
  });
});

describe('wrapping', () => {
  it.each([
    ['one two three', { width: 7 }, ['one two', 'three']],
    ['  a  b   cdefg ', { width: 6 }, ['  a  b', 'cdefg ']],
    ['a abcdefghij', { width: 4 }, ['a', 'abcd', 'efgh', 'ij']],
    ['abcd     ', { width: 4 }, ['abcd']],
    ['', { width: 4 }, ['']],
    ['a\n\nb~c\n', { width: 4, on: '<10>~' }, ['a', '', 'b', 'c']],
    ['a\r\nb/c', { width: 9, on: '<10>', strip: '/<13>' }, ['a ', 'b c']],
    ['日本語 です', { width: 5 }, ['日本', '語', 'です']],
    ['日本', { width: 1 }, ['日', '本']],
  ])('%j with %j', (source, options, wanted) => expect(text.wrapText(source, options)).toEqual(wanted));

  it('loses only blanks, and keeps within the width', () => {
    const texts = fc
      .array(fc.constantFrom('a', 'word', ' ', '  ', '日', '😀', '\u0301'))
      .map((parts) => parts.join(''));
    const check = ([source, width]) => {
      const lines = text.wrapText(source, { width });
      expect(lines.join('').replaceAll(' ', '')).toBe(source.replaceAll(' ', ''));
      expect(Math.max(...lines.map(text.printWidth))).toBeLessThanOrEqual(width);
    };
    fuzz(fc.tuple(texts, fc.integer({ min: 2, max: 9 })), check, 500);
  });
});
