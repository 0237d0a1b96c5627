import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApplication } from '../../main/electron/application';
import { createStandIn } from '../main/electron/stand-in';
import { programOf } from '../support/sqr';
import { button, canOpenWindow, expectRun, expectText, inElectron, windowTests } from '../support/window';

const open = windowTests();
const patiently = { timeout: 60_000 };

/** Puts the real preload script and the real shell behind a page in Chromium, with the stand-in for Electron between. */
async function attachShell({ electron, events, window, made }, { page, folder, home }, words = ['--edit', 'a.sqr']) {
  const ended = startApplication(electron, {
    words,
    folder,
    environment: { ...process.env, SQUIRE_HOME: home },
  });
  onTestFinished(() => (window.destroy(), ended));
  await vi.waitFor(() => expect(window.loadURL).toHaveBeenCalled(), patiently);
  const sender = { sender: window.webContents, senderFrame: { url: window.loadURL.mock.lastCall[0] } };
  window.webContents.executeJavaScript.mockImplementation((script) => page.evaluate(script));
  await page.exposeFunction('ipcSend', (channel) => events.ipc.emit(channel, sender));
  await page.exposeFunction('ipcInvoke', (_channel, request) =>
    electron.ipcMain.handle.mock.lastCall[1](sender, request),
  );
  window.webContents.send.mockImplementation((_channel, text) =>
    page.evaluate((text) => ipcListener({}, text), text).catch(() => undefined),
  );
  await page.addInitScript(`{
    const require = () => ({
      contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
      ipcRenderer: { send: (...all) => ipcSend(...all), invoke: (...all) => ipcInvoke(...all), on: (_, take) => (window.ipcListener = take) },
    });
    ${readFileSync(made[0].webPreferences.preload, 'utf8')}
  }`);
}

test.skipIf(!canOpenWindow || inElectron)('native menus, dialogs and closing drive the page over IPC', async () => {
  const standIn = createStandIn();
  const { electron, events } = standIn;
  const files = { 'a.sqr': programOf("print 'Over IPC' (2,2)") };
  const { page, folder } = await open({ files, beforeLoad: (opened) => attachShell(standIn, opened) });
  async function choose(label) {
    const items = () => electron.Menu.buildFromTemplate.mock.lastCall?.[0].flatMap(({ submenu }) => submenu ?? []);
    (await vi.waitUntil(() => items()?.find((item) => item.label === label && item.enabled), patiently)).click();
  }

  await choose('Run');
  await expectRun(page, 'Finished');
  await page.getByRole('region', { name: 'Reports' }).getByText('Over IPC').first().waitFor();
  expect(await page.getByRole('menubar').count()).toBe(0);

  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'out.csv') });
  await choose('Export as CSV…');
  await button(page, 'Show').click();
  await vi.waitFor(
    () => expect(electron.shell.showItemInFolder).toHaveBeenCalledWith(join(folder, 'out.csv')),
    patiently,
  );

  await page.keyboard.press('ControlOrMeta+1');
  await page.getByRole('textbox').and(page.locator(':focus')).pressSequentially('! edited ');
  const editor = page.locator('.cm-content');
  await choose('Undo');
  await expectText(editor, /^begin-program/);
  await choose('Redo');
  await expectText(editor, /^! edited/);

  const rightClick = async (place) => {
    standIn.menu.popup.mockClear();
    await place.click({ button: 'right' });
    await vi.waitFor(() => expect(standIn.menu.popup).toHaveBeenCalled(), patiently);
    const items = electron.Menu.buildFromTemplate.mock.calls.findLast(([[first]]) => first.role === 'cut')[0];
    return items.filter(({ enabled }) => enabled).map(({ label, role }) => label ?? role);
  };
  expect(await rightClick(editor)).toEqual(
    expect.arrayContaining(['paste', 'Go to definition', 'Set or clear breakpoint']),
  );
  const onReport = await rightClick(page.getByRole('region', { name: 'Reports' }).getByText('Over IPC').first());
  expect([onReport.includes('Print…'), onReport.includes('paste')]).toEqual([true, false]);

  events.window.emit('close', { preventDefault() {} });
  await button(page, 'Save').click();
  await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalledWith(0), patiently);
  expect(readFileSync(join(folder, 'a.sqr'), 'utf8')).toMatch(/^! edited /);
});

test.skipIf(!canOpenWindow || inElectron)(
  "the self-test drives the page, and leaves the user's data alone",
  async () => {
    const standIn = createStandIn();
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { home } = await open({ beforeLoad: (opened) => attachShell(standIn, opened, ['--self-test']) });
    await vi.waitFor(() => expect(standIn.electron.app.exit).toHaveBeenCalled(), { timeout: 110_000 });
    const lines = log.mock.calls.flat();
    expect(lines.filter((line) => !line.startsWith('ok '))).toEqual([
      expect.stringMatching(/^Squire \d.*Node/),
      'The self-test passed.',
    ]);
    expect(lines.join('\n')).toMatch(/visible[^]*page has started[^]*shows its text[^]*PDF[^]*SQLite/);
    expect([standIn.electron.app.exit.mock.lastCall, readdirSync(home)]).toEqual([[0], []]);
  },
);
