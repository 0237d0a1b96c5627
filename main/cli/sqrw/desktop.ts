import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { builtPath, type Environment } from '../../../engine/base';
import type { Opening } from '../../host/contract/app';

/** A failure after this long is no longer a failure to start. */
const START_MILLISECONDS = 10_000;
const KEPT_ERROR_CHARACTERS = 2000;

/** Hands the application its files as data, so that Chromium cannot take one of SQR's flags for its own. */
export const OPENINGS_VARIABLE = 'SQUIRE_OPENINGS';

export function hasDisplay(environment: Environment, platform: string = process.platform): boolean {
  return platform === 'win32' || platform === 'darwin' || Boolean(environment.DISPLAY || environment.WAYLAND_DISPLAY);
}

/** The command that starts the application. Asking the `electron` package would have it download its binary. */
export function findApplication(): [string, ...string[]] | undefined {
  if (process.versions.electron) return [process.execPath];
  // Packaging leaves this note with the commands that it puts inside the application.
  const note = builtPath('application.txt');
  if (existsSync(note)) return [builtPath(readFileSync(note, 'utf8'))];
  try {
    const folder = dirname(createRequire(builtPath()).resolve('electron/package.json'));
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
    return existsSync(binary) ? [binary, builtPath('electron', 'main.cjs')] : undefined;
  } catch {
    return undefined;
  }
}

/** Runs the desktop application until it ends. Answers with the reason if it cannot start. */
export async function runDesktop(
  openings: readonly Opening[],
  environment: Environment,
  application = findApplication(),
  switches: readonly string[] = [],
): Promise<string | undefined> {
  if (!hasDisplay(environment)) return 'there is no display';
  if (!application) return "Electron's binary is not installed";
  const [command, ...words] = application;
  const env = { ...environment, ELECTRON_RUN_AS_NODE: undefined, [OPENINGS_VARIABLE]: JSON.stringify(openings) };
  const child = spawn(command, [...words, ...switches], { env, stdio: ['ignore', 'inherit', 'pipe'] });
  const started = Date.now();
  let errors = '';
  child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-KEPT_ERROR_CHARACTERS)));
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (status, signal) => {
      if (status === 0 || Date.now() - started > START_MILLISECONDS) return resolve(undefined);
      resolve(errors.trim().split('\n').at(-1) || `Electron ended with ${signal ?? `status ${status}`}`);
    });
  });
}

/** Has the application test itself, and gives its exit status. Its lines are relayed, since on Windows it has no console. */
export async function selfTestDesktop(environment: Environment, switches: readonly string[]): Promise<number> {
  const application = findApplication();
  if (!hasDisplay(environment) || !application) {
    const obstacle = application ? 'there is no display' : "Electron's binary is not installed";
    console.log(`FAILED  The window is visible: ${obstacle}. For a server, use sqrw --browser --self-test.`);
    return 1;
  }
  const [command, ...words] = application;
  const env = { ...environment, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(command, [...words, ...switches, '--self-test'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  child.stdout.pipe(process.stdout);
  const [status] = (await once(child, 'close')) as [number | null];
  return status === 0 ? 0 : 1;
}
