import { describe, expect, it } from 'vitest';
import { parseExpression } from '../../../../engine/compiler/syntax';
import { faults, inProgram, sketch, sketchOf } from './support';

describe('expressions', () => {
  it.each([
    ['1 + 2 * 3 - 4', '((1 + (2 * 3)) - 4)'],
    ['2 ^ 3 ^ 2', '((2 ^ 3) ^ 2)'],
    ['-#x ^ 2', '((- #x) ^ 2)'],
    ['2 ^ -1', '(2 ^ (- 1))'],
    ['-$a || $b', '(- ($a || $b))'],
    ['not #a = #b and #c', '((not (#a = #b)) and #c)'],
    ['1 or 1 xor 1 and 0', '((1 or 1) xor (1 and 0))'],
    ['#a % 2 <> 0', '((#a % 2) <> 0)'],
    ['#s !=0', '(#s <> 0)'],
    ['#a-1', '#a-1'],
    ['#a-#b', '(#a - #b)'],
    ['#a -1', '(#a - 1)'],
    ['#n+ 1', '(#n + 1)'],
    ['#a-(1)', '(#a - 1)'],
    ['#a -\n  #b', '(#a - #b)'],
    ['#a -\n  + #b', '(#a + #b)'],
    ['$a ||-\n  $b', '($a || $b)'],
    ['substr -\n  ($a, 1, 2)', 'substr($a, 1, 2)'],
    ['&A.Col||$_b', '(&a.col || $b)'],
    ['datenow ( )', 'datenow()'],
    ['pay-rows.net-pay(#i)', 'pay-rows.net-pay(#i)'],
    ['.5 + 5. + 1e-3', '((.5 + 5.) + 1e-3)'],
    ['0x1F bitand #a', '(31 bitand #a)'],
    ['(#a)and(not(#b))', '(#a and (not #b))'],
  ])('%j', (source, tree) => {
    expect(sketchOf(inProgram(`let #x = ${source}`))).toBe(`{let target=#x value=${tree}}`);
  });
});

describe('an expression on its own', () => {
  it('is read in the scope that is given', () => {
    expect(sketch(parseExpression('#n + #_total ! watch', 'sum').expression)).toBe('(#n@sum + #total)');
  });

  it.each([
    ['', '1:1 10204'],
    ['1 +', '1:1 10204'],
    ['total', '1:1 4008'],
    ['1 2', '1:3 10205'],
  ])('reports the fault of %j', (text, fault) => {
    const { expression, diagnostics } = parseExpression(text, '');
    expect([expression, faults(diagnostics)]).toEqual([undefined, [fault]]);
  });
});
