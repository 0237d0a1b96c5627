// Starts the built commands as a user would.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { builtPath } from '../../engine/base/package';
import { bareEnvironment } from './tools';

/** `prefix` is a command that runs the rest, and `stdout` a descriptor to write to in place of a pipe. */
export function start(folder, words, { tool = 'sqr', input, environment = {}, prefix = [], stdout = 'pipe' } = {}) {
  const [command, ...rest] = [...prefix, process.execPath, builtPath('bin', `${tool}.cjs`), ...words];
  const env = { ...bareEnvironment, SQUIRE_HOME: join(folder, '.home'), TMPDIR: folder, TEMP: folder, ...environment };
  const child = spawn(command, rest, { cwd: folder, env, stdio: ['pipe', stdout, 'pipe'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const name of Object.keys(seen)) child[name]?.setEncoding('utf8').on('data', (text) => (seen[name] += text));
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  return {
    child,
    ended: new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, ...seen }))),
    shows: (text) => vi.waitUntil(() => seen.stdout.includes(text), { timeout: 60_000, interval: 20 }),
  };
}

export const command = (folder, words, options = {}) => start(folder, words, { input: '', ...options }).ended;
