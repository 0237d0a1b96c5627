// Small helpers over the system's file calls. They throw the system's own errors.
import { constants, fstatSync, fsyncSync, openSync, statSync, writeSync, type Stats } from 'node:fs';
import { join } from 'node:path';

const PIPE_WAIT_MS = 5;
/** Windows reserves these names in every folder. */
const WINDOWS_DEVICE = /(?:^|[\\/:])(nul|con|prn|aux|(?:lpt|com)[1-9]):?$/i;

/** The name under which Node reaches a device of Windows. Under any other, it would make a file called NUL. */
function windowsDevice(path: string): string | undefined {
  if (process.platform !== 'win32') return undefined;
  if (/^\\\\\.\\(?![a-z]:\\)/i.test(path)) return path.replace(/\\$/, '');
  const name = WINDOWS_DEVICE.exec(path)?.[1];
  return name && `\\\\.\\${name}`;
}

/** Opens what a user has named, which may be a device. */
export function openFile(path: string, mode: 'r' | 'w' | 'a'): number {
  const device = windowsDevice(path);
  if (device === undefined) return openSync(path, mode);
  // A port cannot be created or emptied.
  return openSync(device, mode === 'r' ? constants.O_RDONLY : constants.O_WRONLY);
}

/** A device, a pipe or a printer port: it is written in place and never gets an extension. */
export function isDevice(path: string): boolean {
  if (process.platform === 'win32') return windowsDevice(path) !== undefined;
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

/** Undefined for Windows' console and ports, which cannot be examined. */
export function statsOfOpen(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (process.platform === 'win32' && ['EISDIR', 'EBADF', 'EINVAL'].includes(code)) return undefined;
    throw error;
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
    if (!statsOfOpen(descriptor)?.isFile()) return;
    if (!['EINVAL', 'ENOTSUP', 'ENOSYS'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

export function temporaryName(folder: string, stem: string): string {
  return join(folder, `.${stem.slice(0, 40)}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
