// What only the desktop application has: native menus, a right-click menu, and a window that asks before it closes.
import { computed, effect } from '@preact/signals';
import type { MenuItem } from '../../main/host/contract/app';
import { commandsOf, perform, type Command } from '../services/commands';
import { allMenus } from './menus';
import type { Workbench } from './workbench';

const idOf = (menu: string, { title }: Command): string => `${menu}/${title}`;

function describe({ dialogs }: Workbench, menu: string, command: Command): MenuItem {
  const { title, shortcut, checked } = command;
  const isFree = command.inDialogs === true || dialogs.open.value.length === 0;
  return { command: idOf(menu, command), title, shortcut, checked, enabled: isFree && command.enabled !== false };
}

function keepNativeMenus(workbench: Workbench): void {
  const { host, notices } = workbench;
  // As text, so that the native menus are rebuilt only when they would differ.
  const menus = computed(() => {
    const described = allMenus(workbench).map(({ title, groups }) => ({
      title,
      groups: groups.map((group) => group.map((command) => describe(workbench, title, command))),
    }));
    return JSON.stringify(described);
  });
  effect(() => notices.attempt(host.call('app.setMenus', JSON.parse(menus.value))));
  host.on('app.command', ({ command: id }) => {
    perform(commandsOf(allMenus(workbench)).find(({ menu, command }) => idOf(menu, command) === id)?.command);
  });
}

function paneOf(target: Element): Command['pane'] {
  if (target.closest('.cm-content, .cm-gutters')) return 'editor';
  return target.closest('.viewer-body') ? 'report' : undefined;
}

function showContextMenu(workbench: Workbench, target: Element): void {
  const field = target.closest<HTMLInputElement | HTMLTextAreaElement>('input, textarea');
  const isEditable = field ? !field.readOnly : target.closest('[contenteditable="true"]') !== null;
  const hasSelection = field ? field.selectionStart !== field.selectionEnd : getSelection()?.isCollapsed === false;
  const pane = field ? undefined : paneOf(target);
  const groups = allMenus(workbench)
    .flatMap(({ title, groups }) =>
      groups.map((group) =>
        group.filter((command) => pane && command.pane === pane).map((command) => describe(workbench, title, command)),
      ),
    )
    .filter((group) => group.length > 0);
  if (!isEditable && !hasSelection && groups.length === 0) return;
  workbench.notices.attempt(workbench.host.call('app.showContextMenu', { isEditable, hasSelection, groups }));
}

export function tieToDesktop(workbench: Workbench): void {
  const { host, notices, launcher, workspace } = workbench;
  keepNativeMenus(workbench);
  addEventListener(
    'contextmenu',
    (event) => event.defaultPrevented || showContextMenu(workbench, event.target as Element),
  );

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
