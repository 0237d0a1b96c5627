import fc from 'fast-check';

/** Exact decimals of every length up to `mostDigits`, rich in the digits that make halves and carries. */
export function decimals(mostDigits) {
  const digit = fc.oneof(fc.constantFrom(0, 4, 5, 9), fc.nat(9));
  return fc
    .tuple(fc.boolean(), fc.array(digit, { minLength: 1, maxLength: mostDigits, size: 'max' }), fc.nat(12))
    .map(([negative, digits, scale]) => ({ units: BigInt(digits.join('')) * (negative ? -1n : 1n), scale }));
}
