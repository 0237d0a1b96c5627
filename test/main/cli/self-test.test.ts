import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../../support/commands';
import { folderWith } from '../../support/sqr';

const selfTest = (folder, words, environment) =>
  command(folder, [...words, '--self-test'], { tool: 'sqrw', environment });

test('for a browser it runs a sample, exports it, loads each module, and leaves nothing', async () => {
  const folder = folderWith();
  const { status, stdout } = await selfTest(folder, ['--browser']);
  expect(stdout).toMatch(/^Squire \d.*Node.*\n(ok {6}.*\n){10}The self-test passed.\n$/);
  expect([status, readdirSync(folder)]).toEqual([0, []]);
});

test('a native module that does not load fails it', async () => {
  const folder = folderWith();
  const script = join(folder, 'break.cjs');
  writeFileSync(
    script,
    "const { dlopen } = process; process.dlopen = (...all) => { if (/koffi/.test(all[1])) throw new Error('bad build'); dlopen(...all); };",
  );
  const { status, stdout } = await selfTest(folder, ['--browser'], {
    NODE_OPTIONS: `--require ${JSON.stringify(script)}`,
  });
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/FAILED +The native module for ODBC loads[^]*self-test failed/),
  ]);
});

test.runIf(process.platform === 'linux')('with no display it fails, and names the way for a server', async () => {
  expect(await selfTest(folderWith(), [])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAILED.*--browser --self-test/),
  });
});
