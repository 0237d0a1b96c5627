import { join, parse } from 'node:path';
import { SqrError } from '../messages/diagnostic';
import { outputMessages } from '../messages/output';
import { realFiles, type FileSpace } from './file-space';
import type { OutputFile } from './output-file';
import type { PendingFile, PendingFileOptions } from './pending-file';
import { statsOf, writeAll } from './system-calls';

const BUFFER_BYTES = 1 << 17;
const MAX_BYTES_PER_UNIT = 3;

export interface AtomicFileOptions extends PendingFileOptions {
  /** The file is then synced only if it is large, since waiting for the disk takes far longer than a small report. */
  readonly isOneOfMany?: boolean;
  readonly space?: FileSpace;
}

/** `NAME.new1.EXT`, or the next that is free. */
function freeNameBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const other = join(dir, `${name}.new${number}${ext}`);
    if (!statsOf(other)) return other;
  }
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
      this.pending = (options.space ?? realFiles).pending(path, options);
    } catch (error) {
      throw new SqrError(outputMessages.cannotOpen(path, error));
    }
  }

  /** Where the bytes are meanwhile. A device has no such file. */
  get temporary(): string | undefined {
    return this.pending.temporary;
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

  flush(): void {
    const waiting = this.buffer?.subarray(0, this.used);
    this.used = 0;
    if (waiting) this.guarded(() => writeAll(this.pending.descriptor, waiting));
  }

  close(): void {
    if (!this.buffer) return;
    this.flush();
    this.buffer = undefined;
    const sync = !this.options.isOneOfMany || this.position > BUFFER_BYTES;
    this.guarded(() => this.pending.close(sync));
  }

  /** The work of a whole run may be in it, so a file that cannot take its name is kept under another. */
  commit(): void {
    this.close();
    try {
      this.pending.publish();
    } catch (error) {
      const fault = outputMessages.cannotWrite(this.path, error);
      const other = freeNameBeside(this.path);
      throw new SqrError(this.keepAs(other) ? outputMessages.keptAs(fault, other) : fault);
    } finally {
      this.discard();
    }
  }

  /** After `close`: gives what was written another name, if it can. An older file stays as it is. */
  keepAs(path: string): boolean {
    if (this.temporary === undefined || !statsOf(this.temporary)) return false;
    try {
      this.pending.publish(path);
      return true;
    } catch {
      return false;
    }
  }

  /** Removes what was not committed. Never throws. */
  discard(): void {
    this.buffer = undefined;
    this.pending.discard();
  }

  private bufferWithRoom(count: number): Buffer {
    if (!this.buffer) throw new Error(`${this.path} was written to after it was closed`);
    if (this.used + count > BUFFER_BYTES) this.flush();
    return this.buffer;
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
