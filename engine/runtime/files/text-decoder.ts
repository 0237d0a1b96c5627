import { isUtf8 } from 'node:buffer';
import { looksForeign, markedEncoding, markOf, sniffUtf16 } from '../../base/files/guessing';
import { SqrError } from '../../base/messages/diagnostic';
import { encodingMessages } from '../../base/messages/encodings';
import { fileMessages } from '../../base/messages/runtime';
import { encodingNamed, type Encoding } from '../../base/values/encodings';
import { legacyEncoding } from '../../base/values/system-encoding';
import type { ByteSource } from './byte-source';
import type { RecordFormat } from './record-format';

const SNIFFED_BYTES = 1024;
const LONGEST_MARK = 3;

/** Takes any byte-order mark. A declared encoding wins, but UCS-2 leaves the order of its bytes to the mark. */
function startOf(source: ByteSource, { encoding: declared, type }: RecordFormat): Encoding | undefined {
  const marked = markedEncoding(source.peek(LONGEST_MARK));
  const fitsMark = marked?.name === 'UTF-8' ? declared?.name === 'UTF-8' : declared?.bytesPerUnit === 2;
  if (marked && (!declared || fitsMark)) {
    source.skip(markOf(marked));
    return marked;
  }
  // Fixed records may hold binary numbers, whose zero bytes would look like UTF-16.
  return declared ?? (type === 'vary' ? sniffUtf16(source.peek(SNIFFED_BYTES)) : undefined);
}

/** Decodes a data file's records. With no encoding declared or marked, its first accented line decides. */
export class RecordDecoder {
  /** Undefined while only ASCII has been seen. */
  encoding: Encoding | undefined;
  private readonly isGuessed: boolean;

  constructor(
    source: ByteSource,
    private readonly format: RecordFormat,
  ) {
    this.encoding = startOf(source, format);
    this.isGuessed = this.encoding === undefined;
  }

  encode(text: string): Buffer {
    return this.encoding?.encode(text) ?? Buffer.from(text);
  }

  decode(bytes: Buffer, start: number, end: number, line: number): string {
    if (this.isGuessed || this.encoding!.name === 'UTF-8') {
      const text = bytes.toString('utf8', start, end);
      if (text.length === end - start && !text.includes('\ufffd')) return text;
    }
    const record = bytes.subarray(start, end);
    if (this.isGuessed) this.guess(record, line);
    try {
      return this.encoding!.decode(record);
    } catch {
      throw new SqrError(fileMessages.wrongEncoding(this.format.path, line, this.encoding!.name));
    }
  }

  private guess(record: Buffer, line: number): void {
    const { path, settings, warn } = this.format;
    const found = isUtf8(record) ? encodingNamed('UTF-8') : legacyEncoding(settings.environment);
    this.encoding ??= found;
    if (this.encoding !== found) throw new SqrError(fileMessages.mixedEncoding(path, line));
    if (found.name === 'CP1252' && looksForeign(record.toString('latin1')))
      warn(encodingMessages.doubtfulData(path, line));
  }
}
