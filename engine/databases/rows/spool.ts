import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { databaseMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';

export const SPOOL_MEMORY_BYTES = 8 * 1024 * 1024;

/** A queue that keeps its first items in memory and the rest in a file that has no name. */
export class RowSpool<Item> {
  /** An item's bytes, or their number when they are in the file. */
  private readonly entries: (Buffer | number)[] = [];
  private taken = 0;
  private bytes = 0;
  private file: number | undefined;
  private readPosition = 0;

  constructor(private readonly memoryBytes: number = SPOOL_MEMORY_BYTES) {}

  add(item: Item): void {
    const data = serialize(item);
    this.bytes += data.length;
    if (this.bytes > this.memoryBytes) this.write(data);
    this.entries.push(this.file === undefined ? data : data.length);
  }

  take(): Item | undefined {
    const entry = this.entries[this.taken];
    if (entry === undefined) return undefined;
    this.entries[this.taken++] = 0;
    return deserialize(typeof entry === 'number' ? this.read(entry) : entry) as Item;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
    this.entries.length = 0;
  }

  private write(data: Buffer): void {
    try {
      writeFileSync((this.file ??= openUnnamed()), data);
    } catch (error) {
      throw new SqrError(databaseMessages.cannotSpool(tmpdir(), (error as Error).message));
    }
  }

  private read(length: number): Buffer {
    const data = Buffer.allocUnsafe(length);
    this.readPosition += readSync(this.file!, data, 0, length, this.readPosition);
    return data;
  }
}

/** Not even `kill -9` leaves such a file behind. */
function openUnnamed(): number {
  const path = join(tmpdir(), `squire-rows-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
