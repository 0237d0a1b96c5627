import type { MenuItemConstructorOptions as Item } from 'electron';
import type { ContextMenu, Menu, MenuItem } from '../host/contract/app';

/** The window's own menus as native ones, with the items that each platform's users expect. */
export function menuTemplate(
  menus: readonly Menu[],
  runCommand: (command: string) => void,
  platform: string = process.platform,
): Item[] {
  const mac = platform === 'darwin';
  const afterFirst: Record<string, Item[][]> = {
    // Undo and Redo are the page's own, since the system's do not reach the editor's history.
    Edit: [[{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]],
  };
  const size: Item[] = [
    { role: 'zoomIn', label: 'Larger text' },
    { role: 'zoomOut', label: 'Smaller text' },
    { role: 'resetZoom', label: 'Normal text' },
  ];
  // Not the role `togglefullscreen` elsewhere, where it would take F11 from the debugger.
  const after: Record<string, Item[][]> = mac
    ? { View: [size, [{ role: 'togglefullscreen' }]] }
    : { View: [size], File: [[{ role: 'quit' }]] };

  const template = menus.map(({ title, groups }): Item => {
    const own = groups.map((group) => group.map((item) => nativeItem(item, runCommand)));
    const submenu = separated([...own.toSpliced(1, 0, ...(afterFirst[title] ?? [])), ...(after[title] ?? [])]);
    return { label: mac ? title : `&${title}`, role: title === 'Help' ? 'help' : undefined, submenu };
  });
  return mac ? [{ role: 'appMenu' }, ...template.toSpliced(-1, 0, { role: 'windowMenu' })] : template;
}

/** The clipboard's items, and then the commands of the place that was clicked. */
export function contextMenuTemplate(
  { isEditable, hasSelection, groups }: ContextMenu,
  runCommand: (command: string) => void,
): Item[] {
  const clipboard: Item[] = [
    { role: 'cut', enabled: isEditable && hasSelection },
    { role: 'copy', enabled: hasSelection },
    { role: 'paste', enabled: isEditable },
  ];
  return separated([clipboard, ...groups.map((group) => group.map((item) => nativeItem(item, runCommand)))]);
}

function separated(groups: readonly Item[][]): Item[] {
  return groups.flatMap((group): Item[] => [{ type: 'separator' }, ...group]).slice(1);
}

function nativeItem(
  { command, title, shortcut, enabled, checked }: MenuItem,
  runCommand: (command: string) => void,
): Item {
  return {
    label: title.replaceAll('&', '&&'),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled,
    // Shown only: the page takes the keys itself, as it does in a browser.
    accelerator: shortcut?.replace('Mod', 'CommandOrControl'),
    registerAccelerator: false,
    click: () => runCommand(command),
  };
}
