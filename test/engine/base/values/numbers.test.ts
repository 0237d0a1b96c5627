import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as numbers from '../../../../engine/base/values/numbers';
import { Rank } from '../../../../engine/base/values/value';
import { fuzz } from '../../../support/fuzz';
import { decimals } from './arbitraries';
import { decimalText, rescaled } from './support';

const { compareNumbers, fixed, highest, numberToText, parseDecimal, roundTo, textToNumber, toDecimal, truncateTo } =
  numbers;
const { integer, float, decimal } = Rank;
const RUNS = 1500;

describe('arithmetic', () => {
  it.each([
    ['divide', integer, 7, 2, '3'],
    ['divide', integer, -7, 2, '-3'],
    ['divide', float, 7, 2, '3.5'],
    ['divide', decimal, 1, 3, `0.${'3'.repeat(38)}`],
    ['divide', decimal, 2, 3, `0.${'6'.repeat(37)}7`],
    ['remainder', float, 9, -2.5, '1.5'],
    ['remainder', integer, -7, 3, '-1'],
    ['remainder', float, 2 ** 53 - 1, 1000, '991'],
    ['remainder', float, 2 ** 53 - 2, 2 ** 53 - 1, '9007199254740990'],
    ['remainder', float, -(2 ** 40), 7, '-2'],
    ['remainder', decimal, 5.3, 0.1, '0'],
    ['subtract', decimal, 1000.1, 1000, '0.1'],
    ['add', decimal, 0.1 + 0.2, 0, '0.3'],
    ['add', decimal, 999999999999999, 0.01, '999999999999999.01'],
    ['add', decimal, 2 ** 53 - 1, 0, '9007199254740991'],
    ['multiply', decimal, 1e300, 1e300, `1${'0'.repeat(600)}`],
  ])('%s in rank %i of %d and %d', (name, rank, a, b, wanted) => {
    expect(numberToText(numbers[name](rank, a, b))).toBe(wanted);
  });

  it.each([
    ['divide', float, 1, 0, 'Division by zero'],
    ['remainder', decimal, 1, 0, 'Division by zero'],
    ['add', integer, 2147483647, 1, '2147483648 does not fit'],
    ['divide', integer, -2147483648, -1, 'does not fit'],
    ['multiply', float, 1e300, 1e300, 'too large'],
    ['multiply', decimal, parseDecimal('1e4000'), 1e300, 'too large'],
  ])('refuses %s in rank %i', (name, rank, a, b, text) => expect(() => numbers[name](rank, a, b)).toThrow(text));

  it('keeps short decimal results as plain numbers', () => {
    const third = numbers.divide(decimal, 1, 3);
    expect([numbers.subtract(decimal, third, third), roundTo(third, 2), toDecimal(third, 15)]).toEqual([
      0, 0.33, 0.333333333333333,
    ]);
    expect([numbers.divide(decimal, 1234567890123.45, 100), numbers.divide(decimal, -1, 0.08)]).toEqual([
      12345678901.2345, -12.5,
    ]);
  });

  it('raises to powers', () => {
    expect([numbers.power(2, 10), numbers.power(10, -5), numbers.power(10, 23), numbers.power(-2, 3)]).toEqual([
      1024, 1e-5, 1e23, -8,
    ]);
    expect(() => numbers.power(-8, 0.5)).toThrow('power(-8, 0.5) is not defined');
    expect(() => numbers.power(0, -1)).toThrow('not defined');
  });

  it('compares floats exactly, and as decimals by 15 digits', () => {
    expect([compareNumbers(float, 0.1 + 0.2, 0.3), compareNumbers(decimal, 0.1 + 0.2, 0.3)]).toEqual([1, 0]);
  });

  it('knows the highest value of each type', () => {
    expect([highest({ kind: 'integer' }), highest({ kind: 'float' })]).toEqual([2147483647, Number.MAX_VALUE]);
    expect(String(toDecimal(highest({ kind: 'decimal', precision: 3 }), 3))).toBe('9.99e+4096');
  });
});

describe('conversions', () => {
  it.each([
    [2.675, 2, 2.68, 2.67],
    [1.005, 2, 1.01, 1],
    [-2.5, 0, -3, -2],
    [4.35, 2, 4.35, 4.35],
    [4.35 * 100, 0, 435, 435],
    [1.1 * 1.15, 2, 1.27, 1.26],
    [-0.004, 2, 0, 0],
    [1250.5, -2, 1251, 1250],
    [1e21, 2, 1e21, 1e21],
    [0.1, 1e9, 0.1, 0.1],
  ])('%d to %i places', (value, places, rounded, cut) => {
    expect([roundTo(value, places), truncateTo(value, places)]).toEqual([rounded, cut]);
  });

  it.each([
    ['12abc', '12'],
    ['1,234', '1'],
    ['  -.5e1x', '-5'],
    ['+3.', '3'],
    ['1e', '1'],
    ['0x10', '0'],
    ['-', '0'],
    ['', '0'],
    ['-0', '0'],
    ['1.2.3', '1.2'],
    ['Infinity', '0'],
    ['12345678901234567890.5 ', '12345678901234567890.5'],
  ])('reads "%s" as %s', (text, wanted) => expect(numberToText(textToNumber(text))).toBe(wanted));

  it.each(['', 'NaN', '1x', '.'])('parseDecimal refuses "%s"', (text) =>
    expect(() => parseDecimal(text)).toThrow('not a number'),
  );

  it.each([
    [1e21, '1000000000000000000000'],
    [-1.5e-7, '-0.00000015'],
    [0.1 + 0.2, '0.3'],
    [100 / 3, '33.3333333333333'],
    [-0, '0'],
  ])('writes %d as %s', (value, wanted) => expect(numberToText(value)).toBe(wanted));

  it.each([
    [123.78, 6, '123.780000'],
    [-0.0000004, 6, '0.000000'],
    [-0.5, 0, '-1'],
    [1e10 / 3, 6, '3333333333.333334'],
    [1e21, 1, '1000000000000000000000.0'],
  ])('writes %d with %i decimals', (value, places, wanted) => expect(fixed(value, places)).toBe(wanted));

  it('truncates to integers, and rounds to a precision', () => {
    expect([
      numbers.toInteger(-2.9),
      numbers.toInteger(-0.5),
      numbers.toInteger(parseDecimal(`0.${'9'.repeat(30)}`)),
    ]).toEqual([-2, 0, 0]);
    expect([toDecimal(123456.5, 6), toDecimal(987654, 2), toDecimal(0.00012345, 4), toDecimal(0.1 + 0.2, 38)]).toEqual([
      123457, 990000, 0.0001235, 0.3,
    ]);
  });
});

describe('against arithmetic on BigInt', () => {
  const read = (exact) => parseDecimal(decimalText(exact));
  const lengthOf = ({ units }) => String(units).replace('-', '').length;
  const toDigits = (exact, digits) =>
    rescaled(rescaled(exact, exact.scale - Math.max(lengthOf(exact) - digits, 0)), exact.scale);
  const aligned = (a, b) => [rescaled(a, 12).units, rescaled(b, 12).units];
  const pairs = fc.oneof(...[6, 15, 24].map((digits) => fc.tuple(decimals(digits), decimals(digits))));

  const expected = {
    add: ([x, y]) => ({ units: x + y, scale: 12 }),
    subtract: ([x, y]) => ({ units: x - y, scale: 12 }),
    multiply: ([x, y]) => ({ units: x * y, scale: 24 }),
    divide: ([x, y]) => ({ units: (x * 10n ** 120n) / y, scale: 120 }),
    remainder: ([x, y]) => ({ units: x % y, scale: 12 }),
  };

  it.each(Object.keys(expected))('%s keeps 38 digits', (name) => {
    const check = ([a, b]) => {
      const result = numbers[name](decimal, read(a), read(b));
      expect(numberToText(result)).toBe(decimalText(toDigits(expected[name](aligned(a, b)), 38)));
    };
    fuzz(
      pairs.filter(([, b]) => b.units !== 0n),
      check,
      RUNS,
    );
  });

  it('compares', () => {
    const check = ([a, b]) => {
      const [x, y] = aligned(a, b);
      expect(compareNumbers(decimal, read(a), read(b))).toBe(x < y ? -1 : x > y ? 1 : 0);
    };
    fuzz(pairs, check, RUNS);
  });

  it('rounds and cuts', () => {
    const check = ([exact, places]) => {
      expect(numberToText(roundTo(read(exact), places))).toBe(decimalText(rescaled(exact, places)));
      expect(numberToText(truncateTo(read(exact), places))).toBe(decimalText(rescaled(exact, places, true)));
      expect(numberToText(toDecimal(read(exact), places + 1))).toBe(decimalText(toDigits(exact, places + 1)));
    };
    fuzz(fc.tuple(fc.oneof(decimals(15), decimals(30)), fc.nat(20)), check, RUNS);
  });

  it('rounds a float by its 15 digits, whatever its last bits', () => {
    const check = ([exact, places, drift]) => {
      const noisy = read(exact) * (1 + drift * Number.EPSILON);
      expect(numberToText(roundTo(noisy, places))).toBe(decimalText(rescaled(exact, places)));
      expect(numberToText(truncateTo(noisy, places))).toBe(decimalText(rescaled(exact, places, true)));
    };
    fuzz(fc.tuple(decimals(10), fc.nat(5), fc.constantFrom(-1, 1)), check, RUNS);
  });
});
