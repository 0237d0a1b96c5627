import { join } from 'node:path';
import type { BaseWindow } from 'electron';
import type { FilePick } from '../host/contract/files';
import type { Desktop } from '../host/session';
import type { Electron, NativeWindow } from './electron';
import { contextMenuTemplate, menuTemplate } from './menus';

/** What the desktop tells the window. */
interface DesktopListener {
  runCommand(command: string): void;
  pageIsReady(): void;
}

export function createDesktop(
  electron: Electron,
  window: NativeWindow,
  { runCommand, pageIsReady }: DesktopListener,
): Desktop {
  const { app, Menu, nativeTheme, shell } = electron;
  return {
    pickFile: (pick) => pickFile(electron, window as unknown as BaseWindow, pick),
    reveal: (path) => shell.showItemInFolder(path),
    openLink: (address) => shell.openExternal(address),
    setMenus: (menus) => Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, runCommand))),
    showContextMenu: (menu) => Menu.buildFromTemplate(contextMenuTemplate(menu, runCommand)).popup(),
    pageIsReady,
    setTheme: (theme) => (nativeTheme.themeSource = theme),
    // The system opens a recent file as a double click does, which would run a program.
    noteRecent: (file) => {
      if (/\.spf$/i.test(file)) app.addRecentDocument(file);
    },
    close: () => window.destroy(),
  };
}

async function pickFile({ dialog }: Electron, parent: BaseWindow, pick: FilePick): Promise<string | undefined> {
  const options = {
    title: pick.title,
    defaultPath: pick.folder ? join(pick.folder, pick.name ?? '') : pick.name,
    filters: pick.filter && [pick.filter, { name: 'All files', extensions: ['*'] }],
  };
  if (pick.mode === 'save') {
    const saved = await dialog.showSaveDialog(parent, {
      ...options,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return saved.canceled ? undefined : saved.filePath;
  }
  const properties = [pick.mode === 'folder' ? ('openDirectory' as const) : ('openFile' as const)];
  const opened = await dialog.showOpenDialog(parent, { ...options, properties });
  return opened.canceled ? undefined : opened.filePaths[0];
}
