import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { splitWords } from '../../../engine/base/settings';
import { readWindowCommand } from '../../../main/cli/sqrw/intent';
import { scratchFolder } from '../../support/tools';

function read(line) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'reports'));
  writeFileSync(join(folder, 'words.txt'), 'pay\nhr\n2026\n');
  const [tool, ...words] = splitWords(line);
  const { intent } = readWindowCommand(tool, words, folder);
  if (intent.kind !== 'window') return [intent.tool ?? intent.kind, ...(intent.words ?? [])].join(' ');
  return intent.openings.map(({ action, file, connectivity, args }) =>
    [action, relative(folder, file), connectivity, args].filter(Boolean).join('|'),
  );
}

test.each([
  ['sqrw', []],
  ['sqrw ? ?', []],
  ['sqrw pay', ['run|pay.sqr']],
  ['sqrw pay.sqr "b c.SQT" d.spf e.sqc', ['run|pay.sqr', 'run|b c.SQT', 'view|d.spf', 'edit|e.sqc']],
  ['sqrw pay.s01', ['view|pay.s01']],
  ['sqrw reports', ['browse|reports']],
  ['sqrw --edit pay.sqr notes.txt', ['edit|pay.sqr', 'edit|notes.txt']],
  ['sqrw pay ? 2026 "New York"', ['run|pay.sqr|2026 "New York"']],
  ['sqrw pay -PRINTER:PD', ['run|pay.sqr|-PRINTER:PD']],
  ['sqrw --browser --no-open pay sqlite:hr.db 2026', ['run|pay.sqr|sqlite:hr.db|2026']],
  ['sqrwt pay', ['run|pay.sqt']],
  ['sqrwv pay', ['view|pay.spf']],
  ['sqrwp', []],
  ['sqrw pay scott/tiger@hr -XB 2026', 'sqr pay scott/tiger@hr -XB 2026'],
  ['sqrw pay / --edit', 'sqr pay / --edit'],
  ['sqrw pay -xi', 'sqr pay -xi'],
  ['sqrw @words.txt', 'sqr @words.txt'],
  ['sqrw --version', 'sqr --version'],
  ['sqrwt pay hr', 'sqrt pay hr'],
  ['sqrwp pay.spf -PRINTER:EH', 'sqrp pay.spf -PRINTER:EH'],
  ['sqrwv --help', 'help'],
])('%s', (line, expected) => {
  expect(read(line)).toEqual(expected);
});

test("a sample's bare name, and a file manager's URL, lead to their files", () => {
  const folder = scratchFolder();
  const fileOf = (word) => readWindowCommand('sqrw', [word], folder).intent.openings[0].file;
  expect(fileOf('customers')).toBe(assetPath('samples', 'customers.sqr'));
  expect(fileOf(pathToFileURL(join(folder, 'année 1.sqr')).href)).toBe(join(folder, 'année 1.sqr'));
  writeFileSync(join(folder, 'customers.sqr'), '');
  expect(fileOf('customers')).toBe(join(folder, 'customers.sqr'));
});
