import { resolve } from 'node:path';
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';
import type { Settings } from '../../base/settings/settings';
import { encodingNamed } from '../../base/values/encodings';
import type { StatementOf } from '../../compiler/syntax/statements';
import { FileError } from './faults';
import { RecordReader } from './reader';
import { checkedLength } from './record-format';
import { RecordWriter } from './writer';

export const MAX_OPEN_FILES = 256;
const HIGHEST_NUMBER = 63_999;

export type OpenMode = Pick<StatementOf<'open'>, 'mode' | 'recordType'> & { readonly hasStatus: boolean };

/** The flat files of a run, by their numbers. */
export class Files {
  private readonly files = new Map<number, RecordReader | RecordWriter>();

  constructor(
    private readonly settings: Settings,
    private readonly warn: (what: Message) => void,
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
    };
    // It may be a file that is still being written under another number.
    if (mode === 'reading') this.flush();
    try {
      this.files.set(key, mode === 'reading' ? new RecordReader(format) : new RecordWriter(format, mode === 'append'));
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
  }

  /** Before anything else may look at the files, and before a commit that relies on them. */
  flush(): void {
    for (const file of this.files.values()) if (file instanceof RecordWriter) file.flush();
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
