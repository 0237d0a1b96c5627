import type * as Real from 'electron';

// The part of Electron that the shell uses. It is passed in, so that a stand-in can take its place.

export type WebContents = Pick<
  Real.WebContents,
  'on' | 'send' | 'reload' | 'isDestroyed' | 'setWindowOpenHandler' | 'executeJavaScript'
>;

export type NativeWindow = Pick<
  Real.BrowserWindow,
  'on' | 'loadURL' | 'show' | 'isVisible' | 'restore' | 'isMinimized' | 'destroy'
> & { readonly webContents: WebContents };

export interface Electron {
  readonly app: Pick<
    Real.App,
    'on' | 'whenReady' | 'exit' | 'setName' | 'setPath' | 'requestSingleInstanceLock' | 'addRecentDocument'
  >;
  readonly BrowserWindow: new (options: Real.BrowserWindowConstructorOptions) => NativeWindow;
  readonly Menu: Pick<typeof Real.Menu, 'buildFromTemplate' | 'setApplicationMenu'>;
  readonly dialog: Pick<Real.Dialog, 'showOpenDialog' | 'showSaveDialog'>;
  readonly ipcMain: Pick<Real.IpcMain, 'on' | 'handle'>;
  readonly nativeTheme: Pick<Real.NativeTheme, 'themeSource' | 'shouldUseDarkColors'>;
  readonly protocol: Pick<Real.Protocol, 'registerSchemesAsPrivileged' | 'handle'>;
  readonly session: {
    readonly defaultSession: Pick<Real.Session, 'setPermissionRequestHandler' | 'setPermissionCheckHandler'>;
  };
  readonly shell: Pick<Real.Shell, 'showItemInFolder' | 'openExternal'>;
}
