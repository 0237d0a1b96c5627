import { isUtf8 } from 'node:buffer';
import type { SpawnOptions, SpawnSyncOptions } from 'node:child_process';
import { constants } from 'node:os';
import { ignoringFaults } from '../../base/ignoring-faults';
import type { Message } from '../../base/messages/diagnostic';
import { windowsMessages } from '../../base/messages/windows';
import { loadPackage } from '../../base/package';
import type { Settings } from '../../base/settings/settings';
import { windowsConsoleEncoding } from '../../base/values/system-encoding';
import type { Terminal } from '../world';
import { planWindowsStart, type CommandStart } from './windows-command';

const NOT_STARTED = 2;
/** On Windows a status below 32 means that the command could not start. */
const STARTED_ON_WINDOWS = 33;
const SIGNALLED = 128;
const MOST_OUTPUT_BYTES = 256 * 2 ** 20;

/** What CALL SYSTEM needs of the run. */
export interface SystemCaller {
  readonly world: { readonly settings: Settings; readonly terminal: Terminal };
  warn(what: Message): void;
}

const childProcess = (): typeof import('node:child_process') => loadPackage('node:child_process');

/** CALL SYSTEM. Gives the status. The output of a command that is waited for joins the log. */
export function callSystem(command: string, wait: boolean | undefined, caller: SystemCaller): number {
  const { settings, terminal } = caller.world;
  terminal.flush();
  const isWindows = process.platform === 'win32';
  const waits = wait === true || !isWindows;
  if (command.trim() === '') return waits ? 0 : NOT_STARTED;

  const start = isWindows ? planWindowsStart(command, settings) : { file: command, options: { shell: true } };
  if ('missing' in start) {
    caller.warn(windowsMessages.noSuchCommand(start.missing));
    return NOT_STARTED;
  }
  // The variable makes Squire's own Electron act as Node, and would do the same to any other application built on it.
  const env = { ...settings.environment, ELECTRON_RUN_AS_NODE: undefined };
  const options = { ...start.options, cwd: settings.folder, env };
  return waits ? runToEnd(start, options, terminal) : startAlone(start, options);
}

/** Node ends a child along with itself, unless it is detached. */
function startAlone({ file, words = [] }: CommandStart, options: SpawnOptions): number {
  try {
    const child = childProcess().spawn(file, words, { ...options, detached: true, stdio: 'ignore' });
    child.on('error', () => undefined).unref();
    return child.pid === undefined ? NOT_STARTED : STARTED_ON_WINDOWS;
  } catch {
    // Node throws where the file is not a program at all.
    return NOT_STARTED;
  }
}

function runToEnd({ file, words = [] }: CommandStart, options: SpawnSyncOptions, terminal: Terminal): number {
  const { status, signal, stdout, stderr } = childProcess().spawnSync(file, words, {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'buffer',
    maxBuffer: MOST_OUTPUT_BYTES,
  });
  for (const output of [stdout, stderr]) {
    if (output) terminal.write(textOf(output));
  }
  return status ?? (signal ? SIGNALLED + constants.signals[signal] : NOT_STARTED);
}

/** Windows' console programs write in the console's code page, unless they have chosen UTF-8. */
function textOf(output: Buffer): string {
  if (process.platform !== 'win32') return output.toString();
  const encoding = isUtf8(output) ? undefined : windowsConsoleEncoding();
  const text = ignoringFaults(() => encoding?.decode(output)) ?? output.toString();
  return text.replaceAll('\r\n', '\n');
}
