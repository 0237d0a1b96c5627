import fc from 'fast-check';
import { expect, test } from 'vitest';
import { characterCount, find, sliceCharacters } from '../../../engine/base/values/characters';
import { TextLengths } from '../../../engine/runtime/text-lengths';
import { fuzz } from '../../support/fuzz';
import { runBody } from '../../support/programs';

test('a text that grows is measured whole only once', () => {
  const lengths = new TextLengths();
  let measured = 0;
  const measure = (text) => {
    measured += text.length;
    return text.length;
  };
  let text = 'x'.repeat(1000);
  for (let step = 0; step < 100; step++) {
    expect(lengths.of(text, measure)).toBe(text.length);
    text = lengths.extend('<', text, '>');
  }
  expect(measured).toBe(1200);
});

test.each([
  ["let $t = $t || 'é😀'", '306 318 309'],
  ["let $t = 'é' || $t || '😀'", '306 318 309'],
  ["concat 'é😀' with $t", '306 318 309'],
  ["string $t '😀' by 'é' into $t", '306 318 309'],
  ["let $u = $t || 'é😀'\nmove $u to $t", '306 318 309'],
  ["let $u = $t || 'é😀'", '300 300 300'],
  ["let $t = substr($t || '😀', 2, 300)", '300 309 303'],
  ['let $t = $t || $t', '2400 2400 2400'],
  ["let $t = 'é' || substr($t, 2, 299)", '300 301 300'],
  ["let $t = lpad('', 300, '😀')\nlet $t = $t || 'a'", '301 1201 601'],
])('the lengths are right after %j three times', (change, wanted) => {
  const measure = "let $sizes = to_char(length($t)) || ' ' || to_char(lengthb($t)) || ' ' || to_char(lengthp($t))";
  const body = `let $t = lpad('', 300, 'a')\n${[measure, change, measure, change, measure, change, measure].join('\n')}`;
  expect(runBody(`${body}\nshow $sizes`).lines).toEqual([wanted]);
});

test("an array's elements do not share a length", () => {
  const { lines } = runBody(`create-array name=a size=2 field=t:text
let a.t(0) = lpad('', 300, 'a')
let a.t(1) = lpad('', 150, '😀')
let #before = length(a.t(0))
let a.t(1) = a.t(1) || 'b'
let #after = length(a.t(1) || a.t(0) || 'c')
show #before edit 999 #after edit 9999`);
  expect(lines).toEqual(['300 452']);
});

test('a long text is blank until something else is joined to it', () => {
  const step = (added) => `let $t = $t || '${added}'\nlet $seen = $seen || to_char(isblank($t))`;
  const body = ["let $t = lpad('', 300, ' ')", step(' '), step(' '), step('x'), step(' '), 'show $seen'];
  expect(runBody(body.join('\n')).lines).toEqual(['1100']);
});

test('a walk by bytes gives the same forwards and backwards', () => {
  const { lines } = runBody(`let $t = lpad('', 300, 'aé😀')
let $s = substrb($t, 8, 1) || substrb($t, 9, 2) || substrb($t, 10, 4) || substrb($t, 2, 2) || substrp($t, 3, 2)
show $s`);
  expect(lines).toEqual(['aé😀é😀']);
});

test('positions count characters in a text of any size', () => {
  const characters = fc.array(fc.constantFrom('a', 'b', 'é', '😀', '𠀀'), { maxLength: 400, size: 'max' });
  fuzz(fc.tuple(characters, fc.nat(410), fc.nat(20)), ([list, start, count]) => {
    const text = list.join('');
    expect(characterCount(text)).toBe(list.length);
    expect(sliceCharacters(text, start, count)).toBe(list.slice(start, start + count).join(''));
    const rest = list.slice(count);
    expect(sliceCharacters(sliceCharacters(text, count, 400), start, 3)).toBe(rest.slice(start, start + 3).join(''));
    expect(find('😀', text, start)).toBe(list.indexOf('😀', start));
  });
});
