// The one answer to "is this the same file?". Messages and searches keep a path as it was written.
import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** Links that lead in a circle are followed no further than this. */
const MAX_LINKS = 40;

/** The file behind any symbolic links. It need not exist yet, and neither need a link's target. */
export function realPath(path: string, linksLeft: number = MAX_LINKS): string {
  const existing = answerOf(realpathSync.native, path);
  if (existing !== undefined || dirname(path) === path) return existing ?? path;
  const folder = realPath(dirname(path), linksLeft);
  const link = linksLeft > 0 ? answerOf(readlinkSync, path) : undefined;
  return link === undefined ? join(folder, basename(path)) : realPath(resolve(folder, link), linksLeft - 1);
}

function answerOf(ask: (path: string) => string, path: string): string | undefined {
  try {
    return ask(path);
  } catch {
    return undefined;
  }
}

/** The same text for every path to one file, before and after the file is made. It is only for comparing. */
export function fileKey(path: string): string {
  const real = realPath(path);
  if (process.platform === 'darwin') return real.normalize().toLowerCase();
  return process.platform === 'win32' ? real.toLowerCase() : real;
}

export function isSameFile(one: string, other: string): boolean {
  return one === other || fileKey(one) === fileKey(other);
}

/** Finds a file's entry by any path to that file. */
export class FileMap<Value> {
  private readonly byKey = new Map<string, Value>();

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    for (const [path, value] of entries) this.set(path, value);
  }

  get(path: string): Value | undefined {
    return this.byKey.size === 0 ? undefined : this.byKey.get(fileKey(path));
  }

  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  set(path: string, value: Value): void {
    this.byKey.set(fileKey(path), value);
  }

  values(): Iterable<Value> {
    return this.byKey.values();
  }

  delete(path: string): void {
    if (this.byKey.size > 0) this.byKey.delete(fileKey(path));
  }
}
