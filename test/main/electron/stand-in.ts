// Electron as far as the shell uses it. The type checker holds this file to Electron's own declarations.
import { EventEmitter } from 'node:events';
import type * as Real from 'electron';
import { vi } from 'vitest';
import type { Electron, NativeWindow, WebContents } from '../../../main/electron/electron';

/** Electron's `on` returns the whole object, of which a stand-in is only a part. */
function listening<Owner extends { on: unknown }>(events: EventEmitter): Owner['on'] {
  return (name: string, listener: (...values: unknown[]) => void) => events.on(name, listener);
}

export function createStandIn({ first = true } = {}) {
  const events = {
    app: new EventEmitter(),
    window: new EventEmitter(),
    contents: new EventEmitter(),
    ipc: new EventEmitter(),
  };
  const made: Real.BrowserWindowConstructorOptions[] = [];
  let ready = false;
  const beforeReady = (): void => {
    if (ready) throw new Error('This must be called before Electron is ready.');
  };
  const afterReady = (): void => {
    if (!ready) throw new Error('This must be called after Electron is ready.');
  };

  const webContents = {
    on: listening<WebContents>(events.contents),
    send: vi.fn<WebContents['send']>(),
    reload: vi.fn<WebContents['reload']>(),
    isDestroyed: () => false,
    executeJavaScript: vi.fn<WebContents['executeJavaScript']>(),
    setWindowOpenHandler: vi.fn<WebContents['setWindowOpenHandler']>(),
  } satisfies WebContents;
  const window = {
    webContents,
    on: listening<NativeWindow>(events.window),
    loadURL: vi.fn<NativeWindow['loadURL']>(async () => undefined),
    show: vi.fn<NativeWindow['show']>(),
    isVisible: () => made[0]?.show !== false,
    restore: vi.fn<NativeWindow['restore']>(),
    isMinimized: () => true,
    destroy: () => void events.window.emit('closed'),
  } satisfies NativeWindow;

  const menu = { popup: vi.fn<Real.Menu['popup']>() } as unknown as Real.Menu;

  const electron = {
    app: {
      on: listening<Real.App>(events.app),
      whenReady: async () => void (ready = true),
      exit: vi.fn<Real.App['exit']>(),
      setName: beforeReady,
      setPath: vi.fn<Real.App['setPath']>(beforeReady),
      requestSingleInstanceLock: vi.fn<Real.App['requestSingleInstanceLock']>(() => first),
      addRecentDocument: vi.fn<Real.App['addRecentDocument']>(),
    },
    BrowserWindow: function (options: Real.BrowserWindowConstructorOptions) {
      afterReady();
      made.push(options);
      return window;
    } as unknown as Electron['BrowserWindow'],
    Menu: {
      buildFromTemplate: vi.fn<typeof Real.Menu.buildFromTemplate>(() => menu),
      setApplicationMenu: vi.fn<typeof Real.Menu.setApplicationMenu>(),
    },
    dialog: {
      showOpenDialog: vi.fn(async (): Promise<Real.OpenDialogReturnValue> => ({
        canceled: false,
        filePaths: ['/picked'],
      })),
      showSaveDialog: vi.fn(async (): Promise<Real.SaveDialogReturnValue> => ({ canceled: true, filePath: '' })),
    },
    ipcMain: { on: listening<Real.IpcMain>(events.ipc), handle: vi.fn<Real.IpcMain['handle']>() },
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged: vi.fn<Real.Protocol['registerSchemesAsPrivileged']>(beforeReady),
      handle: vi.fn<Real.Protocol['handle']>(afterReady),
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn<Real.Session['setPermissionRequestHandler']>(afterReady),
        setPermissionCheckHandler: vi.fn<Real.Session['setPermissionCheckHandler']>(afterReady),
      },
    },
    shell: {
      showItemInFolder: vi.fn<Real.Shell['showItemInFolder']>(),
      openExternal: vi.fn<Real.Shell['openExternal']>(async () => undefined),
    },
  } satisfies Electron;
  return { electron, events, window, made, menu };
}
