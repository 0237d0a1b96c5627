import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SqrError } from '../../../../engine/base/messages/diagnostic';
import { parseDecimal } from '../../../../engine/base/values/numbers';
import { fuzz } from '../../../support/fuzz';
import { decimals } from './arbitraries';
import { dateOf, decimalText, formatsWith, rescaled } from './support';

const formats = formatsWith();

describe('numeric masks', () => {
  it.each([
    ['999.99', 34.568, ' 34.57'],
    ['9,999,999V9999', 123456.789, '  123,4567890'],
    ['9,999', 123, '  123'],
    ['9,999', -123, ' -123'],
    ['9999', -1234, '****'],
    ['9,999.99', 10000, '*****.**'],
    ['9.99', 9.996, '*.**'],
    ['99v99', 100, '****'],
    ['999.99', 2.675, '  2.68'],
    ['999.99', 0.5, '  0.50'],
    ['999.99', -0.004, '  0.00'],
    ['9.99', -0.5, '-.50'],
    ['.999', 0.05, '.050'],
    ['.99', -0.5, '.**'],
    ['999', 0, '  0'],
    ['09999', 1234, '01234'],
    ['9099', 5, ' 005'],
    ['0999', -5, '-005'],
    ['099', -500, '***'],
    ['0,000.00', 5, '0,005.00'],
    ['B9,999', 0, '      '],
    ['b9.99mi', 0.001, '      '],
    ['BBB', 12, ' 12'],
    ['8,888,888.888', 123456.789, '123,456.789'],
    ['888', -5, '-5'],
    ['$888.88', 5, '$5.00'],
    ['888pr', -5, '<5>'],
    ['888pf', 5, '5 '],
    ['$$9,999.99', 12.34, ' $   12.34'],
    ['$$$,$$9.99', 123.45, '   $123.45'],
    ['$$$$,$$0.99', 19872.9, ' $19,872.90'],
    ['$,$$$,$$$V99', 12104.59, '  $12,10459'],
    ['$$$$.99', -50, '$-50.00'],
    ['$$$.99', 0.5, '  $.50'],
    ['$$$.99', 731, '***.**'],
    ['$$$.$$', 1.5, ' $1.50'],
    ['$$$', 0, ' $0'],
    ['$999', -5, '$ -5'],
    ['$999', -500, '****'],
    ['b$$9.99', 12, ' $12.00'],
    ['99.99$', 5, ' 5.00$'],
    ['9999mi', -123, ' 123-'],
    ['9999MI', 123, ' 123 '],
    ['9999pr', -123, '< 123>'],
    ['999999ps', -123, '(   123)'],
    ['999999pf', -123, '   (123)'],
    ['999pf', -123, '(123)'],
    ['999pf', -1234, '*****'],
    ['$$$,$$9.99pf', -12.34, '    ($12.34)'],
    ['$9999pf', -5, ' $  (5)'],
    ['$$9,999.99c', 1234.56, ' $1.234,56'],
    ['999.99mic', -1, '  1,00-'],
    ['9999na', null, ' n/a'],
    ['9999NA', '', ' N/A'],
    ['999prna', null, '  n/a'],
    ['9999nu', null, '    '],
    ['9999nu', 0, '   0'],
    ['99.9', null, ' 0.0'],
    ['9.999e', 123456, '1.235e+05'],
    ['9.99E', -0.000482, '-4.82E-04'],
    ['9.9e', 9.96, '1.0e+01'],
    ['9.99e', 0, '0.00e+00'],
    ['9e', 1e100, '1e+100'],
    ['9.9emi', -25, '2.5e+01-'],
    ['999.9%', 12.34, ' 12.3%'],
    ['099-99-9999', 12345678, '012-34-5678'],
    ['99\\9\\c', 1, ' 19c'],
    ['99,999.99', '1234.5 net', ' 1,234.50'],
    ['9999999999999999', 4111111111111111, '4111111111111111'],
    ['999,999,999,999,999,999.99', parseDecimal('-12345678901234567.895'), '-12,345,678,901,234,567.90'],
  ])('%s on %s gives "%s"', (mask, value, wanted) => expect(formats.mask(mask).edit(value)).toBe(wanted));

  it('refuses a mask with no digit position, and one that is too long', () => {
    expect(() => formats.mask('YYYY').edit(2020)).toThrow('no digit position');
    expect(() => formats.mask('9'.repeat(1001))).toThrow('at most 1000');
  });

  it('sets the width of a field, unless it is scientific', () => {
    const cases = [
      ['999', 1],
      ['999', '1'],
      ['9.9e', 1],
      ['xxx', 1],
      ['r10', 'a'],
      ['99', dateOf('2020-01-01')],
      ['YYYY', null],
    ];
    expect(cases.map(([mask, value]) => formats.mask(mask).setsWidth(value))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
  });
});

describe('text masks', () => {
  it.each([
    ['(xxx)bxxx-xxxx', '2169910551', '(216) 991-0551'],
    ['~~xx~xx', 'ABCDEFGHIJ', 'CDFG'],
    ['r10', 'ABCDEFG', '   GFEDCBA'],
    ['R2', 'a😀c', 'c😀a'],
    ['xx-xx', 'abc', 'ab-c '],
    ['x-x', '😀é', '😀-é'],
    ['x\\x\\9x', 'ab', 'ax9b'],
    ['xxx-xxxx', 5551234, '555-1234'],
    ['x-x', null, ' - '],
    ['', 1.5, '1.5'],
  ])('%s on %s gives "%s"', (mask, value, wanted) => expect(formats.mask(mask).edit(value)).toBe(wanted));
});

describe('fuzzing', () => {
  const plainMasks = fc.record({
    money: fc.constantFrom('', '$', '$$$', '$$$,'),
    whole: fc
      .array(fc.constantFrom('9', '9', '0', '9,9'), { minLength: 1, maxLength: 22, size: 'max' })
      .map((parts) => parts.join('')),
    places: fc.nat(6),
    sign: fc.constantFrom('', 'mi', 'pr', 'ps', 'pf'),
  });

  it('gives a field of fixed width that reads back as the rounded value, or overflows only when it must', () => {
    const check = ([{ money, whole, places, sign }, exact]) => {
      const body = `${money}${whole}${places > 0 ? '.' : ''}${'9'.repeat(places)}`;
      const result = formats.mask(body + sign).edit(parseDecimal(decimalText(exact)));
      expect(result).toHaveLength(body.length + (sign === '' ? 0 : sign === 'mi' ? 1 : 2));
      const { units } = rescaled(exact, places);
      const needed = String(units < 0n ? -units : units).length - places;
      const room = (money.slice(1) + whole).replaceAll(',', '').length;
      if (result.includes('*')) return expect(needed + (units < 0n && sign === '' ? 1 : 0)).toBeGreaterThan(room);
      expect(BigInt(result.replace(/\D/g, '')) * (/[-<(]/.test(result) ? -1n : 1n)).toBe(units);
      expect(result.includes('$')).toBe(money !== '');
      expect(result).not.toMatch(/\d +\d|\D,/);
    };
    fuzz(fc.tuple(plainMasks, fc.oneof(decimals(8), decimals(24))), check, 3000);
  });

  it('meets any mask and value with text or a clear error', () => {
    const pieces =
      '9 8 0 $ B V . , E C MI PR PS PF NA NU x ~ R \\ | / : YYYY YY RR MON DD DDD HH SS NN AM BC J ER Q 😀 -'.split(
        ' ',
      );
    const masks = fc.array(fc.constantFrom(' ', ...pieces), { maxLength: 9 }).map((parts) => parts.join(''));
    const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
    const values = fc.oneof(
      numbers,
      fc.string(),
      fc.constantFrom(null, '20200101', dateOf('-0044-03-15'), parseDecimal('1e-999')),
    );
    const locales = [formats, formatsWith({ ini: { 'default-settings': { locale: 'german' } } })];
    const check = ([mask, value, locale]) => {
      try {
        expect(locale.mask(mask).edit(value)).not.toMatch(/\0|undefined|NaN|Infinity/);
        if (typeof value === 'string') locale.parseDate(value, mask);
      } catch (error) {
        if (!(error instanceof SqrError)) throw error;
      }
    };
    fuzz(fc.tuple(masks, values, fc.constantFrom(...locales)), check, 3000);
  });
});
