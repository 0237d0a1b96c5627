// Runs Windows programs under Wine.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';
import { skipBecause, systemTool } from './tools';

const wine = systemTool('wine', 'wine');
const server = wine && systemTool('wineserver', 'wine64', ['/usr/lib/wine']);
const compiler = server && systemTool('x86_64-w64-mingw32-gcc', 'gcc-mingw-w64-x86-64-win32');

export const hasWine = Boolean(compiler);

export function windowsNode() {
  return process.env.SQUIRE_TEST_WINDOWS_NODE || skipBecause('SQUIRE_TEST_WINDOWS_NODE names no node.exe');
}

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Wine makes a console of a terminal. The words must have no apostrophes. */
const onTerminal = (words) => ['script', '-qec', words.map((word) => `'${word}'`).join(' '), '/dev/null'];

/** Wine 8 lacks this library, which the keyring imports. */
function addRandomNumbers(folder, drive) {
  const definition = 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng=advapi32.SystemFunction036\n';
  writeFileSync(join(folder, 'random.def'), definition);
  const library = join(drive, 'windows', 'system32', 'bcryptprimitives.dll');
  execFileSync(compiler, ['-shared', '-nostdlib', '-Wl,-e,0', '-o', library, 'random.def'], { cwd: folder });
}

/** A new Windows 10 with no display, which lasts for the tests of the current suite. */
export function windowsMachine() {
  const machine = { drive: '', start, run: (...call) => start(...call).ended };
  let home;
  let runs = 0;
  const variables = () => ({
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    WINEPREFIX: join(home, 'wine'),
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  });

  /** Wine cannot give Node a Unix pipe, so the streams are files. */
  function start(words, { folder = home, input = '', environment = {}, atConsole = false } = {}) {
    runs++;
    const [inputFile, outputFile] = ['in', 'out'].map((name) => join(home, `${name}-${runs}`));
    writeFileSync(inputFile, input);
    const [reading, writing] = [openSync(inputFile, 'r'), openSync(outputFile, 'a')];
    const env = { ...variables(), ...environment };
    const [command, ...rest] = atConsole ? onTerminal([wine, ...words]) : [wine, ...words];
    const child = spawn(command, rest, { cwd: folder, env, stdio: [reading, writing, writing], detached: true });
    for (const descriptor of [reading, writing]) closeSync(descriptor);
    const output = () => readFileSync(outputFile, 'utf8').replaceAll('\r\n', '\n');
    return {
      child,
      ended: once(child, 'exit').then(([status]) => ({ status, output: output() })),
      shows: (text) => vi.waitUntil(() => output().includes(text), { timeout: 100_000, interval: 50 }),
    };
  }

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'squire-wine-'));
    machine.drive = join(home, 'wine', 'drive_c');
    await machine.run(['winecfg', '-v', 'win10']);
    addRandomNumbers(home, machine.drive);
  });

  afterAll(() => {
    // The server may have ended by itself, so its status means nothing.
    const stopping = spawn(server, ['-k'], { env: variables(), stdio: 'ignore' });
    return once(stopping, 'exit').then(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }));
  });
  return machine;
}
