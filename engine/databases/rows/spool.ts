import { deserialize, serialize } from 'node:v8';
import { ScratchFile, type Extent } from '../../base/files/scratch-file';
import { databaseMessages } from '../../base/messages/databases';

export const SPOOL_MEMORY_BYTES = 8 * 1024 * 1024;

/** A queue that keeps its first items in memory and the rest in a file that has no name. */
export class RowSpool<Item> {
  /** An item's bytes, or their place in the file. An item that was taken leaves a gap. */
  private readonly entries: (Buffer | Extent | undefined)[] = [];
  private readonly file = new ScratchFile((folder, error) => databaseMessages.cannotSpool(folder, error.message));
  private taken = 0;
  private bytes = 0;

  constructor(private readonly memoryBytes: number = SPOOL_MEMORY_BYTES) {}

  add(item: Item): void {
    const data = serialize(item);
    this.bytes += data.length;
    this.entries.push(this.bytes > this.memoryBytes ? this.file.append(data) : data);
  }

  take(): Item | undefined {
    const entry = this.entries[this.taken];
    if (entry === undefined) return undefined;
    this.entries[this.taken] = undefined;
    this.taken++;
    return deserialize(Buffer.isBuffer(entry) ? entry : this.file.read(entry)) as Item;
  }

  close(): void {
    this.file.close();
    this.entries.length = 0;
  }
}
