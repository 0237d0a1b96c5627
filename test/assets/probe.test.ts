import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assetPath } from '../../engine/base/package';
import { guesses } from '../../engine/compiler/guesses';
import { command } from '../support/commands';
import { folderWith, readText, sqr } from '../support/sqr';

function listing(...words) {
  const folder = folderWith();
  expect(sqr(folder, ['probe', ...words, '-XB'])).toMatchObject({ status: 0, diagnostics: [] });
  return readText(folder, 'probe.lis');
}

const labelsIn = (text) => new Set(text.match(/(?<=^|\f)[a-z]+(-[a-z]+)+|^(halves|underline)/gm));

test('each guess has a line, or the docs say why it has none', () => {
  const table = /^\| Not probed[^]*?\n\n/m.exec(readFileSync('docs/survey.md', 'utf8'))[0];
  const unprobed = [...table.matchAll(/^\|(.*?)\|/gm)].flatMap(([, cell]) => cell.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);
  expect([...labelsIn(listing()), ...unprobed].sort()).toEqual(guesses.map(({ id }) => id).sort());
});

test('the lines show what the guesses state', () => {
  const text = listing().replace(/ +/g, ' ');
  for (const line of [
    'float-literals [3.5000]',
    'integer-cut [29.0000]',
    'print-decimals 1234.57',
    'move-decimals [1234.567800]',
    'month-end [2003-02-28]',
    'mask-year-day [1996074]',
    'empty-is-null [1.0000]',
    'break-first-value [1.0000]',
    'empty-brackets [local]',
    'no-field-list [102.0000]',
    'duplicate-keys [10]',
  ])
    expect(text).toContain(line);
});

test('its flags leave out the probes that might stop, and those that need a database', () => {
  const [safe, alone] = [labelsIn(listing('-DEBUGs')), labelsIn(listing('-DEBUGn', '-XL'))];
  expect([safe.has('short-circuit'), safe.has('null-number')]).toEqual([false, true]);
  expect([alone.has('short-circuit'), alone.has('null-number')]).toEqual([true, false]);
});

test('it is portable', async () => {
  expect(await command(folderWith(), ['--check=portable', assetPath('samples', 'probe.sqr')])).toMatchObject({ status: 0, stdout: '' });
});
