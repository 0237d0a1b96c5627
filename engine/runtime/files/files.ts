import { constants } from 'node:fs';
import { resolve } from 'node:path';
import { withOpen } from '../../base/files/copying';
import type { FileSpace } from '../../base/files/file-space';
import { statsOf, syncToDisk } from '../../base/files/system-calls';
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';
import type { Settings } from '../../base/settings/settings';
import { encodingNamed } from '../../base/values/encodings';
import type { StatementOf } from '../../compiler/syntax/statements';
import { attempt, FileError } from './faults';
import { RecordReader } from './reader';
import { checkedLength } from './record-format';
import { RecordWriter } from './writer';

export const MAX_OPEN_FILES = 256;
const HIGHEST_NUMBER = 63_999;

export type OpenMode = Pick<StatementOf<'open'>, 'mode' | 'recordType'> & { readonly hasStatus: boolean };

/** A pipe, or a file that somebody has taken away or locked since, is no longer ours to sync. */
function syncFile(path: string): void {
  if (!statsOf(path)?.isFile()) return;
  try {
    withOpen(path, constants.O_WRONLY, syncToDisk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'open') throw error;
  }
}

/** The flat files of a run, by their numbers. */
export class Files {
  private readonly files = new Map<number, RecordReader | RecordWriter>();
  /** Most runs commit no change, so a file is not synced when it is closed, but at the next commit. */
  private readonly closedUnsynced = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly space: FileSpace,
    private readonly warn: (what: Message) => void,
    private readonly beforeOpening: (path: string) => void,
  ) {}

  /** Gives the value for STATUS=. */
  open(
    name: string,
    number: number,
    { mode, recordType, hasStatus }: OpenMode,
    length?: number,
    encoding?: string,
  ): number {
    const key = Math.trunc(number);
    this.checkFree(key);
    const { folder, encodings } = this.settings;
    const declared =
      encoding || ((mode === 'reading' ? encodings.fileInput : encodings.fileOutput) ?? encodings.general);
    const format = {
      path: name === '' ? '' : resolve(folder, name),
      type: recordType,
      length: length === undefined ? Infinity : checkedLength(length),
      encoding: declared ? encodingNamed(declared) : undefined,
      settings: this.settings,
      warn: this.warn,
    };
    this.beforeOpening(format.path);
    // It may be a file that is still being written under another number.
    if (mode === 'reading') this.flush();
    try {
      const { space } = this;
      const file =
        mode === 'reading' ? new RecordReader(format, space) : new RecordWriter(format, mode === 'append', space);
      this.files.set(key, file);
      return 0;
    } catch (error) {
      if (hasStatus && error instanceof FileError) return -1;
      throw error;
    }
  }

  reader(number: number): RecordReader {
    const file = this.files.get(Math.trunc(number));
    if (file instanceof RecordReader) return file;
    throw new SqrError(fileMessages.notOpen(number, 'reading'));
  }

  writer(number: number): RecordWriter {
    const file = this.files.get(Math.trunc(number));
    if (file instanceof RecordWriter) return file;
    throw new SqrError(fileMessages.notOpen(number, 'writing'));
  }

  close(number: number): void {
    const file = this.files.get(Math.trunc(number));
    this.files.delete(Math.trunc(number));
    if (file) file.close();
    else this.warn(fileMessages.notOpen(number));
    if (file instanceof RecordWriter && !file.isSynced) this.closedUnsynced.add(file.format.path);
  }

  /** Before anything else may look at the files. */
  flush(): void {
    for (const file of this.files.values()) if (file instanceof RecordWriter) file.flush();
  }

  /** Before a commit that relies on them: puts all that has been written on the disk. */
  sync(): void {
    for (const file of this.files.values()) if (file instanceof RecordWriter) file.sync();
    this.syncClosed();
  }

  /** Before they may be renamed, after which they could not be found. */
  syncClosed(): void {
    for (const path of this.closedUnsynced) attempt('write', path, () => syncFile(this.space.toRead(path)));
    this.closedUnsynced.clear();
  }

  /** Closes every file, then throws the first fault. */
  closeAll(): void {
    const faults: unknown[] = [];
    for (const number of [...this.files.keys()]) {
      try {
        this.close(number);
      } catch (error) {
        faults.push(error);
      }
    }
    if (faults.length > 0) throw faults[0];
  }

  private checkFree(number: number): void {
    const user = this.files.get(number);
    if (number < 0 || number > HIGHEST_NUMBER) throw new SqrError(fileMessages.badNumber(number));
    if (user) throw new SqrError(fileMessages.numberInUse(number, user.format.path));
    if (this.files.size === MAX_OPEN_FILES) throw new SqrError(fileMessages.tooMany(MAX_OPEN_FILES));
  }
}
