// Lays out the commands so that they need nothing installed. The archives and the desktop application hold the same:
//   bin/      a launcher for each command
//   runtime/  Node and its licence
//   squire/   this package, with its dependencies for that system
import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../set-up.mjs';
import { writeLaunchers } from './launchers.mjs';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** These folders hold a native module for every system. */
const PREBUILT = ['@photostructure/sqlite/prebuilds', 'oracledb/build/Release'];
/** Source maps and type declarations are most of the dependencies' files, and nothing reads them in a run. */
const NEVER_READ = /\.(map|d\.[cm]?ts)$/;

const remove = (path) => rmSync(path, { recursive: true, force: true });

/** npm takes the versions and checksums from the lock file, and the native modules for the system that it is told. */
function installDependencies(folder, { platform, arch, libc = 'glibc' }) {
  const lock = join(folder, 'package-lock.json');
  copyFileSync(join(root, 'package-lock.json'), lock);
  const what = `--omit=dev --include=optional --os=${platform} --cpu=${arch} --libc=${libc}`;
  const how = '--ignore-scripts --no-bin-links --prefer-offline --no-audit --no-fund --loglevel=error';
  execSync(`npm ci ${what} ${how}`, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  remove(lock);
}

function removeUnused(modules, { platform, arch }) {
  for (const folder of PREBUILT.map((name) => join(modules, name))) {
    const others = readdirSync(folder).filter((name) => !name.includes(`${platform}-${arch}`));
    for (const name of others) remove(join(folder, name));
  }
  const unread = readdirSync(modules, { recursive: true }).filter((name) => NEVER_READ.test(name));
  for (const name of unread) remove(join(modules, name));
}

function copyPackage(folder, node) {
  for (const name of ['package.json', 'LICENSE', 'docs', ...manifest.files]) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  remove(join(folder, 'dist', 'types'));
  installDependencies(folder, node);
  removeUnused(join(folder, 'node_modules'), node);
}

function copyNode(folder, { file, licence, platform }) {
  const copy = join(folder, platform === 'win32' ? 'node.exe' : 'node');
  mkdirSync(folder, { recursive: true });
  copyFileSync(file, copy);
  chmodSync(copy, 0o755);
  copyFileSync(licence, join(folder, 'LICENSE'));
}

/** `node` is what `examineNode` gives. */
export function layOutCommands(folder, node) {
  writeLaunchers(join(folder, 'bin'), Object.keys(manifest.bin), node.platform);
  copyNode(join(folder, 'runtime'), node);
  copyPackage(join(folder, 'squire'), node);
}
