// npm run package:cli -- [--node=PATH] [--output=FOLDER]: writes the archive of the commands for that Node's system.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { zipSync } from 'fflate';
import { root } from '../set-up.mjs';
import { layOutCommands, manifest } from './commands.mjs';
import { examineNode } from './node-binary.mjs';

function writeZip(folder, archive) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  const entries = names.map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name))]);
  writeFileSync(archive, zipSync(Object.fromEntries(entries)));
}

/** The files belong to root, and not to whichever account of the server has the number of the one that packed them. */
function writeTar(folder, archive) {
  const owner = process.platform === 'darwin' ? ['--uid=0', '--gid=0'] : ['--owner=0', '--group=0'];
  const words = ['-czf', archive, '--numeric-owner', ...owner, ...readdirSync(folder)];
  execFileSync('tar', words, { cwd: folder, stdio: 'inherit' });
}

function writeArchive(nodePath, output) {
  const node = examineNode(nodePath);
  const isForWindows = node.platform === 'win32';
  if (process.platform === 'win32' && !isForWindows) {
    throw new Error(
      `Windows cannot mark files as programs, so build the archive for ${node.system} on Linux or macOS.`,
    );
  }
  const name = `squire-cli-${manifest.version}-${node.system}`;
  const archive = join(output, name + (isForWindows ? '.zip' : '.tar.gz'));
  const scratch = mkdtempSync(join(tmpdir(), 'squire-package-'));
  try {
    layOutCommands(join(scratch, name), node);
    mkdirSync(output, { recursive: true });
    if (isForWindows) writeZip(scratch, archive);
    else writeTar(scratch, archive);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return archive;
}

try {
  const { values } = parseArgs({ options: { node: { type: 'string' }, output: { type: 'string' } } });
  // npm runs a script in the project's root, and tells where it was itself started.
  const typed = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
  const archive = writeArchive(typed(values.node) ?? process.execPath, typed(values.output) ?? join(root, 'release'));
  console.log(`Wrote ${archive}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
