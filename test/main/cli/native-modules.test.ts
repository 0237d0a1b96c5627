// A system on which a native module cannot be loaded.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../../support/commands';
import { folderWith, programOf } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';

const OLD_GLIBC = `process.dlopen = () => {
  throw new Error("/lib64/libm.so.6: version \`GLIBC_2.29' not found");
};`;

function onOldLinux(...words) {
  const folder = folderWith({ 'old.cjs': OLD_GLIBC, 'main.sqr': programOf("show 'ran'") });
  const environment = { NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'old.cjs'))}` };
  return command(folder, ['main.sqr', ...words, '-XB'], { environment });
}

test.each([['sqlite:a.db'], ['-XI']])('SQLite says what it needs, with %s', async (word) => {
  const { status, stdout } = await onOldLinux(word);
  expect([status, stdout]).toEqual([1, expect.stringContaining('needs glibc 2.29')]);
});

test('other runs do not load SQLite', async () => {
  const { stdout } = await onOldLinux(`postgres:///books?host=${scratchFolder()}`);
  expect(stdout).toMatch(/PostgreSQL.*ENOENT/s);
  expect(await onOldLinux('-XL')).toMatchObject({ status: 0, stdout: 'ran\n' });
});
