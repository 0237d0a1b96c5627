import { accessSync, constants, lstatSync, rmSync, statSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { appendFile } from '../../base/files/copying';
import { fileKey } from '../../base/files/file-identity';
import type { FileSpace, RecordShape } from '../../base/files/file-space';
import { PendingFile, type PendingFileOptions } from '../../base/files/pending-file';
import { isDevice, statsOf } from '../../base/files/system-calls';
import { SqrError } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import type { ScratchFolder } from './scratch-folder';

/** A name whose file the trial has changed. */
export interface ScratchEntry {
  /** The name, as a real run would have used it. */
  readonly path: string;
  /** Where the bytes are. A deleted file has none. */
  readonly location?: string;
  /** The bytes are still those of a real file, which was only renamed and must not be touched. */
  readonly isBorrowed?: boolean;
  /** How many of the bytes are those that the real file of this name has. */
  readonly appendedAt?: number;
  readonly records?: RecordShape;
}

function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Deleting or renaming a symbolic link leaves its target alone, so the link has a key of its own. */
function ownKey(path: string): string {
  return isLink(path) ? join(fileKey(dirname(path)), basename(path)) : fileKey(path);
}

/** Throws what the system would, if no name can be added to the file's folder or taken from it. */
function checkFolder(path: string): void {
  if (path === '') throw systemError('ENOENT');
  if (!statSync(dirname(path)).isDirectory()) throw systemError('ENOTDIR');
  accessSync(dirname(path), constants.W_OK);
}

/** It is written in the scratch folder, and joins the layer when it is published. */
class PendingScratchFile extends PendingFile {
  constructor(
    private readonly location: string,
    private readonly take: (location: string) => void,
  ) {
    super(location, { mode: 0o600 });
  }

  override publish(): void {
    super.publish();
    this.take(this.location);
  }
}

/** A layer over the real files, which takes every change. The real ones are only read. */
export class ScratchFiles implements FileSpace {
  private readonly byKey = new Map<string, ScratchEntry>();

  constructor(private readonly folder: ScratchFolder) {}

  /** In the order of their first change. */
  get entries(): ScratchEntry[] {
    return [...this.byKey.values()];
  }

  toRead(path: string): string {
    const entry = this.byKey.get(this.contentKey(path));
    // What is written to a device is not what it gives to read.
    if (!entry || isDevice(path)) return path;
    return entry.location ?? this.folder.nowhere;
  }

  toWrite(path: string, append: boolean, records?: RecordShape): string {
    const key = this.contentKey(path);
    const entry = this.byKey.get(key);
    this.checkWritable(path);
    if (entry?.location !== undefined && !entry.isBorrowed) {
      this.byKey.set(key, { ...entry, records, appendedAt: append ? entry.appendedAt : undefined });
      return entry.location;
    }
    const location = this.folder.newFile();
    const older = append ? statsOf(this.toRead(path)) : undefined;
    if (older?.isFile()) appendFile(this.toRead(path), location);
    this.byKey.set(key, { path, location, records, appendedAt: entry ? undefined : older?.size });
    return location;
  }

  pending(path: string, { append = false }: PendingFileOptions): PendingFile {
    this.checkWritable(path);
    return new PendingScratchFile(this.folder.newFile(), (location) => {
      if (append) {
        appendFile(location, this.toWrite(path, true));
        rmSync(location);
      } else {
        this.replace(this.contentKey(path), { path, location });
      }
    });
  }

  remove(path: string): void {
    if (this.isFolder(path)) throw systemError(process.platform === 'linux' ? 'EISDIR' : 'EPERM');
    checkFolder(path);
    this.replace(ownKey(path), { path });
  }

  rename(from: string, to: string): void {
    if (this.isFolder(from)) throw new SqrError(trialMessages.refused(`to rename the folder ${from}`));
    checkFolder(from);
    checkFolder(to);
    const [fromKey, toKey] = [ownKey(from), ownKey(to)];
    if (fromKey === toKey) return;
    if (!isLink(to) && statsOf(to)?.isDirectory()) throw systemError('EISDIR');
    const moved = this.byKey.get(fromKey) ?? { location: from, isBorrowed: true };
    this.byKey.set(fromKey, { path: from });
    this.replace(toKey, { ...moved, path: to, appendedAt: undefined });
  }

  /** Reading and writing follow a symbolic link, unless the link itself has gone or been replaced. */
  private contentKey(path: string): string {
    const key = ownKey(path);
    return this.byKey.has(key) ? key : fileKey(path);
  }

  /** Throws if nothing has that name. */
  private isFolder(path: string): boolean {
    const entry = this.byKey.get(ownKey(path));
    return lstatSync(entry ? (entry.location ?? this.folder.nowhere) : path).isDirectory();
  }

  private checkWritable(path: string): void {
    if (isDevice(path)) return;
    const current = this.toRead(path);
    const stats = statsOf(current);
    if (stats?.isDirectory()) throw systemError('EISDIR');
    if (stats) accessSync(current, constants.W_OK);
    else checkFolder(path);
  }

  private replace(key: string, entry: ScratchEntry): void {
    const older = this.byKey.get(key);
    if (older?.location !== undefined && !older.isBorrowed) unlinkSync(older.location);
    this.byKey.set(key, entry);
  }
}
