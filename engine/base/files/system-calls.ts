// Small helpers over the system's file calls. They throw the system's own errors.
import { fsyncSync, statSync, writeSync, type Stats } from 'node:fs';
import { join } from 'node:path';

const PIPE_WAIT_MS = 5;

/** A device, a pipe or a printer port: it is written in place and never gets an extension. */
export function isDevice(path: string): boolean {
  if (process.platform === 'win32') return /^\\\\\.\\|(^|[\\/])(nul|con|prn|(lpt|com)\d):?$/i.test(path);
  if (/^\/dev\/(std(out|err)|fd\/\d+)$/.test(path)) return true;
  const stats = statsOf(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/** Undefined for whatever cannot be examined; opening it will tell why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Writes all of the bytes, waiting where the other end of a pipe is slow. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      pause(PIPE_WAIT_MS);
    }
  }
}

export function syncToDisk(descriptor: number): void {
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Devices, pipes and some file systems cannot sync at all.
    if (!['EINVAL', 'ENOTSUP', 'ENOSYS'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

export function temporaryName(folder: string, stem: string): string {
  return join(folder, `.${stem.slice(0, 40)}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
