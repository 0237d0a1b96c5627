import { isAbsolute, relative } from 'node:path';

/** Short for a file under the folder, else whole. */
export function shownPath(file: string, folder: string): string {
  const inside = relative(folder, file);
  return inside === '' || inside.startsWith('..') || isAbsolute(inside) ? file : inside;
}
