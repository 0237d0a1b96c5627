import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../engine/base/package';
import { bin } from '../../../package.json';
import { canPackageThisNode } from '../../support/archive';
import { scratchFolder } from '../../support/tools';

const execute = promisify(execFile);
const builder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));

/** Stands in for Electron's binary: it shows its arguments, and has fuses to set. */
function placeholderElectron() {
  const folder = scratchFolder();
  const script = `#!/bin/sh
echo "The application was started with $*"
# dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09111111111
`;
  mkdirSync(join(folder, 'resources'));
  writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
  return folder;
}

const canPackage = process.platform === 'linux' && canPackageThisNode();

test.runIf(canPackage)('the packed application runs a sample', { timeout: 600_000 }, async () => {
  const output = scratchFolder();
  const options = [`-c.electronDist=${placeholderElectron()}`, `-c.directories.output=${output}`, '--publish=never'];
  await execute(process.execPath, [builder.resolve('../cli.js'), '--linux', 'dir', ...options], { cwd: packageRoot });
  const resources = join(
    output,
    readdirSync(output).find((name) => name.endsWith('unpacked')),
    'resources',
  );
  const contents = join(resources, 'contents');
  builder('@electron/asar').extractAll(join(resources, 'app.asar'), contents);

  const { main } = JSON.parse(readFileSync(join(contents, 'package.json'), 'utf8'));
  expect(main).toBe('dist/electron/main.cjs');
  const needed = [
    main,
    'dist/electron/preload.cjs',
    'dist/renderer/window.js',
    'dist/run-process.cjs',
    'assets/icons/icon.png',
  ];
  expect(needed.filter((name) => !existsSync(join(contents, name)))).toEqual([]);
  expect(readdirSync(join(resources, 'bin')).sort()).toEqual(Object.keys(bin).sort());

  // Native modules cannot be loaded from inside the archive.
  const natives = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.node'));
  expect(natives(join(resources, 'app.asar.unpacked')).sort()).toEqual(natives(contents).sort());

  const folder = scratchFolder();
  const where = { cwd: folder, env: { PATH: process.env.PATH, SQUIRE_HOME: join(folder, 'home') } };
  await execute(join(resources, 'bin', 'sqr'), ['customers', '-KEEP', '-PRINTER:PD'], where);
  expect(readFileSync(join(folder, 'customers.pdf'), 'latin1')).toMatch(/^%PDF/);
  await execute(join(resources, 'bin', 'sqrwp'), ['customers.spf'], where);
  expect(readFileSync(join(folder, 'customers.lis'), 'utf8')).toContain('Gregory Stonehaven');
  const selfTest = await execute(join(resources, 'bin', 'sqrw'), ['--self-test'], { env: { DISPLAY: ':0' } });
  expect(selfTest.stdout).toBe('The application was started with --self-test\n');

  const drivers =
    "for (const name of ['oracledb', 'tedious', 'pg', 'koffi', '@napi-rs/keyring', 'bwip-js']) require(name)";
  await execute(process.execPath, ['-e', drivers], { cwd: contents });
});
