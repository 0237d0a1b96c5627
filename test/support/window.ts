import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { _electron, chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { builtPath, packageRoot } from '../../engine/base/package';
import { scratchFolder, systemTool } from './tools';

const PATIENCE = 60_000;
const viewport = { width: 1440, height: 900 };

function findElectron() {
  const folder = join(packageRoot, 'node_modules', 'electron');
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasDisplay || !existsSync(join(folder, 'path.txt'))) return undefined;
  return join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
}

/** The journeys run in real Electron where its binary is installed, and in Chromium elsewhere. */
const electronPath = process.env.SQUIRE_TEST_WINDOW === 'chromium' ? undefined : findElectron();
const chromiumPath = electronPath ? undefined : systemTool('chromium', 'chromium');
export const inElectron = Boolean(electronPath);
export const canOpenWindow = Boolean(electronPath ?? chromiumPath);

/** Starts `sqrw --browser`, and ends it with the test. */
export async function startServer(args, options) {
  const server = spawn(process.execPath, [builtPath('bin', 'sqrw.cjs'), '--browser', '--no-open', ...args], options);
  const ended = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  let output = '';
  const address = await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      const found = /(http:\S+)\s/.exec((output += chunk));
      if (found) resolve(found[1]);
    };
    server.stdout.on('data', collect);
    server.stderr.on('data', collect);
    ended.then(() => reject(new Error(`sqrw ended: ${output}`)));
  });
  return { server, address };
}

/**
 * Call it once in a test file; its windows share one browser. The function that it returns opens a window on a fresh
 * folder with `files` in it, as `sqrw ...args` would. Pass an earlier window's `folder` and `home` to start again there.
 * An uncaught error in the page, or a breach of its security policy, fails the test.
 */
export function windowTests() {
  let browser;
  afterAll(async () => (await browser)?.close());

  async function inChromium(args, options) {
    const { server, address } = await startServer(args, options);
    browser ??= chromium.launch({ executablePath: chromiumPath });
    const context = await (await browser).newContext({ viewport, reducedMotion: 'reduce' });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    return { page, server, load: () => page.goto(address) };
  }

  async function inDesktop(args, options) {
    const app = await _electron.launch({
      executablePath: electronPath,
      args: [builtPath('electron', 'main.cjs'), ...args],
      ...options,
    });
    onTestFinished(() => app.evaluate(({ app }) => app.exit()).catch(() => undefined));
    return { page: await app.firstWindow(), server: app.process(), load: async () => undefined };
  }

  return async function open({ files = {}, args = [], env = {}, folder, home, beforeLoad } = {}) {
    folder ??= realpathSync(scratchFolder());
    home ??= realpathSync(scratchFolder());
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    // Playwright cannot reach the system's file dialogs.
    const options = { cwd: folder, env: { ...process.env, SQUIRE_HOME: home, SQUIRE_FILE_DIALOGS: 'own', ...env } };
    const { page, server, load } = await (inElectron ? inDesktop : inChromium)(args, options);
    const faults = [];
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => faults.push(error.stack));
    // Chromium's own editing code tries inline styles when a selection is typed over.
    const isOurBreach = (line) =>
      /Content Security Policy/i.test(line.text()) && line.location().url.includes('window.js');
    page.on('console', (line) => isOurBreach(line) && faults.push(line.text()));
    onTestFinished(() => expect(faults).toEqual([]));
    await beforeLoad?.({ page, folder, home });
    await load();
    await page.getByRole('main', { includeHidden: true }).waitFor();
    return { page, folder, home, server };
  };
}

/** Scans what is on show with axe, in both themes. */
export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ preload: false }).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found, `in the ${colorScheme} theme`).toEqual([]);
  }
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Waits until the status bar says this of the run. */
export const expectRun = (page, state) => expectText(page.getByRole('status', { name: 'Run' }), state);

/** Waits until an element's text matches. */
export async function expectText(locator, expected) {
  await expect
    .poll(() => locator.allInnerTexts().then((texts) => texts.join('\n')), { timeout: PATIENCE })
    .toMatch(expected);
}
