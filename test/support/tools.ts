import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';

/**
 * The path of a system tool, for `describe.skipIf(!tool)`. A missing one is reported with its Debian package,
 * and under CI is a failure, unless SQUIRE_TEST_SKIPS is `allowed`.
 */
export function systemTool(command, debianPackage, extraFolders = []) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin', ...extraFolders];
  const names = process.platform === 'win32' ? [`${command}.exe`, command] : [command];
  const found = folders.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
  return found ?? skipBecause(`${command} is missing: install the Debian package ${debianPackage}`);
}

/** Tells why tests are skipped, or fails where none may be. */
export function skipBecause(notice) {
  if (process.env.CI === 'true' && process.env.SQUIRE_TEST_SKIPS !== 'allowed') throw new Error(notice);
  console.warn(`Skipped, because ${notice}`);
  return undefined;
}

/** An empty folder that is removed when the current test ends. */
export function scratchFolder() {
  // The temporary folder lies behind a link on macOS, and may have a short name on Windows.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'squire-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** The least environment in which the system can start a program. */
export const bareEnvironment = Object.fromEntries(
  ['PATH', 'PATHEXT', 'SystemRoot', 'ComSpec']
    .filter((name) => process.env[name])
    .map((name) => [name, process.env[name]]),
);
