import { isAscii } from 'node:buffer';
import { fstatSync, readSync } from 'node:fs';
import { ignoringFaults } from '../ignoring-faults';
import type { Message } from '../messages/diagnostic';
import { encodingMessages } from '../messages/encodings';
import type { Settings } from '../settings/settings';
import { encodingNamed, isSameEncoding, keepsAscii, type Encoding } from '../values/encodings';
import { OutputEncoder } from '../values/output-encoder';
import { legacyEncoding, systemEncoding } from '../values/system-encoding';
import { withOpen } from './copying';
import { isMostlyUtf8, markedEncoding, SNIFFED_BYTES, sniffUtf16 } from './guessing';
import { statsOf } from './system-calls';

const CHUNK_BYTES = 1 << 16;
const MOST_CONTINUATION_BYTES = 3;

/** A file that is being added to. */
export interface OlderFile {
  readonly path: string;
  /** Where its bytes are, if not at `path`. */
  readonly location?: string;
  /** Fixed records may hold binary numbers, whose zero bytes would look like UTF-16. */
  readonly mayBeBinary: boolean;
}

/** Chooses the encoding of a file that is written: the declared one, else that of what it holds, else the system's. */
export class FileEncoding {
  encoder: OutputEncoder;
  /** The older file, while it may still hold accented letters that we have not looked for. */
  private unsearched: OlderFile | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly declared: Encoding | undefined,
    older: OlderFile | undefined,
    private readonly warn: (what: Message) => void,
  ) {
    this.encoder = new OutputEncoder(declared ?? systemEncoding(settings.environment), settings.ini);
    const start = older && readingFile(older, (file) => readAt(file, 0, SNIFFED_BYTES));
    if (!start?.length) return;
    const { path, mayBeBinary } = older!;
    const found = markedEncoding(start) ?? (mayBeBinary ? undefined : sniffUtf16(start));
    if (found) this.follow(found, path);
    else if (keepsAscii(this.encoder.encoding)) this.unsearched = older;
  }

  /** The search waits for the first text that needs it, since a program may open a long log again for each line. */
  encoderFor(text: string): OutputEncoder {
    const older = this.unsearched;
    if (older === undefined || !/[^\0-\x7f]/.test(text)) return this.encoder;
    this.unsearched = undefined;
    const accented = readingFile(older, lastAccentedChunk);
    // Beside a zero byte, the others may be binary numbers and no letters at all.
    if (!accented || accented.includes(0)) return this.encoder;
    this.follow(isMostlyUtf8(accented.toString('latin1')) ? encodingNamed('UTF-8') : this.legacy(), older.path);
    return this.encoder;
  }

  private legacy(): Encoding {
    const { declared, settings } = this;
    return declared && declared.name !== 'UTF-8' ? declared : legacyEncoding(settings.environment);
  }

  private follow(found: Encoding, path: string): void {
    const { declared } = this;
    // UCS-2 leaves the order of its bytes to the file.
    const leavesOrderOpen = declared?.bytesPerUnit === 2 && declared.byteOrderMark.length > 0;
    if (!declared || (leavesOrderOpen && found.bytesPerUnit === 2)) {
      this.encoder = new OutputEncoder(found, this.settings.ini);
    } else if (!isSameEncoding(found, declared)) {
      this.warn(encodingMessages.appendsOtherEncoding(path, found.name, declared.name));
    }
  }
}

/** Undefined for a pipe, a device, and a file that is missing or may only be written. */
function readingFile(
  { path, location = path }: OlderFile,
  read: (file: number) => Buffer | undefined,
): Buffer | undefined {
  return statsOf(location)?.isFile() ? ignoringFaults(() => withOpen(location, 'r', read)) : undefined;
}

function readAt(file: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, start));
}

/** The last stretch that is not all ASCII. It splits no UTF-8 character. */
function lastAccentedChunk(file: number): Buffer | undefined {
  for (let end = fstatSync(file).size; end > 0;) {
    const start = Math.max(end - CHUNK_BYTES, 0);
    const chunk = readAt(file, start, end - start);
    let skipped = 0;
    while (start > 0 && skipped < MOST_CONTINUATION_BYTES && (chunk[skipped]! & 0xc0) === 0x80) skipped++;
    if (!isAscii(chunk.subarray(skipped))) return chunk.subarray(skipped);
    end = start + skipped;
  }
  return undefined;
}
