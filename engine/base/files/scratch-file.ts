import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { ignoringFaults } from '../ignoring-faults';
import { SqrError, type Message } from '../messages/diagnostic';
import { temporaryName, writeAll } from './system-calls';

export interface Extent {
  readonly offset: number;
  readonly size: number;
}

/** A temporary file, made at the first write. It loses its name at once, so nothing is left however the run ends. */
export class ScratchFile {
  private descriptor: number | undefined;
  private size = 0;

  constructor(
    private readonly describeFault: (folder: string, error: Error) => Message,
    private readonly onTemporaryFile?: (path: string) => void,
  ) {}

  append(bytes: Uint8Array): Extent {
    const extent = { offset: this.size, size: bytes.length };
    this.onDisk(() => writeAll(this.descriptor ?? this.open(), bytes));
    this.size += bytes.length;
    return extent;
  }

  /** Gives the part of `buffer` that was filled. */
  read({ offset, size }: Extent, buffer: Buffer = Buffer.allocUnsafe(size)): Buffer {
    this.onDisk(() => {
      if (readSync(this.descriptor!, buffer, 0, size, offset) < size) throw new Error('it was cut short');
    });
    return buffer.subarray(0, size);
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) ignoringFaults(() => closeSync(descriptor));
  }

  private open(): number {
    const path = temporaryName(tmpdir(), 'squire-spool');
    this.onTemporaryFile?.(path);
    this.descriptor = openSync(path, 'wx+', 0o600);
    rmSync(path);
    return this.descriptor;
  }

  private onDisk(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new SqrError(this.describeFault(tmpdir(), error as Error));
    }
  }
}
