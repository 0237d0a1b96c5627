import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { homeFolder, type Environment } from '../../engine/base';
import { OPENINGS_VARIABLE } from '../cli/sqrw/desktop';
import { readWindowCommand, type Intent } from '../cli/sqrw/intent';
import type { Opening } from '../host/contract/app';
import type { Electron } from './electron';
import { handToCommand } from './hand-to-command';
import { MainWindow } from './main-window';
import { registerScheme, serveSite } from './scheme';

export interface Start {
  readonly words: readonly string[];
  readonly folder: string;
  readonly environment: Environment;
}

/** Switches that the AppImage launcher and macOS add, and that Chromium has read already. */
const SYSTEM_SWITCH = /^(--no-sandbox|--ozone-platform|--disable-gpu|-psn_)/;

export async function startApplication(electron: Electron, start: Start): Promise<void> {
  const { app } = electron;
  const { [OPENINGS_VARIABLE]: handedOver, ...environment } = start.environment;
  const { folder } = start;
  const window = new MainWindow(electron, { folder, environment });

  // All of this must come before Electron is ready, so before anything is awaited.
  app.setName('Squire');
  const browserData = join(homeFolder(environment), 'window');
  mkdirSync(browserData, { recursive: true, mode: 0o700 });
  app.setPath('userData', browserData);
  registerScheme(electron);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    const { intent } = readWindowCommand('sqrw', [file], folder);
    if (intent.kind === 'window') window.open(intent.openings);
  });
  app.on('second-instance', (_event, _words, _folder, data) => window.open((data as { openings: Opening[] }).openings));

  const words = start.words.filter((word) => !SYSTEM_SWITCH.test(word));
  const intent: Intent = handedOver
    ? { kind: 'window', openings: JSON.parse(handedOver) }
    : readWindowCommand('sqrw', words, folder).intent;
  if (intent.kind !== 'window') return app.exit(await handToCommand(words, folder, environment));
  const { openings } = intent;
  if (!app.requestSingleInstanceLock({ openings })) return app.exit(0);

  // With no listener, Electron would quit before the runs have been stopped.
  app.on('window-all-closed', () => undefined);
  await app.whenReady();
  serveSite(electron);
  window.open(openings);
  await window.showUntilClosed();
  app.exit(0);
}
