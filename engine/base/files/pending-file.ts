// The one way to write a file safely: under a temporary name, until it is whole.
import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname } from 'node:path';
import { ignoringFaults } from '../ignoring-faults';
import { appendFile, copyBytes, overwriteFile, withOpen } from './copying';
import { realPath } from './file-identity';
import { isDevice, openFile, pause, statsOf, syncToDisk, temporaryName, writeAll } from './system-calls';

export interface PendingFileOptions {
  readonly append?: boolean;
  /** The file's permissions. Without them it keeps those of an older file. */
  readonly mode?: number;
  /** Told of each temporary file before it exists. */
  readonly onTemporaryFile?: (path: string) => void;
}

const standardStreams: Readonly<Record<string, number>> = { '/dev/stdout': 1, '/dev/stderr': 2 };
/** On Windows a virus scanner or an indexer often holds a file for a moment. */
const RETRY_PAUSES_MS = [10, 40, 150, 400];

/** A file that has not yet taken its name. A device is written at once. The methods throw the system's own errors. */
export class PendingFile {
  readonly descriptor: number;
  /** A device has none. */
  readonly temporary: string | undefined;
  private readonly target: string;
  /** A rename cannot be made, or would cost the older file its owner, its group or its other names. */
  private readonly mustCopy: boolean = false;
  private isOpen = true;
  private mustSync = false;

  constructor(
    private readonly path: string,
    private readonly options: PendingFileOptions = {},
  ) {
    if (isDevice(path)) {
      this.target = path;
      this.descriptor = standardStreams[path] ?? openFile(path, 'a');
      return;
    }
    this.target = realPath(path);
    const older = statSync(this.target, { throwIfNoEntry: false });
    // Renaming would get round a read-only file, and would find a locked one only after the whole run.
    if (older) closeSync(openSync(this.target, constants.O_WRONLY));
    const mode = options.mode ?? older?.mode;
    try {
      [this.temporary, this.descriptor] = this.createIn(dirname(this.target), mode);
      if (older) this.mustCopy = !takeOver(this.descriptor, older, mode!);
    } catch (error) {
      if (!older || !isRefusal(error)) throw error;
      [this.temporary, this.descriptor] = this.createIn(tmpdir(), 0o600);
      this.mustCopy = true;
    }
  }

  /** With `sync`, the bytes are on the disk before they take a name. */
  close(sync: boolean): void {
    if (!this.isOpen) return;
    this.mustSync = sync && this.temporary !== undefined;
    if (this.mustSync) syncToDisk(this.descriptor);
    this.isOpen = false;
    if (standardStreams[this.path] === undefined) closeSync(this.descriptor);
  }

  /** After `close`: makes the bytes the file's content. Under another name, they leave the older file alone. */
  publish(path: string = this.path): void {
    const { temporary } = this;
    if (temporary === undefined) return;
    const isOwnName = path === this.path;
    const target = isOwnName ? this.target : realPath(path);
    if (isOwnName && this.options.append) appendFile(temporary, target);
    else if ((isOwnName && this.mustCopy) || !tryToRename(temporary, target)) overwriteFile(temporary, target);
    else return;
    if (this.mustSync) withOpen(target, constants.O_WRONLY, syncToDisk);
  }

  /** A hard link never replaces a file, so of two writers the slower leaves the other's file alone. */
  publishUnlessTaken(): void {
    try {
      linkSync(this.temporary!, this.target);
    } catch {
      if (!statsOf(this.target)?.size) this.publish();
    }
  }

  /** Removes what was not published. It must follow in any case, and never throws. */
  discard(): void {
    ignoringFaults(() => this.close(false));
    ignoringFaults(() => this.temporary === undefined || rmSync(this.temporary, { force: true }));
  }

  private createIn(folder: string, mode: number | undefined): [path: string, descriptor: number] {
    const path = temporaryName(folder, basename(this.target));
    this.options.onTemporaryFile?.(path);
    return [path, openSync(path, 'wx', mode)];
  }
}

/** Whether the system withholds a file, because of its permissions or because another program has it open. */
function isRefusal(error: unknown): boolean {
  return ['EACCES', 'EPERM', 'EBUSY', 'EROFS'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Makes the new file like the older one, and tells whether it can then stand in for it. */
function takeOver(descriptor: number, older: Stats, mode: number): boolean {
  // Only an administrator may give a file away, and some file systems know no owners or modes.
  ignoringFaults(() => fchownSync(descriptor, older.uid, older.gid));
  ignoringFaults(() => fchmodSync(descriptor, mode));
  const { uid, gid } = fstatSync(descriptor);
  return older.nlink <= 1 && uid === older.uid && gid === older.gid;
}

function tryToRename(from: string, to: string): boolean {
  for (const wait of [0, ...RETRY_PAUSES_MS]) {
    if (wait > 0) pause(wait);
    try {
      renameSync(from, to);
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EXDEV') return false;
      if (!isRefusal(error)) throw error;
    }
  }
  return false;
}

/** Writes a whole file at once, from its content or as a copy of another file. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array | { readonly copyOf: string },
  options?: PendingFileOptions,
): void {
  const file = new PendingFile(path, options);
  try {
    if (typeof content === 'string') writeAll(file.descriptor, Buffer.from(content));
    else if ('copyOf' in content) copyBytes(content.copyOf, file.descriptor);
    else writeAll(file.descriptor, content);
    file.close(true);
    file.publish();
  } finally {
    file.discard();
  }
}
