// `npm start`: installs and builds what is missing, then opens the window, by default on the `customers` sample.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fetchElectron } from './fetch-electron.mjs';
import { root, setUp } from './set-up.mjs';

function needsElectron() {
  const headless = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  return !headless && !existsSync(join(root, 'node_modules', 'electron', 'path.txt'));
}

const words = process.argv.slice(2);
setUp();
if (!words.includes('--browser') && needsElectron()) await fetchElectron();
if (words.every((word) => word.startsWith('--'))) process.argv.push(join(root, 'assets', 'samples', 'customers.sqr'));
// npm moves to the project's root, but the user's file names start from where the user is.
process.chdir(process.env.INIT_CWD ?? root);
await import(pathToFileURL(join(root, 'dist', 'bin', 'sqrw.cjs')).href);
