import { isUtf8 } from 'node:buffer';
import { sniffUtf16 } from '../../base/files/decode';
import { SqrError } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';
import { encodingNamed, type Encoding } from '../../base/values/encodings';
import type { ByteSource } from './byte-source';
import type { RecordFormat } from './record-format';

const SNIFFED_BYTES = 1024;

/** Takes any byte-order mark. A declared encoding wins, but UCS-2 leaves the order of its bytes to the mark. */
function startOf(source: ByteSource, { encoding: declared, type }: RecordFormat): Encoding | undefined {
  const mayHaveMark = (name: string): boolean =>
    !declared || (name === 'UTF-8' ? declared.name === name : declared.bytesPerUnit === 2);
  for (const encoding of ['UTF-8', 'UTF-16LE', 'UTF-16BE'].filter(mayHaveMark).map(encodingNamed)) {
    if (source.skip(encoding.encode('\ufeff'))) return encoding;
  }
  // Fixed records may hold binary numbers, whose zero bytes would look like UTF-16.
  const sniffed = !declared && type === 'vary' && sniffUtf16(source.peek(SNIFFED_BYTES));
  return sniffed ? encodingNamed(sniffed) : declared;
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
    const found = encodingNamed(isUtf8(record) ? 'UTF-8' : 'CP1252');
    if ((this.encoding ??= found) !== found) throw new SqrError(fileMessages.mixedEncoding(this.format.path, line));
  }
}
