import { join, parse } from 'node:path';
import { SqrError } from '../messages/diagnostic';
import { outputMessages } from '../messages/output';
import type { OutputFile } from './output-file';
import { isRefusal, PendingFile, type PendingFileOptions } from './pending-file';
import { statsOf, writeAll } from './system-calls';

const BUFFER_BYTES = 1 << 17;
const MAX_BYTES_PER_UNIT = 3;

export interface AtomicFileOptions extends PendingFileOptions {
  /** The file is then synced only if it is large, since waiting for the disk takes far longer than a small report. */
  readonly isOneOfMany?: boolean;
}

/** A buffered file that appears under its name, whole, at `commit`. Until then an older file stays as it was. */
export class AtomicFile implements OutputFile {
  position = 0;
  private readonly pending: PendingFile;
  /** Dropped on closing, since a job may hold thousands of closed files. */
  private buffer: Buffer | undefined = Buffer.allocUnsafe(BUFFER_BYTES);
  private used = 0;

  constructor(
    readonly path: string,
    private readonly options: AtomicFileOptions = {},
  ) {
    try {
      this.pending = new PendingFile(path, options);
    } catch (error) {
      throw new SqrError(outputMessages.cannotOpen(path, error));
    }
  }

  get hasOlderFile(): boolean {
    return this.pending.hasOlderFile;
  }

  write(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): void {
    const most = text.length * MAX_BYTES_PER_UNIT;
    if (most > BUFFER_BYTES) return this.writeBytes(Buffer.from(text, encoding));
    const count = this.bufferWithRoom(most).write(text, this.used, encoding);
    this.used += count;
    this.position += count;
  }

  writeBytes(bytes: Uint8Array): void {
    const buffer = this.bufferWithRoom(bytes.length);
    if (bytes.length > BUFFER_BYTES) {
      this.guarded(() => writeAll(this.pending.descriptor, bytes));
    } else {
      buffer.set(bytes, this.used);
      this.used += bytes.length;
    }
    this.position += bytes.length;
  }

  close(): void {
    if (!this.buffer) return;
    this.flush(this.buffer);
    this.buffer = undefined;
    const sync = !this.options.isOneOfMany || this.position > BUFFER_BYTES;
    this.guarded(() => this.pending.close(sync));
  }

  /** Under another name than its own, the file holds only what was written to it, and an older file stays. */
  commit(path: string = this.path): void {
    this.close();
    try {
      this.pending.publish(path);
    } catch (error) {
      const fault = outputMessages.cannotWrite(path, error);
      const kept = isRefusal(error) ? this.keepBeside(path) : undefined;
      throw new SqrError(kept === undefined ? fault : outputMessages.keptAs(fault, kept));
    } finally {
      this.discard();
    }
  }

  /** Removes what was not committed. Never throws. */
  discard(): void {
    this.buffer = undefined;
    this.pending.discard();
  }

  /** Saves the work of a whole run, when its file cannot be replaced, as `NAME.new1.EXT` or the next that is free. */
  private keepBeside(path: string): string | undefined {
    const { dir, name, ext } = parse(path);
    for (let number = 1; ; number++) {
      const other = join(dir, `${name}.new${number}${ext}`);
      if (statsOf(other)) continue;
      try {
        this.pending.publish(other);
        return other;
      } catch {
        return undefined;
      }
    }
  }

  private bufferWithRoom(count: number): Buffer {
    if (!this.buffer) throw new Error(`${this.path} was written to after it was closed`);
    if (this.used + count > BUFFER_BYTES) this.flush(this.buffer);
    return this.buffer;
  }

  private flush(buffer: Buffer): void {
    try {
      this.guarded(() => writeAll(this.pending.descriptor, buffer.subarray(0, this.used)));
    } finally {
      this.used = 0;
    }
  }

  /** A file with a gap in it must never be committed, so the first fault removes it. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.discard();
      throw new SqrError(outputMessages.cannotWrite(this.path, error));
    }
  }
}
