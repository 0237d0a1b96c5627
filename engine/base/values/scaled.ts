// Exact decimal arithmetic on doubles. A decimal of at most 15 digits is a whole number of units over a power of ten;
// both are exact in a double, and their quotient is correctly rounded, so it is the double that stands for the decimal.
// Each operation gives NaN where it cannot be exact, and the caller turns to decimal.js.

// prettier-ignore
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/** The first whole number with 16 digits. */
export const UNITS_LIMIT = 1e15;

/** NaN for a power that a double does not hold exactly. */
export function powerOfTen(exponent: number): number {
  return exponent >= 0 && exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent]! : NaN;
}

/** The decimals of `x`, or -1 if it does not stand for a short decimal. */
export function scaleOf(x: number): number {
  const size = Math.abs(x);
  for (let scale = 0; scale < POWERS_OF_TEN.length; scale++) {
    const power = POWERS_OF_TEN[scale]!;
    const units = Math.floor(size * power + 0.5);
    if (!(units < UNITS_LIMIT)) break;
    if (units / power === size) return scale;
  }
  return -1;
}

function unitsOf(x: number, scale: number): number {
  const units = Math.floor(x * powerOfTen(scale) + 0.5);
  return Math.abs(units) < UNITS_LIMIT ? units : NaN;
}

function fromUnits(units: number, scale: number): number {
  if (!(Math.abs(units) < UNITS_LIMIT)) return NaN;
  return (scale < 0 ? units * powerOfTen(-scale) : units / powerOfTen(scale)) + 0;
}

function commonScale(a: number, b: number): number {
  const first = scaleOf(a);
  const second = scaleOf(b);
  return first < 0 || second < 0 ? -1 : Math.max(first, second);
}

export function exactSum(a: number, b: number): number {
  const scale = commonScale(a, b);
  return fromUnits(unitsOf(a, scale) + unitsOf(b, scale), scale);
}

export function exactRemainder(a: number, b: number): number {
  const scale = commonScale(a, b);
  return fromUnits(unitsOf(a, scale) % unitsOf(b, scale), scale);
}

export function exactProduct(a: number, b: number): number {
  const first = scaleOf(a);
  const second = scaleOf(b);
  return fromUnits(unitsOf(a, first) * unitsOf(b, second), first + second);
}

/** `b` is not zero. */
export function exactQuotient(a: number, b: number): number {
  let dividendScale = scaleOf(a);
  const divisorScale = scaleOf(b);
  let dividend = unitsOf(a, dividendScale);
  let divisor = unitsOf(b, divisorScale);
  if (Number.isNaN(dividend + divisor)) return NaN;
  // A quotient ends only if the divisor, less its twos and fives, goes into the dividend. Halving is 5/10.
  for (; divisor % 10 === 0; divisor /= 10) dividendScale++;
  let factor = 1;
  for (; divisor % 2 === 0; divisor /= 2, dividendScale++) factor *= 5;
  for (; divisor % 5 === 0; divisor /= 5, dividendScale++) factor *= 2;
  if (dividend % divisor !== 0) return NaN;
  dividend /= divisor;
  return fromUnits(dividend * factor, dividendScale - divisorScale);
}
