import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, version } from '../../../package.json';
import { canPackageThisNode, packageCommands } from '../../support/archive';
import { folderWith, programOf, readText } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';

const canPackage = process.platform !== 'win32' && canPackageThisNode();

test.runIf(canPackage)('the archive runs a report with no Node on PATH', { timeout: 600_000 }, async () => {
  const place = join(scratchFolder(), 'with blanks');
  const name = `squire-cli-${version}-${process.platform}-${process.arch}`;
  await packageCommands(`--output=${place}`);
  execFileSync('tar', ['-xzf', `${name}.tar.gz`], { cwd: place });
  const commands = join(place, name, 'bin');
  expect(readdirSync(commands).sort()).toEqual(Object.keys(bin).sort());
  expect(readText(place, `${name}/runtime/LICENSE`)).toMatch(/^Node.js is licensed/);

  const folder = folderWith({ 'echo.sqr': programOf('input $a', "show '<' $a '>'", 'let #return-status = 7') });
  const where = { cwd: folder, env: { PATH: commands, SQUIRE_HOME: join(folder, 'home') }, encoding: 'utf8' };
  execFileSync('sqr', ['customers', '-KEEP', '-PRINTER:PD'], where);
  expect(readText(folder, 'customers.pdf')).toMatch(/^%PDF/);
  execFileSync('sqrwp', ['customers.spf'], where);
  expect(readText(folder, 'customers.lis')).toContain('Gregory Stonehaven');

  mkdirSync(join(folder, 'links'));
  symlinkSync(join(commands, 'sqrw'), join(folder, 'links', 'report'));
  const linked = spawnSync('links/report', ['echo.sqr', 'none', '-XL', '-XB', ' $a "b" *'], where);
  expect([linked.status, linked.stdout]).toEqual([7, '< $a "b" *>\n']);
  expect(spawnSync('sqrw', ['--browser', '--self-test'], where)).toMatchObject({ status: 0 });
});

test.each([
  ['absent', /There is no Node at/],
  ['text', /is not a Node for Windows, Linux or macOS/],
])('a Node that is %s is refused', async (name, complaint) => {
  const folder = folderWith({ text: 'x'.repeat(5000) });
  await expect(packageCommands(`--node=${join(folder, name)}`)).rejects.toThrow(complaint);
});
