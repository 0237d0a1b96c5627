// What `npm start`, `npm test` and `npm link` need first. It imports only Node's own modules, since nothing may be installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

function runOrExit(command, words, options = {}) {
  const { status, error } = spawnSync(command, words, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a Node script, given from the project's root, and ends this process if that fails. */
export function runScript(script, words = []) {
  runOrExit(process.execPath, [join(root, script), ...words]);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => existsSync(join(root, 'node_modules', name, 'package.json')));
}

/** Installs what is missing, and builds. A build takes about a second, so it is never skipped and never stale. */
export function setUp(buildWords = []) {
  if (!isInstalled()) {
    console.log('Installing the dependencies...');
    // No package needs its install script, and npm on Windows is a batch file.
    const words = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--global=false'];
    runOrExit('npm', words, { shell: process.platform === 'win32' });
  }
  runScript('scripts/build.mjs', buildWords);
}
