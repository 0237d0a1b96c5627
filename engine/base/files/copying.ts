// Copies into a file that stays the same file, with its owner and its links.
import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  statSync,
  truncateSync,
  type OpenMode,
} from 'node:fs';
import { writeAll } from './system-calls';

const CHUNK_BYTES = 1 << 20;

/** Writes the bytes of `source` from `start` up to `end` to an open file. */
export function copyBytes(source: string, output: number, start = 0, end = Infinity): void {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  withOpen(source, 'r', (input) => {
    for (let at = start; at < end;) {
      const count = readSync(input, chunk, 0, Math.min(CHUNK_BYTES, end - at), at);
      if (count === 0) return;
      writeAll(output, chunk.subarray(0, count));
      at += count;
    }
  });
}

/** Adds all of `source` from `start` on to `target`, or none of it. */
export function appendFile(source: string, target: string, start = 0): void {
  // In a sticky folder, Linux refuses another user's file to anybody who offers to create it.
  const flags = existsSync(target) ? constants.O_WRONLY | constants.O_APPEND : 'a';
  withOpen(target, flags, (output) => {
    const olderSize = fstatSync(output).size;
    try {
      copyBytes(source, output, start);
    } catch (error) {
      truncateSync(target, olderSize);
      throw error;
    }
  });
}

/** The file grows to its new size first, so that a full disk is found before any older byte is lost. */
export function overwriteFile(source: string, target: string): void {
  const olderSize = statSync(target, { throwIfNoEntry: false })?.size ?? 0;
  appendFile(source, target, olderSize);
  withOpen(target, constants.O_WRONLY, (output) => {
    copyBytes(source, output, 0, olderSize);
    ftruncateSync(output, statSync(source).size);
  });
}

export function withOpen<Result>(path: string, flags: OpenMode, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
