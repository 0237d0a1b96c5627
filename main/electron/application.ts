import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { homeFolder, type Environment } from '../../engine/base';
import { readOptions } from '../cli/options';
import { OPENINGS_VARIABLE } from '../cli/sqrw/desktop';
import { readWindowCommand, type Intent } from '../cli/sqrw/intent';
import type { Opening } from '../host/contract/app';
import { removeScratch, scratchLaunch } from '../host/self-test';
import type { Launch } from '../host/session';
import type { Electron } from './electron';
import { handToCommand } from './hand-to-command';
import { MainWindow } from './main-window';
import { registerScheme, serveSite } from './scheme';
import { selfTestWindow } from './self-test';

export interface Start {
  readonly words: readonly string[];
  readonly folder: string;
  readonly environment: Environment;
}

/** This must come before Electron is ready, so before anything is awaited. */
function setUp(electron: Electron, launch: Pick<Launch, 'folder' | 'environment'>): MainWindow {
  const { app } = electron;
  app.setName('Squire');
  const browserData = join(homeFolder(launch.environment), 'window');
  mkdirSync(browserData, { recursive: true, mode: 0o700 });
  app.setPath('userData', browserData);
  registerScheme(electron);
  // With no listener, Electron would quit before the runs have been stopped.
  app.on('window-all-closed', () => undefined);
  return new MainWindow(electron, launch);
}

async function showWindow(
  electron: Electron,
  launch: Omit<Start, 'words'>,
  openings: readonly Opening[],
): Promise<number> {
  const { app } = electron;
  const window = setUp(electron, launch);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    const { intent } = readWindowCommand('sqrw', [file], launch.folder);
    if (intent.kind === 'window') window.open(intent.openings);
  });
  app.on('second-instance', (_event, _words, _folder, data) => window.open((data as { openings: Opening[] }).openings));

  // If another instance takes them, they must still run where they were typed.
  const handed = openings.map((opening) => ({ ...opening, ...launch }));
  if (!app.requestSingleInstanceLock({ openings: handed })) return 0;
  await app.whenReady();
  serveSite(electron);
  window.open(openings);
  await window.showUntilClosed();
  return 0;
}

/** It takes no lock, so a window that the user has open neither stops it nor is disturbed. */
async function selfTest(electron: Electron, environment: Environment): Promise<number> {
  const launch = scratchLaunch(environment);
  const window = setUp(electron, launch);
  await electron.app.whenReady();
  serveSite(electron);
  const status = await selfTestWindow(window, launch.folder);
  removeScratch(launch.folder);
  return status;
}

/** Throws for what it cannot start with, since the application may have no console on which to say so. */
export async function startApplication(
  electron: Electron,
  { words, folder, environment: given }: Start,
): Promise<void> {
  const { [OPENINGS_VARIABLE]: handedOver, ...environment } = given;
  const intent: Intent = handedOver
    ? { kind: 'window', openings: JSON.parse(handedOver) }
    : readWindowCommand('sqrw', words, folder).intent;
  if (intent.kind === 'window')
    return electron.app.exit(await showWindow(electron, { folder, environment }, intent.openings));
  if (intent.kind === 'self-test') return electron.app.exit(await selfTest(electron, environment));
  if (intent.kind === 'batch') readOptions(intent.words);
  electron.app.exit(await handToCommand(words, folder, environment));
}
