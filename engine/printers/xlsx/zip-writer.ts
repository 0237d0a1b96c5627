import type * as Zlib from 'node:zlib';
import type * as Fflate from 'fflate';
import type { OutputFile } from '../../base/files/output-file';
import { SqrError } from '../../base/messages/diagnostic';
import { spreadsheetMessages } from '../../base/messages/spreadsheets';
import { loadPackage } from '../../base/package';
import { creationTime } from '../../base/values/clock';

/** What can be done with a file, on disk or in an archive. */
export type FileSink = Pick<OutputFile, 'write' | 'writeBytes' | 'close'>;

const BATCH_CHARACTERS = 1 << 18;
const DEFLATE = 8;
const FAST_LEVEL = 2;
/** The limits of a zip file without its 64-bit extensions. */
const MAX_BYTES = 2 ** 32 - 1;
const MAX_ENTRIES = 0xffff;

/** A zip file knows only the years 1980 to 2099. */
function entryTime(): Date {
  const time = creationTime();
  time.setFullYear(Math.min(Math.max(time.getFullYear(), 1980), 2099));
  return time;
}

/** Streams entries into a zip file, one at a time. */
export class ZipWriter {
  private readonly fflate = loadPackage<typeof Fflate>('fflate');
  private readonly zlib = loadPackage<typeof Zlib>('node:zlib');
  private readonly zip: Fflate.Zip;
  private entries = 0;

  constructor(private readonly file: OutputFile) {
    this.zip = new this.fflate.Zip((error, bytes) => {
      if (error) throw error;
      file.writeBytes(bytes);
    });
  }

  create(name: string): FileSink {
    const entry = this.deflatingEntry(name);
    let batch = '';
    const push = (bytes: Uint8Array, isLast = false): void => {
      if (Math.max(entry.size + bytes.length, this.file.position) > MAX_BYTES)
        throw new SqrError(spreadsheetMessages.zipTooLarge());
      entry.push(bytes, isLast);
    };
    const flush = (isLast = false): void => {
      push(Buffer.from(batch), isLast);
      batch = '';
    };
    return {
      write(text) {
        batch += text;
        if (batch.length >= BATCH_CHARACTERS) flush();
      },
      writeBytes(bytes) {
        flush();
        push(bytes);
      },
      close: () => flush(true),
    };
  }

  finish(): void {
    this.zip.end();
    this.file.close();
  }

  /** Node's zlib is faster than the library's. Batches that are flushed, not finished, join into one stream. */
  private deflatingEntry(name: string): Fflate.ZipPassThrough {
    if (++this.entries > MAX_ENTRIES) throw new SqrError(spreadsheetMessages.zipTooLarge());
    const { deflateRawSync, constants } = this.zlib;
    const entry = new (class extends this.fflate.ZipPassThrough {
      override compression = DEFLATE;

      override process(bytes: Uint8Array, isLast: boolean): void {
        const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
        this.ondata(null, deflateRawSync(bytes, { level: FAST_LEVEL, finishFlush }), isLast);
      }
    })(name);
    entry.mtime = entryTime();
    this.zip.add(entry);
    return entry;
  }
}
