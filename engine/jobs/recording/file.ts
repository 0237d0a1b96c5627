// A recording is many tracks of lines in one file. docs/replay.md describes the format.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { withOpen } from '../../base/files/copying';
import { PendingFile } from '../../base/files/pending-file';
import { statsOf, writeAll } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { recordingMessages } from '../../base/messages/recording';
import { loadPackage } from '../../base/package';
import { remembered } from '../../base/remembered';
import { compress, expand } from '../../base/stored/compression';

const MAGIC = Buffer.from('SQUIRE-RECORDING\n');
const VERSION = 1;
const KEY_BYTES = 16;
const BLOCK_HEAD_BYTES = KEY_BYTES + 4;
const MOST_BUFFERED = 2 ** 19;
const MOST_BLOCK_BYTES = 2 ** 29;
const OWNER_ONLY = 0o600;

/** Only this digest of a track's name is stored, since the text of a statement may hold a password. */
export function trackKey(name: string): string {
  const { createHash } = loadPackage<typeof import('node:crypto')>('node:crypto');
  return createHash('sha256').update(name).digest().toString('latin1', 0, KEY_BYTES);
}

/** An empty block with this key ends the file. */
const END_KEY = '\0'.repeat(KEY_BYTES);

function readAt(descriptor: number, offset: number, size: number): Buffer {
  const buffer = Buffer.allocUnsafe(size);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, size, offset));
}

function startsAsRecording(descriptor: number): boolean {
  return readAt(descriptor, 0, MAGIC.length).equals(MAGIC);
}

export class RecordingWriter {
  private readonly file: PendingFile;
  private readonly tracks = new Map<string, string[]>();
  private buffered = 0;
  /** After a failed write the file has a gap, and must not take its name. */
  private fault: SqrError | undefined;

  constructor(
    private readonly path: string,
    onTemporaryFile: (path: string) => void,
  ) {
    const isOtherFile = this.onDisk(() => statsOf(path)?.size && !withOpen(path, 'r', startsAsRecording));
    if (isOtherFile) throw new SqrError(recordingMessages.wouldReplace(path));
    this.file = this.onDisk(() => new PendingFile(path, { mode: OWNER_ONLY, onTemporaryFile }));
    this.write(Buffer.concat([MAGIC, Buffer.of(VERSION)]));
  }

  /** Never throws: a full disk must not stop a payroll, or make a COMMIT look refused. `finish` tells of it. */
  add(key: string, line: string): void {
    if (this.fault) return;
    remembered(this.tracks, key, () => []).push(line);
    this.buffered += line.length + KEY_BYTES;
    if (this.buffered > MOST_BUFFERED) ignoringFaults(() => this.flush());
  }

  finish(): void {
    try {
      if (this.fault) throw this.fault;
      this.flush();
      this.write(block(END_KEY, Buffer.alloc(0)));
      this.onDisk(() => this.file.close(true));
      this.onDisk(() => this.file.publish());
    } finally {
      this.file.discard();
    }
  }

  private flush(): void {
    const blocks = [...this.tracks].map(([key, lines]) => block(key, compress(Buffer.from(lines.join('\n')), 'fast')));
    this.tracks.clear();
    this.buffered = 0;
    this.write(Buffer.concat(blocks));
  }

  private write(bytes: Buffer): void {
    this.onDisk(() => writeAll(this.file.descriptor, bytes));
  }

  private onDisk<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      this.fault = new SqrError(recordingMessages.cannotWrite(this.path, error));
      throw this.fault;
    }
  }
}

function block(key: string, data: Buffer): Buffer {
  const head = Buffer.alloc(BLOCK_HEAD_BYTES, key, 'latin1');
  head.writeUInt32LE(data.length, KEY_BYTES);
  return Buffer.concat([head, data]);
}

interface Block {
  readonly offset: number;
  readonly size: number;
}

export interface TrackPosition {
  readonly block: number;
  readonly line: number;
}

/** Reads one track in order, and holds at most one of its blocks. */
export class Track {
  position: TrackPosition = { block: 0, line: 0 };
  private loaded: { readonly block: number; readonly lines: readonly string[] } | undefined;

  constructor(
    private readonly blocks: readonly Block[],
    private readonly load: (block: Block) => string[],
  ) {}

  next(): string | undefined {
    const { block, line } = this.position;
    if (block === this.blocks.length) return undefined;
    if (this.loaded?.block !== block) this.loaded = { block, lines: this.load(this.blocks[block]!) };
    const { lines } = this.loaded;
    const isLast = line + 1 === lines.length;
    if (isLast) this.loaded = undefined;
    this.position = isLast ? { block: block + 1, line: 0 } : { block, line: line + 1 };
    return lines[line];
  }
}

export class RecordingReader {
  private readonly descriptor: number;
  private readonly blocks = new Map<string, Block[]>();

  constructor(readonly path: string) {
    this.descriptor = this.onDisk(() => openSync(path, 'r'));
    try {
      this.onDisk(() => this.findBlocks());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** From its start. A track that the file lacks is empty. */
  track(key: string): Track {
    return new Track(this.blocks.get(key) ?? [], (block) => this.load(block));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private findBlocks(): void {
    const { descriptor, path } = this;
    if (!startsAsRecording(descriptor)) throw new SqrError(recordingMessages.notARecording(path));
    const [version = 0] = readAt(descriptor, MAGIC.length, 1);
    if (version > VERSION) throw new SqrError(recordingMessages.newer(path));

    const end = fstatSync(descriptor).size;
    let offset = MAGIC.length + 1;
    while (offset + BLOCK_HEAD_BYTES <= end) {
      const head = readAt(descriptor, offset, BLOCK_HEAD_BYTES);
      const key = head.toString('latin1', 0, KEY_BYTES);
      const size = head.readUInt32LE(KEY_BYTES);
      offset += BLOCK_HEAD_BYTES;
      if (key === END_KEY && offset === end) return;
      remembered(this.blocks, key, () => []).push({ offset, size });
      offset += size;
    }
    throw new SqrError(recordingMessages.damaged(path));
  }

  private load({ offset, size }: Block): string[] {
    const bytes = this.onDisk(() => readAt(this.descriptor, offset, size));
    try {
      return expand(bytes, MOST_BLOCK_BYTES).toString().split('\n');
    } catch {
      throw new SqrError(recordingMessages.damaged(this.path));
    }
  }

  private onDisk<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof SqrError ? error : new SqrError(recordingMessages.cannotRead(this.path, error));
    }
  }
}
