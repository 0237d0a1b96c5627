import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Where a file's bytes go. The methods throw the system's own errors. */
export interface Destination {
  readonly descriptor: number;
  /** Publishing would change a file that was there before. */
  readonly hasOlderFile: boolean;
  close(): void;
  /** After `close`: makes the bytes the file's content. */
  publish(): void;
  /** After `close`: removes what `publish` has not taken. */
  remove(): void;
}

export interface DestinationOptions {
  readonly append?: boolean;
  /** The permissions of a new file. */
  readonly mode?: number;
  /** Told of each temporary file before it exists. */
  readonly onTemporaryFile?: (path: string) => void;
}

const standardStreams: Readonly<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };
const COPY_BYTES = 1 << 20;
const PIPE_WAIT_MS = 5;

/** A device, a pipe or a printer port: it is written in place and never gets an extension. */
export function isDevice(path: string): boolean {
  if (process.platform === 'win32') return /^\\\\\.\\|(^|[\\/])(nul|con|prn|(lpt|com)\d):?$/i.test(path);
  if (/^\/dev\/(std(out|err)|fd\/\d+)$/.test(path)) return true;
  const stats = statsOf(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

/** Undefined for whatever cannot be examined; opening it will tell why. */
export function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function openDestination(path: string, options: DestinationOptions): Destination {
  return isDevice(path) ? openDevice(path) : openBeside(path, options);
}

/** Writes all of the bytes, waiting where the other end of a pipe is slow. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MS);
    }
  }
}

export function temporaryName(folder: string, stem: string): string {
  return join(folder, `.${stem.slice(0, 40)}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

function openDevice(path: string): Destination {
  const stream = standardStreams[path];
  const descriptor = stream ?? fs.openSync(path, 'a');
  const close = (): void => (stream === undefined ? fs.closeSync(descriptor) : undefined);
  return { descriptor, hasOlderFile: false, close, publish() {}, remove() {} };
}

/** A temporary file in the same folder, so that the finished one replaces an older one in a single step. */
function openBeside(path: string, { append, mode, onTemporaryFile }: DestinationOptions): Destination {
  const older = statsOf(path);
  const target = older ? fs.realpathSync(path) : path;
  // Renaming would get round a read-only file, and would find a locked one only after the whole run.
  if (older) fs.closeSync(fs.openSync(target, fs.constants.O_WRONLY));
  const temporary = temporaryName(dirname(target), basename(target));
  onTemporaryFile?.(temporary);
  const descriptor = fs.openSync(temporary, 'wx', older?.mode ?? mode);
  if (older) keepMode(descriptor, older.mode);
  return {
    descriptor,
    hasOlderFile: older !== undefined,
    close: () => fs.closeSync(descriptor),
    publish() {
      if (append) appendFile(temporary, target);
      else fs.renameSync(temporary, target);
    },
    remove: () => fs.rmSync(temporary, { force: true }),
  };
}

/** The mode given to `open` is narrowed by the umask. */
function keepMode(descriptor: number, mode: number): void {
  try {
    fs.fchmodSync(descriptor, mode);
  } catch {
    // Some file systems have no modes.
  }
}

/** Adds all of `source` to `target`, or none of it. */
function appendFile(source: string, target: string): void {
  const output = fs.openSync(target, 'a');
  const olderSize = fs.fstatSync(output).size;
  try {
    readChunks(source, (chunk) => writeAll(output, chunk));
  } catch (error) {
    fs.truncateSync(target, olderSize);
    throw error;
  } finally {
    fs.closeSync(output);
  }
}

function readChunks(path: string, use: (chunk: Uint8Array) => void): void {
  const input = fs.openSync(path, 'r');
  const chunk = Buffer.allocUnsafe(COPY_BYTES);
  try {
    for (let count; (count = fs.readSync(input, chunk)) > 0;) use(chunk.subarray(0, count));
  } finally {
    fs.closeSync(input);
  }
}
