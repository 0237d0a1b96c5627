// The window's ties to what is around it: the keyboard, the title, native menus, and being closed.
import { computed, effect } from '@preact/signals';
import type { Menu } from '../../main/host/contract/app';
import { commandsOf, handleKey, perform, type Command } from '../services/commands';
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

function tieToDesktop(workbench: Workbench): void {
  const { host, notices, dialogs, launcher, workspace } = workbench;
  const idOf = (menu: string, { title }: Command): string => `${menu}/${title}`;
  const menus = computed((): string => {
    const free = dialogs.open.value.length === 0;
    const described = allMenus(workbench).map(({ title: menu, groups }): Menu => {
      const describe = (command: Command): Menu['groups'][0][0] => {
        const { title, shortcut, checked } = command;
        return { command: idOf(menu, command), title, shortcut, checked, enabled: free && command.enabled !== false };
      };
      return { title: menu, groups: groups.map((group) => group.map(describe)) };
    });
    // As text, so that the native menus are rebuilt only when they would differ.
    return JSON.stringify(described);
  });
  effect(() => notices.attempt(host.call('app.setMenus', JSON.parse(menus.value))));
  host.on('app.command', ({ command: id }) => {
    perform(commandsOf(allMenus(workbench)).find(({ menu, command }) => idOf(menu, command) === id)?.command);
  });

  let asking = false;
  async function close(): Promise<void> {
    if ((await launcher.makeWay()) && (await workspace.confirmCloseAll())) await host.call('app.close');
  }
  host.on('app.closing', () => {
    if (asking) return;
    asking = true;
    notices.attempt(close().finally(() => (asking = false)));
  });
}
