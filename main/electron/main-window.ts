import type { BrowserWindowConstructorOptions, IpcMainInvokeEvent } from 'electron';
import { assetPath, builtPath } from '../../engine/base';
import type { Opening } from '../host/contract/app';
import { openHost, type Host } from '../host/host';
import type { Launch } from '../host/session';
import { channels } from './channels';
import { createDesktop } from './desktop';
import type { Electron, NativeWindow } from './electron';
import { WINDOW_ADDRESS } from './scheme';

/** It is shown at once: Wayland may never send `ready-to-show`, and a hidden window would keep the lock of the instance. */
function windowOptions(dark: boolean): BrowserWindowConstructorOptions {
  return {
    title: 'Squire',
    width: 1440,
    height: 900,
    minWidth: 760,
    minHeight: 480,
    backgroundColor: dark ? '#181a20' : '#ffffff',
    icon: assetPath('icons', 'icon.png'),
    webPreferences: {
      preload: builtPath('electron', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // Its dictionaries would be fetched from the network.
      spellcheck: false,
    },
  };
}

/** The application's one window, and the host behind it. */
export class MainWindow {
  window: NativeWindow | undefined;
  host: Host | undefined;
  /** Files that came before the page was there to take them. */
  private waiting: Opening[] = [];
  private unresponsive = false;
  /** The page listens for `app.closing`. Before that, or after a failed start, nobody would answer it. */
  private isPageReady = false;

  constructor(
    private readonly electron: Electron,
    private readonly launch: Pick<Launch, 'folder' | 'environment'>,
  ) {}

  open(openings: readonly Opening[]): void {
    if (this.host) openings.forEach((opening) => this.host?.open(opening));
    else this.waiting.push(...openings);
    if (this.window?.isMinimized()) this.window.restore();
    this.window?.show();
  }

  async showUntilClosed(): Promise<void> {
    const { BrowserWindow, Menu, nativeTheme } = this.electron;
    Menu.setApplicationMenu(null);
    const window = new BrowserWindow(windowOptions(nativeTheme.shouldUseDarkColors));
    this.window = window;
    window.webContents.on('will-navigate', (event) => event.preventDefault());
    window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    this.guardUnsavedWork(window);
    this.carryContract(window);
    const closed = new Promise<void>((resolve) => window.on('closed', () => resolve()));
    await Promise.race([closed, window.loadURL(WINDOW_ADDRESS).then(() => closed)]);
    this.window = undefined;
    await this.closeHost();
  }

  private guardUnsavedWork(window: NativeWindow): void {
    window.on('unresponsive', () => (this.unresponsive = true));
    window.on('responsive', () => (this.unresponsive = false));
    window.on('close', (event) => {
      if (!this.host || !this.isPageReady || this.unresponsive) return;
      event.preventDefault();
      this.host.emit('app.closing', undefined);
    });
    // The new page offers the unsaved work again. A page that died before it connected would only die again.
    window.webContents.on('render-process-gone', () => {
      if (this.host) window.webContents.reload();
      void this.closeHost();
    });
  }

  private carryContract(window: NativeWindow): void {
    const { ipcMain } = this.electron;
    const contents = window.webContents;
    const isOurs = (event: Pick<IpcMainInvokeEvent, 'sender' | 'senderFrame'>): boolean =>
      event.sender === contents && event.senderFrame?.url === WINDOW_ADDRESS;

    ipcMain.on(channels.connect, (event) => {
      if (!isOurs(event)) return;
      void this.closeHost();
      const desktop = createDesktop(this.electron, window, {
        runCommand: (command) => this.host?.emit('app.command', { command }),
        pageIsReady: () => (this.isPageReady = true),
      });
      this.host = openHost({ ...this.launch, openings: this.waiting.splice(0), desktop }, (text) => {
        if (!contents.isDestroyed()) contents.send(channels.event, text);
      });
    });
    ipcMain.handle(channels.call, (event, request: unknown) => {
      if (!isOurs(event) || !this.host || typeof request !== 'string') throw new Error('The request was refused.');
      return this.host.answer(request);
    });
  }

  private async closeHost(): Promise<void> {
    const { host } = this;
    this.host = undefined;
    this.isPageReady = false;
    await host?.close();
  }
}
