import { describe, expect, it } from 'vitest';
import { SqrDate } from '../../../../engine/base/values/date';
import { encodingNamed } from '../../../../engine/base/values/encodings';
import { realFiles } from '../../../../engine/base/files/file-space';
import { builtinFunctions } from '../../../../engine/base/values/functions';
import { parseDecimal } from '../../../../engine/base/values/numbers';
import { folderWith } from '../../../support/sqr';
import { dateOf, formatsWith } from './support';

function call(name, operands, own = {}) {
  const context = {
    files: realFiles,
    ...{ formats: formatsWith(), environment: { SITE: 'north' }, commandLine: 'a.sqr -XB' },
    ...{ encoding: encodingNamed('UTF-8'), encode: (own?.encoding ?? encodingNamed('UTF-8')).encode, ...own },
  };
  const builtin = builtinFunctions.get(name);
  expect(operands.length).toBeGreaterThanOrEqual(builtin.required ?? builtin.parameters.length);
  expect(operands.length).toBeLessThanOrEqual(builtin.parameters.length);
  return builtin.withContext ? builtin.call(context, ...operands) : builtin.call(...operands);
}

const LONG = parseDecimal('-2.000000000000000000001');
const DAY = dateOf('2020-02-29');

describe('built-in functions', () => {
  it.each([
    ['abs', [-7.25], 7.25],
    ['acos', [-1], Math.PI],
    ['asin', [1], Math.PI / 2],
    ['atan', [1], Math.PI / 4],
    ['ceil', [-0.5], 0],
    ['ceil', [LONG], -2],
    ['floor', [LONG], -3],
    ['floor', [5e9 + 0.5], 5e9],
    ['cos', [0], 1],
    ['cosh', [0], 1],
    ['sin', [0], 0],
    ['sinh', [0], 0],
    ['tan', [0], 0],
    ['tanh', [0], 0],
    ['deg', [Math.PI], 180],
    ['rad', [180], Math.PI],
    ['e10', [-5], 0.00001],
    ['exp', [0], 1],
    ['log', [Math.E], 1],
    ['log10', [1000], 3],
    ['power', [2, -1], 0.5],
    ['sqrt', [144], 12],
    ['sign', [LONG], -1],
    ['round', [2.5, 0], 3],
    ['trunc', [-2.78, 1.9], -2.7],
    ['hex', [255], '0XFF'],
    ['roman', [1994], 'mcmxciv'],
    ['roman', [3888.9], 'mmmdccclxxxviii'],
    ['roman', [0], ''],
    ['to_char', [-12.5], '-12.5'],
    ['to_number', ['12.5x'], 12.5],
    ['ascii', ['é'], 0xc3],
    ['ascii', [''], 0],
    ['asciic', ['😀'], 0x1f600],
    ['chr', [0], ''],
    ['chr', [0x1f600], '😀'],
    ['edit', [5, '099'], '005'],
    ['instr', ['one two one', 'one', 2], 9],
    ['instr', ['😀a', 'a', -5], 2],
    ['instr', ['a', '', 1], 0],
    ['instrb', ['éaéa', 'a', 4], 6],
    ['isblank', [' \t\r\n'], 1],
    ['isblank', [' x'], 0],
    ['length', ['😀 '], 2],
    ['lengthb', ['é😀'], 6],
    ['lengthp', ['日a'], 3],
    ['lengtht', ['日a', 'shift-jis'], 3],
    ['lower', ['ÉA'], 'éa'],
    ['upper', ['éa'], 'ÉA'],
    ['lpad', ['7', 6, 'ab'], 'ababa7'],
    ['lpad', ['abc', 2, '0'], 'abc'],
    ['rpad', ['😀', 3.9, '😁'], '😀😁😁'],
    ['rpad', ['a', 3, ''], 'a'],
    ['ltrim', ['0 0120', ' 0'], '120'],
    ['ltrim', [' a', ''], ' a'],
    ['rtrim', ['a😁😀', '😀.'], 'a😁'],
    ['rtrim', ['   ', ' '], ''],
    ['replace', ['aaa', 'aa', '$&a'], '$&aa'],
    ['replace', ['a', '', 'x'], 'a'],
    ['substr', ['abcdef', 0, 2], 'ab'],
    ['substr', ['a😀c', 2.9, 1], '😀'],
    ['substr', ['abc', 2, -1], ''],
    ['substrb', ['éèa', 2, 3], 'èa'],
    ['substrp', ['日本語', 2, 3], '本'],
    ['substrp', ['e\u0301a\u0301b', 2, 1], 'a\u0301'],
    ['substrt', ['a日本', 1, 4, 'SJIS'], 'a日'],
    ['translate', ['1,234.5', ',.', '.,'], '1.234,5'],
    ['translate', ['abc', 'ab', 'x'], 'xbc'],
    ['translate', ['abc', 'ab', ''], 'c'],
    ['to_multi_byte', ['a'], 'ａ'],
    ['to_single_byte', ['ａ'], 'a'],
    ['fromhex', ['41fF'], 'Aÿ'],
    ['tohex', ['Aÿ'], '41FF'],
    ['transform', ['かッ', 'tokatakana'], 'カッ'],
    ['transform', ['カっ', 'ToHiragana'], 'かっ'],
    ['transform', ['ッ', 'ToLargeKana'], 'ツ'],
    ['transform', ['a\nb\r\n', 'ToCRLF'], 'a\r\nb\r\n'],
    ['unicode', ['U+5E73 \\u2294 0041'], '平⊔A'],
    ['wrapdepth', ['one two\nthree four', 7, 1, '<10>', ''], 3],
    ['wrapdepth', ['one two', 3, 2, '', ''], 3],
    ['dateadd', [DAY, 'year', 1], new SqrDate(2021, 2, 28, 0)],
    ['datediff', [DAY, dateOf('2020-03-01'), 'hour'], -24],
    ['datetostr', [DAY], '2020-02-29 00:00:00'],
    ['datetostr', [null, 'YYYY'], ''],
    ['strtodate', ['20200229'], DAY],
    ['strtodate', [''], null],
    ['getenv', ['SITE'], 'north'],
    ['getenv', ['constructor'], ''],
    ['command_line', [], 'a.sqr -XB'],
  ])('%s%j', (name, operands, wanted) => expect(call(name, operands)).toEqual(wanted));

  it.each([
    ['sqrt', [-1], 'sqrt(-1) is not defined'],
    ['log', [0], 'not defined'],
    ['acos', [2], 'not defined'],
    ['exp', [1000], 'too large'],
    ['lpad', ['', 1e12, 'x'], 'longer than 100000000'],
    ['roman', [1e300], 'longer than'],
    ['replace', ['a'.repeat(20000), 'a', 'b'.repeat(20000)], 'longer than'],
    ['chr', [-1], 'No character'],
    ['chr', [0xd800], 'No character'],
    ['fromhex', ['4g'], 'hexadecimal'],
    ['unicode', ['41'], 'hexadecimal'],
    ['transform', ['a', 'ToSimplifiedChinese'], 'no conversion named'],
    ['lengtht', ['a', 'Klingon'], 'not known'],
    ['dateadd', [null, 'day', 1], 'empty date'],
  ])('refuses a call of %s', (name, operands, text) => expect(() => call(name, operands)).toThrow(text));

  it("gives the system's status for files in the run's folder", () => {
    const folder = folderWith({ 'a.txt': 'four' });
    const onFile = (name, ...operands) => call(name, operands, { folder });
    expect([onFile('exists', 'a.txt'), onFile('filesize', 'a.txt'), onFile('rename', 'a.txt', 'b.txt')]).toEqual([
      0, 4, 0,
    ]);
    expect([
      onFile('exists', 'a.txt'),
      onFile('filesize', 'a.txt'),
      onFile('exists', ''),
      onFile('exists', '.'),
    ]).toEqual([2, -1, 2, 0]);
    expect([onFile('delete', 'b.txt'), onFile('delete', 'b.txt'), onFile('exists', 'a\0')]).toEqual([0, 2, 22]);
  });
});
