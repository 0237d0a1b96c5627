import { SqrError } from '../messages/diagnostic';
import { outputMessages } from '../messages/output';
import { openDestination, writeAll, type Destination, type DestinationOptions } from './destination';
import type { OutputFile } from './output-file';

const BUFFER_BYTES = 1 << 17;
const MAX_BYTES_PER_UNIT = 3;

/** A buffered file that appears under its name, whole, at `commit`. Until then an older file stays as it was. */
export class AtomicFile implements OutputFile {
  position = 0;
  private readonly destination: Destination;
  /** Dropped on closing, since a job may hold thousands of closed files. */
  private buffer: Buffer | undefined = Buffer.allocUnsafe(BUFFER_BYTES);
  private used = 0;

  constructor(
    readonly path: string,
    options: DestinationOptions = {},
  ) {
    try {
      this.destination = openDestination(path, options);
    } catch (error) {
      throw new SqrError(outputMessages.cannotOpen(path, error));
    }
  }

  get hasOlderFile(): boolean {
    return this.destination.hasOlderFile;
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
      this.guarded(() => writeAll(this.destination.descriptor, bytes));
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
    this.guarded(() => this.destination.close());
  }

  commit(): void {
    this.close();
    this.guarded(() => this.destination.publish());
    this.discard();
  }

  /** Removes what was not committed. Never throws. */
  discard(): void {
    if (this.buffer) ignoringFaults(() => this.destination.close());
    this.buffer = undefined;
    ignoringFaults(() => this.destination.remove());
  }

  private bufferWithRoom(count: number): Buffer {
    if (!this.buffer) throw new Error(`${this.path} was written to after it was closed`);
    if (this.used + count > BUFFER_BYTES) this.flush(this.buffer);
    return this.buffer;
  }

  private flush(buffer: Buffer): void {
    try {
      this.guarded(() => writeAll(this.destination.descriptor, buffer.subarray(0, this.used)));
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

/** For what may fail without harm, and for cleaning up, where a second fault would only hide the first. */
export function ignoringFaults(action: () => void): void {
  try {
    action();
  } catch {
    // Nothing depends on it.
  }
}
