import { closeSync, readSync } from 'node:fs';
import type { FileSpace } from '../../base/files/file-space';
import { openFile, statsOfOpen } from '../../base/files/system-calls';
import { attempt, FileError } from './faults';

const FIRST_BUFFER_BYTES = 1 << 16;

/** A file's bytes in order, with as many of them in view as the reader asks for. */
export class ByteSource {
  /** The bytes read and not yet dropped; those before `at` have been taken. */
  view: Buffer = Buffer.alloc(0);
  at = 0;
  private storage = Buffer.allocUnsafe(FIRST_BUFFER_BYTES);
  private readonly descriptor: number;

  constructor(
    private readonly path: string,
    space: FileSpace,
  ) {
    this.descriptor = attempt('open', path, () => openFile(space.toRead(path), 'r'));
    if (!statsOfOpen(this.descriptor)?.isDirectory()) return;
    this.close();
    throw new FileError('open', path, { code: 'EISDIR' });
  }

  get available(): number {
    return this.view.length - this.at;
  }

  /** False at the end of the file. Moves `at`. */
  readMore(): boolean {
    const kept = this.available;
    if (kept * 2 > this.storage.length) this.storage = Buffer.allocUnsafe(kept * 2);
    const { storage } = this;
    this.view.copy(storage, 0, this.at);
    [this.view, this.at] = [storage.subarray(0, kept), 0];
    const count = attempt('read', this.path, () =>
      readSync(this.descriptor, storage, kept, storage.length - kept, null),
    );
    this.view = storage.subarray(0, kept + count);
    return count > 0;
  }

  /** The next bytes, fewer at the end of the file. They are good until the next read. */
  peek(count: number): Buffer {
    while (this.available < count && this.readMore());
    return this.view.subarray(this.at, this.at + count);
  }

  /** Takes `bytes` if they come next. */
  skip(bytes: Uint8Array): boolean {
    const matches = this.peek(bytes.length).equals(bytes);
    if (matches) this.at += bytes.length;
    return matches;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
