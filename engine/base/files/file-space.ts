import { renameSync, unlinkSync } from 'node:fs';
import { PendingFile, type PendingFileOptions } from './pending-file';

/** How OPEN describes the records of a flat file. */
export interface RecordShape {
  readonly type: 'vary' | 'fixed' | 'fixed_nolf';
  /** Infinity when RECORD= is left out. */
  readonly length: number;
  /** Missing when nothing declares it. */
  readonly encoding: { readonly name: string } | undefined;
}

/** The files as a program sees them. Paths are absolute, and the methods throw the system's own errors. */
export interface FileSpace {
  /** The path to read or examine in place of `path`. */
  toRead(path: string): string;
  /** The path to open for writing in place of `path`. */
  toWrite(path: string, append: boolean, records?: RecordShape): string;
  /** Starts a file that takes its name only when it is whole. */
  pending(path: string, options: PendingFileOptions): PendingFile;
  remove(path: string): void;
  rename(from: string, to: string): void;
}

export const realFiles: FileSpace = {
  toRead: (path) => path,
  toWrite: (path) => path,
  pending: (path, options) => new PendingFile(path, options),
  remove: (path) => unlinkSync(path),
  rename: (from, to) => renameSync(from, to),
};
