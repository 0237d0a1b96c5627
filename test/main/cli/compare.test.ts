import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../../support/commands';
import { folderWith, readText } from '../../support/sqr';

const files = {
  'old/pay.lis': 'Ann <b>10.00\n',
  'new/PAY.LIS': 'Ann <b>10.01\n',
  'old/x/same.dat': 'a\n',
  'new/x/same.dat': 'a\r\n',
};

test('two folders are compared by name, and both sides are shown', async () => {
  const { status, stdout } = await command(folderWith({ ...files, 'new/extra.lis': '' }), ['--compare', 'old', 'new']);
  expect(status).toBe(2);
  expect(stdout).toContain(
    'Value differs at page 1, line 1, column 12\n    A: Ann <b>10.00\n              ^^^^^\n    B: Ann <b>10.01',
  );
  expect(stdout).toContain('same.dat: the same\n  Note: The line ends differ: LF in A, CR LF in B.');
  expect(stdout).toContain('extra.lis: only in B');
  expect(stdout).toContain('Different: 2 of 3 files.');
});

test('--ignore, --exact and --json', async () => {
  const folder = folderWith(files);
  expect((await command(folder, ['--compare', 'old', 'new', '--ignore=0[01]$'])).status).toBe(0);
  const { status, stdout } = await command(folder, ['--compare', '--exact', '--json', 'old/x', 'new/x']);
  expect([status, JSON.parse(stdout).files[0].counts.form]).toEqual([2, 1]);
});

test('text stays text in the page', async () => {
  const folder = folderWith(files);
  await command(folder, ['--compare', '--report=r.html', '--ignore=<i>', 'old', 'new']);
  const html = readText(folder, 'r.html');
  expect(html).toContain('Ann &lt;b&gt;<mark>10.01</mark>');
  expect(html).not.toMatch(/<b>|<i>|<script|src=/);
});

test.each([
  [['--compare', 'old'], 11800],
  [['--compare', 'old', 'gone'], 11801],
  [['--compare', 'old', 'new/PAY.LIS'], 11802],
  [['--compare', 'empty', 'empty'], 11803],
  [['--compare', '--ignore=(', 'old', 'new'], 11806],
  [['--exact', 'customers'], 11807],
  [['--compare', '--report', 'old', 'new'], 11808],
  [['--compare', '--report=old/pay.lis', 'old', 'new'], 11809],
  [['--compare', '--trial', 'old', 'new'], 11810],
  [['--against=old', '--trial=2', 'customers'], 11810],
  [['--against=gone', 'customers'], 11801],
])('%j is error %i', async (words, code) => {
  const folder = folderWith(files);
  mkdirSync(join(folder, 'empty'));
  expect(await command(folder, words)).toMatchObject({ status: 1, stderr: expect.stringContaining(`(SQR ${code})`) });
  expect(readText(folder, 'old/pay.lis')).toBe(files['old/pay.lis']);
});

test('--against changes nothing, leaves nothing behind, and keeps the log out of the JSON', async () => {
  const program = "begin-program\nshow 'working'\nprint 'Ann 10.01' (1,1)\nend-program\n";
  const folder = folderWith({ 'pay.sqr': program, 'old/pay.lis': 'Ann 10.00\n\f' });
  const text = await command(folder, ['--against=old', 'pay', '-XL', '-O']);
  expect(text).toMatchObject({ status: 2, stdout: expect.stringContaining('column 9 (pay.sqr:3)') });
  const json = await command(folder, ['--against=old', '--json', '--ignore=0[01]$', 'pay', '-XL']);
  expect([json.status, JSON.parse(json.stdout).verdict]).toEqual([0, 'same']);
  expect(json.stderr).toContain('working');
  expect(readdirSync(folder).sort()).toEqual(['old', 'pay.sqr']);
});
