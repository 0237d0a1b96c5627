// The window's ties to what is around it: the keyboard, the title, and being closed.
import { effect } from '@preact/signals';
import { handleKey } from '../services/commands';
import { tieToDesktop } from './desktop';
import { allMenus } from './menus';
import type { Workbench } from './workbench';

export function tieToSystem(workbench: Workbench): void {
  const { dialogs, workspace, reports, connections, notices, startup } = workbench;
  addEventListener('keydown', (event) => handleKey(event, allMenus(workbench), dialogs.open.value.length > 0));
  // Another window may have saved one.
  addEventListener('focus', () => void connections.refresh().catch(() => undefined));
  notices.attempt(connections.refresh());
  effect(() => {
    const report = reports.active.value;
    const edited = workspace.active.value;
    const name = edited
      ? `${edited.modified.value ? '• ' : ''}${edited.name.value}`
      : report && reports.titleOf(report);
    document.title = name ? `${name} – Squire` : 'Squire';
  });
  if (startup.desktop) tieToDesktop(workbench);
  else
    addEventListener('beforeunload', (event) => {
      if (workbench.runs.active.value || workspace.documents.value.some(({ modified }) => modified.value))
        event.preventDefault();
    });
}
