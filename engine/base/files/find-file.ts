import { statSync } from 'node:fs';
import { statsOf } from './system-calls';

/** Whether a folder on the way keeps this account out, so that nobody can tell whether the file is there. */
export function isDenied(path: string): boolean {
  try {
    statSync(path, { throwIfNoEntry: false });
    return false;
  } catch (error) {
    return ['EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
}

/** The first that exists. Else the first that may, so that reading it gives the true cause and not "no such file". */
export function findFile(paths: readonly string[]): string | undefined {
  return paths.find((path) => statsOf(path) !== undefined) ?? paths.find(isDenied);
}
