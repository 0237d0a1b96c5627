import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../../../engine/compiler';
import { guesses, guessesIn } from '../../../../engine/compiler/guesses';

const SETUP = `begin-setup
  declare-variable
    integer #i
    decimal #d
  end-declare
  create-array name=a size=2 field=n:number:2
end-setup`;

function leanedOn(commands: string) {
  const file = resolve('guess.sqr');
  const overlays = new Map([[file, `begin-program\n${commands}\nend-program\n${SETUP}\n`]]);
  const { program, symbols, diagnostics } = compile({ file, folder: '.', includeFolders: [], overlays });
  expect(diagnostics).toEqual([]);
  return guessesIn(program, symbols);
}

test('the docs list the same guesses, in the same words', () => {
  const [, section = ''] = readFileSync('docs/differences.md', 'utf8').split(/^## Guessed$|^## From users/m);
  const listed = [...section.matchAll(/^\| `(.+?)` \| (.+) \|$/gm)].map(([, id, statement]) => ({ id, statement }));
  expect(listed).toEqual(guesses);
  expect(new Set(guesses.map(({ id }) => id)).size).toBe(guesses.length);
});

test.each([
  ['print #x (1,1)', 'print-decimals'],
  ['print #i (1,1)', ''],
  ['print #x (1,1) edit 9.99 underline', 'halves underline'],
  ['print #x (1,1) money', 'locale-values'],
  ['print $x (1,1) on-break print=never skiplines=1', 'break-first-value break-print-never'],
  ['move #x to $x', 'move-decimals'],
  ['show $x #x', 'move-decimals'],
  ['move $x to #x', 'text-to-number'],
  ['move #x to #y 9.9', 'move-mask-rounds'],
  ['let #i = #x', 'integer-cut'],
  ['let #i = 3', ''],
  ['let #x = 7 / 2', 'float-literals'],
  ['let #x = #y / 2', ''],
  ['let #x = #d / 3', 'decimal-digits'],
  ['let #x = round(#x, -1)', 'halves negative-places'],
  ['let #x = #y <> 0 and 1 / #y > 2', 'short-circuit'],
  ['let #x = #y <> 0 and #y > 2', ''],
  ['let #x = $x > 2', 'text-meets-number'],
  ["let $x = lpad(translate($x, 'ab', 'c'), 3, ' ')", 'pad-never-cuts translate-keeps'],
  ["let $x = translate($x, 'ab', 'cd')", ''],
  ["let $x = dateadd($x, 'month', -1)", 'month-end'],
  ["let $x = dateadd($x, 'day', #x)", ''],
  ["let $x = datetostr($x, 'YYYYDDD')", 'mask-year-day'],
  ['put 1 into a(0)', 'no-field-list'],
  ['write 1 from $x:3', 'record-lengths'],
  ['next-listing skiplines=1', ''],
  [
    'begin-select\nn (1,1) on-break skiplines=1\n  next-listing\nfrom t\nend-select',
    'listing-skiplines break-first-value',
  ],
  ['begin-sql\nbegin p($x);; end;;\nend-sql', 'empty-is-null char-binds block-binds'],
])('%s leans on "%s"', (commands, ids) => {
  expect(leanedOn(commands).map(({ guess }) => guess.id)).toEqual(ids.split(' ').filter(Boolean));
});

test('a use is placed at its command', () => {
  expect(leanedOn('if 1\n  print #x (1,1)\nend-if')).toMatchObject([{ place: { line: 3, column: 3 } }]);
});
