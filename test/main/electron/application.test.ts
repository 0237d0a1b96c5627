import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startApplication } from '../../../main/electron/application';
import { channels } from '../../../main/electron/channels';
import { menuTemplate } from '../../../main/electron/menus';
import { HostClient } from '../../../renderer/host/client';
import { scratchFolder } from '../../support/tools';
import { createStandIn } from './stand-in';

const cancellable = () => ({ preventDefault: vi.fn() });

function launch(words = [], { first = true, environment = {}, folder = scratchFolder() } = {}) {
  const standIn = createStandIn({ first });
  const ended = startApplication(standIn.electron, {
    words,
    folder,
    environment: { SQUIRE_HOME: scratchFolder(), ...environment },
  });
  return { ...standIn, ended, folder };
}

/** Lets the page load and connect, as the preload script does. */
async function connect(launched) {
  const { electron, events, window, ended } = launched;
  await vi.waitFor(() => expect(window.loadURL).toHaveBeenCalled());
  onTestFinished(() => (window.destroy(), ended));
  const sender = { sender: window.webContents, senderFrame: { url: window.loadURL.mock.calls[0][0] } };
  const [, handle] = electron.ipcMain.handle.mock.calls[0];
  events.ipc.emit(channels.connect, sender);
  const client = new HostClient({ call: (request) => handle(sender, request), listen() {} });
  const told = () => window.webContents.send.mock.calls.map(([, text]) => JSON.parse(text));
  return { ...launched, sender, handle, told, call: client.call.bind(client) };
}

describe('security', () => {
  test('the page is sandboxed, isolated, without Node, and goes nowhere else', async () => {
    const { made, events, window } = await connect(launch());
    const { preload, ...preferences } = made[0].webPreferences;
    expect(preferences).toEqual({ sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false });
    // A sandboxed preload script can load nothing else.
    expect(readFileSync(preload, 'utf8').match(/require\(.*?\)/g)).toEqual(['require("electron")']);
    const navigation = cancellable();
    events.contents.emit('will-navigate', navigation);
    expect(navigation.preventDefault).toHaveBeenCalled();
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]({})).toEqual({ action: 'deny' });
  });

  test('its scheme serves the window with its policy, and nothing else', async () => {
    const [, serve] = (await connect(launch())).electron.protocol.handle.mock.calls[0];
    expect((await serve({ url: 'squire://window/' })).headers.get('content-security-policy')).toContain(
      "script-src 'self'",
    );
    expect((await serve({ url: 'squire://window/window.js' })).status).toBe(200);
    for (const url of ['squire://window/../package.json', 'squire://other/'])
      expect((await serve({ url })).status).toBe(404);
  });

  test('permissions are refused', async () => {
    const { defaultSession } = (await connect(launch())).electron.session;
    const answer = vi.fn();
    defaultSession.setPermissionRequestHandler.mock.calls[0][0]({}, 'media', answer);
    expect(answer).toHaveBeenCalledWith(false);
    expect(defaultSession.setPermissionCheckHandler.mock.calls[0][0]({}, 'geolocation')).toBe(false);
  });

  test("only safe links go to the system's browser", async () => {
    const { call, electron } = await connect(launch());
    for (const url of ['file:///pay.exe', 'javascript:void(0)', 'pay.htm', '//example.test/pay'])
      await expect(call('reports.openLink', { url })).rejects.toThrow('is not opened');
    await call('reports.openLink', { url: ' https://example.test/a b' });
    expect(electron.shell.openExternal.mock.calls).toEqual([['https://example.test/a%20b']]);
  });

  test('only our own page may call the host', async () => {
    const { handle, sender } = await connect(launch());
    const request = '{"name":"app.start"}';
    for (const other of [{ sender: {} }, { senderFrame: null }, { senderFrame: { url: 'https://elsewhere.example/' } }])
      expect(() => handle({ ...sender, ...other }, request)).toThrow('refused');
    expect(() => handle(sender, { name: 'app.start' })).toThrow('refused');
  });
});

describe('starting', () => {
  test('the window is visible without waiting for its page', async () => {
    expect((await connect(launch())).window.isVisible()).toBe(true);
  });

  test("Chromium's switches are left to it, and an unknown option is named", async () => {
    const { call, folder } = await connect(launch(['--force-renderer-accessibility', '--lang=de', 'pay.sqr']));
    expect((await call('app.start')).openings).toEqual([{ action: 'run', file: join(folder, 'pay.sqr') }]);
    await expect(launch(['--trail', 'pay.sqr']).ended).rejects.toThrow('Unknown option: --trail');
  });
});

describe('files from outside', () => {
  test('a double-clicked program runs, and so does one that macOS sends before the page is there', async () => {
    const launched = launch(['--no-sandbox', 'pay.sqr']);
    launched.events.app.emit('open-file', cancellable(), '/reports/old.spf');
    const { call, folder } = await connect(launched);
    expect((await call('app.start')).openings).toEqual([
      { action: 'view', file: '/reports/old.spf' },
      { action: 'run', file: join(folder, 'pay.sqr') },
    ]);
  });

  test("sqrw's files arrive through the environment", async () => {
    const openings = [{ action: 'edit', file: '/reports/pay.sqr' }];
    const { call } = await connect(launch([], { environment: { SQUIRE_OPENINGS: JSON.stringify(openings) } }));
    expect((await call('app.start')).openings).toEqual(openings);
  });

  test('a second start hands its file to the first, and ends', async () => {
    const running = await connect(launch());
    const second = launch(['--edit', 'pay.sqr'], { first: false });
    await second.ended;
    expect(second.made).toEqual([]);
    expect(second.electron.app.exit).toHaveBeenCalledWith(0);
    running.events.app.emit(
      'second-instance',
      {},
      [],
      '/',
      second.electron.app.requestSingleInstanceLock.mock.calls[0][0],
    );
    expect(running.told()).toEqual([
      { name: 'app.open', data: { action: 'edit', file: join(second.folder, 'pay.sqr') } },
    ]);
    expect(running.window.restore).toHaveBeenCalled();
    expect(running.window.show).toHaveBeenCalled();
    expect(second.electron.app.requestSingleInstanceLock.mock.calls[0][0].openings).toMatchObject([
      { folder: second.folder, environment: { SQUIRE_HOME: expect.any(String) } },
    ]);
  });

  test("a full command line runs with no window, and ends with SQR's status", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'pay.sqr'), 'begin-program\n  move 7 to #return-status\nend-program\n');
    const { ended, electron, made } = launch([join(folder, 'pay.sqr'), '/', '-XL', '-XB']);
    await ended;
    expect(electron.app.exit).toHaveBeenCalledWith(7);
    expect(electron.app.requestSingleInstanceLock).not.toHaveBeenCalled();
    expect(made).toEqual([]);
  });
});

describe('closing', () => {
  test('the page is asked first, because of unsaved work', async () => {
    const { events, told, call, ended, electron } = await connect(launch());
    await call('app.ready');
    const closing = cancellable();
    events.window.emit('close', closing);
    expect(closing.preventDefault).toHaveBeenCalled();
    expect(told()).toEqual([{ name: 'app.closing' }]);
    await call('app.close');
    await ended;
    expect(electron.app.exit).toHaveBeenCalledWith(0);
  });

  test('a page that failed to start cannot keep the window open', async () => {
    const { events, call } = await connect(launch());
    await call('app.start');
    const closing = cancellable();
    events.window.emit('close', closing);
    expect(closing.preventDefault).not.toHaveBeenCalled();
  });

  test('a page that hangs cannot keep the window open', async () => {
    const { events, call } = await connect(launch());
    await call('app.ready');
    const closing = cancellable();
    events.window.emit('unresponsive');
    events.window.emit('close', closing);
    expect(closing.preventDefault).not.toHaveBeenCalled();
  });

  test('a page that dies is loaded again, but not for ever', async () => {
    const { events, window } = await connect(launch());
    events.contents.emit('render-process-gone');
    events.contents.emit('render-process-gone');
    expect(window.webContents.reload).toHaveBeenCalledTimes(1);
  });
});

describe('native parts', () => {
  const save = { command: 'File/Save', title: 'R&D', shortcut: 'Mod+S', enabled: true };
  const menus = ['File', 'Edit', 'Help'].map((title) => ({ title, groups: [[save]] }));

  test('a menu item reaches the page as its command', async () => {
    const { call, electron, told } = await connect(launch());
    await call('app.setMenus', menus);
    const [item] = electron.Menu.buildFromTemplate.mock.lastCall[0].find(({ label }) => /File/.test(label)).submenu;
    expect(item).toMatchObject({ label: 'R&&D', accelerator: 'CommandOrControl+S' });
    item.click();
    expect(told()).toEqual([{ name: 'app.command', data: { command: 'File/Save' } }]);
  });

  test("each platform gets its own menus, with the system's clipboard items", () => {
    const names = (items) => items.map(({ label, role }) => label ?? role);
    expect(names(menuTemplate(menus, vi.fn(), 'darwin'))).toEqual(['appMenu', 'File', 'Edit', 'windowMenu', 'Help']);
    const [file, edit] = menuTemplate(menus, vi.fn(), 'win32');
    expect(names(file.submenu).at(-1)).toBe('quit');
    expect(names(edit.submenu)).toEqual(expect.arrayContaining(['cut', 'copy', 'paste']));
  });

  test("the system's recent files hold no program, which it would run", async () => {
    const { call, electron, folder } = await connect(launch());
    for (const name of ['pay.sqr', 'pay.sqt', 'pay.spf']) await call('app.noteRecent', { file: join(folder, name) });
    expect(electron.app.addRecentDocument.mock.calls).toEqual([[join(folder, 'pay.spf')]]);
  });

  test("file dialogs and the theme are the system's", async () => {
    const { call, electron } = await connect(launch());
    expect(await call('files.pick', { mode: 'folder', title: 'Open' })).toBe('/picked');
    expect(electron.dialog.showOpenDialog.mock.lastCall[1].properties).toEqual(['openDirectory']);
    expect(await call('files.pick', { mode: 'save', title: 'Save', folder: '/out', name: 'a.pdf' })).toBeUndefined();
    expect(electron.dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join('/out', 'a.pdf'));
    await call('app.prefer', { theme: 'dark' });
    expect(electron.nativeTheme.themeSource).toBe('dark');
  });
});
