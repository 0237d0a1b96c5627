import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { version as packageVersion } from '../../package.json';

function findRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : findRoot(parent);
}

/** The installed package's folder, whether this code runs from its source or from a bundle. */
export const packageRoot: string = findRoot(__dirname);

export function assetPath(...parts: string[]): string {
  return join(packageRoot, 'assets', ...parts);
}

/** A built file, such as a worker's bundle. */
export function builtPath(...parts: string[]): string {
  return join(packageRoot, 'dist', ...parts);
}

/** Loads a dependency at its first use, so that a run pays only for the drivers and printers that it needs. */
export function loadPackage<Exports>(name: string): Exports {
  return createRequire(join(packageRoot, 'package.json'))(name) as Exports;
}

export const version: string = packageVersion;
