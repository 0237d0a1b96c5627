import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../../../engine/compiler';
import { findUnportable } from '../../../../engine/compiler/check/portability';
import { command } from '../../../support/commands';
import { folderWith, programOf } from '../../../support/sqr';

function warningsOf(files, more = {}, folder = folderWith(files)) {
  const options = { file: join(folder, Object.keys(files)[0]), folder, includeFolders: [], ...more };
  const compiled = compile(options);
  expect(compiled.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return findUnportable(compiled, options);
}

const codesOf = (files, more = {}) => warningsOf(files, more).map(({ code }) => code);

test.each([
  ['while 1\ncontinue\nend-while', 'the command CONTINUE'],
  ['draw (1,1) type=box', 'the command DRAW'],
  ['set-delay-print $x with 1', 'the command SET-DELAY-PRINT'],
  ['print $x (1,1) bold italic', 'the option ITALIC of PRINT'],
  ['print $x (1,1) match a 1 1 b', 'the option MATCH of PRINT'],
  ["set-color line-color=('red')", 'the option LINE-COLOR of SET-COLOR'],
  ["print-image (1,1) type=png-file image-size=(1,1) source='a'", 'the type PNG-FILE'],
  ['use-printer-type ex', 'the type EX'],
  ['create-array name=a size=1 extent=1 field=n:number', 'the option EXTENT of CREATE-ARRAY'],
  ['write 1 from $x:#n', 'a variable as the length of a record or field'],
  ["connect 'sqlite:a.db'", 'this form of connectivity'],
  ["let #x = 1 + filesize('a')", 'the function filesize'],
  ['let #x = 1 bitand 3', 'the operator bitand'],
  ['let #x = 0x1f', 'hexadecimal numbers'],
  ['show $sql-text', 'the variable $sql-text'],
])('%s', (lines, feature) => {
  const text = `Oracle's SQR for PeopleSoft is not known to have ${feature}.`;
  expect(warningsOf({ 'a.sqr': programOf(lines) })).toMatchObject([{ code: 10420, text }]);
});

test('an underscore in an option, unless the name has one', () => {
  const source = programOf('print $x (1,1) on_break', 'load-lookup name=n table=t key=k return_value=v');
  expect(warningsOf({ 'a.sqr': source })).toMatchObject([{ code: 10421, hint: 'Write ON-BREAK.', place: { line: 2 } }]);
});

const including = (name) => `#include '${name}'\n${programOf()}`;

test('includes that only Squire finds', () => {
  const beside = { 'lib/a.sqr': including('b.sqc'), 'lib/b.sqc': '' };
  expect(codesOf(beside)).toEqual([10422]);
  expect(codesOf(beside, { includeFolders: ['lib'] })).toEqual([]);
  expect(codesOf({ 'a.sqr': including('lib\\b.sqc'), 'lib/b.sqc': '' })).toEqual([10423]);
  expect(codesOf({ 'a.sqr': including('html.inc') })).toEqual([]);

  const cased = { 'a.sqr': including('B.SQC'), 'b.sqc': '' };
  const ignoresCase = existsSync(join(folderWith(cased), 'B.SQC'));
  expect(codesOf(cased)).toEqual(ignoresCase ? [] : [10423]);
});

test('a fifth level of includes', () => {
  const chain = Object.fromEntries([1, 2, 3, 4].map((level) => [`i${level}`, `#include 'i${level + 1}'`]));
  expect(codesOf({ 'a.sqr': including('i1'), ...chain, i5: '' })).toEqual([10424]);
  expect(codesOf({ 'a.sqr': including('i2'), ...chain, i5: '' })).toEqual([]);
});

test('an encoding that had to be detected', () => {
  expect(codesOf({ 'a.sqr': programOf("show 'é'") })).toEqual([10425]);
  expect(codesOf({ 'a.sqr': `\ufeff${programOf()}` })).toEqual([10425]);
  expect(codesOf({ 'a.sqr': programOf("show 'é'") }, { encoding: 'utf-8' })).toEqual([]);
  expect(codesOf({ 'a.sqr': programOf('! é') })).toEqual([]);
});

test('only --check=portable tells of them, and they can be silenced', async () => {
  const folder = folderWith({ 'a.sqr': programOf('draw (1,1) type=box', 'draw (1,1) type=box ! squire-ignore 10420') });
  expect(await command(folder, ['--check', 'a.sqr'])).toMatchObject({ status: 0, stdout: '' });
  const { status, stdout } = await command(folder, ['--check=portable', 'a.sqr']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^a\.sqr:2:1: warning 10420: .* DRAW\.\n$/);
});
