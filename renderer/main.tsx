import './ui/base.css';
import { render } from 'preact';
import { applicationMessages } from '../engine/base/portable';
import type { Opening } from '../main/host/contract/app';
import { BRIDGE_NAME, type Transport } from '../main/host/wire';
import { HostClient } from './host/client';
import { connectOverLoopback } from './host/loopback';
import { Appearance } from './services/appearance';
import { NoticeList, Notices } from './services/notices';
import { createServices } from './services/services';
import { tieToSystem } from './shell/system';
import { Window } from './shell/window';
import { createWorkbench } from './shell/workbench';

async function start(notices: Notices): Promise<void> {
  const bridge = (globalThis as { [BRIDGE_NAME]?: Transport })[BRIDGE_NAME];
  const host = new HostClient(bridge ?? (await connectOverLoopback()));
  const early: Opening[] = [];
  const stopGathering = host.on('app.open', (opening) => early.push(opening));
  host.on('app.lost', () => notices.fail(applicationMessages.hostLost()));
  host.on('app.warning', (warning) => notices.fail(warning));

  const startup = await host.call('app.start');
  const appearance = new Appearance(startup.preferences, (changes) =>
    notices.attempt(host.call('app.prefer', changes)),
  );
  const workbench = createWorkbench(createServices({ host, startup, notices }), appearance);
  tieToSystem(workbench);
  await workbench.workspace.desk
    .restore([...startup.openings, ...early])
    .catch((error: unknown) => notices.fail(error));

  const take = (opening: Opening): Promise<void> =>
    workbench.files.take(opening).catch((error: unknown) => notices.fail(error));
  stopGathering();
  host.on('app.open', take);
  // First, or the welcome page would flash by.
  for (const opening of [...startup.openings, ...early]) await take(opening);
  render(<Window workbench={workbench} />, document.body);
  await host.call('app.ready');
}

const notices = new Notices();
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  notices.fail(event.reason);
});
start(notices).catch((error: unknown) => {
  notices.fail(error);
  render(<NoticeList notices={notices} />, document.body);
});
