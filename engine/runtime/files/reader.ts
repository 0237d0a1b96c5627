import { isUtf8 } from 'node:buffer';
import type { FileSpace } from '../../base/files/file-space';
import { SqrError } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';
import { sliceCharacters, trimRight } from '../../base/values/characters';
import { ByteSource } from './byte-source';
import { checkBinary, checkedLength, MAX_RECORD_LENGTH, type RecordFormat } from './record-format';
import { RecordDecoder } from './text-decoder';

const CTRL_Z = '\x1a';
const MOST_BYTES_PER_CHARACTER = 4;

/** A file open for READ. `next` takes a record, and the field methods then cut it up from the left. */
export class RecordReader {
  private readonly source: ByteSource;
  private readonly decoder: RecordDecoder;
  private readonly lineFeed: Buffer;
  private readonly carriageReturn: Buffer;
  /** A lone CR ends lines only in a file that has no LF; elsewhere it is data. */
  private lineEnd: Buffer | undefined;
  private line = 0;
  private record = '';
  /** The record, when the READ has binary fields. */
  private bytes: Buffer | undefined;
  private offset = 0;

  constructor(
    readonly format: RecordFormat,
    space: FileSpace,
  ) {
    this.source = new ByteSource(format.path, space);
    this.decoder = new RecordDecoder(this.source, format);
    this.lineFeed = this.decoder.encode('\n');
    this.carriageReturn = this.decoder.encode('\r');
  }

  /** False at the end of the file. */
  next(binary: boolean): boolean {
    const { type, length } = this.format;
    this.line++;
    this.offset = 0;
    this.bytes = undefined;
    if (binary && type !== 'vary') return this.nextBytes();
    const record = type === 'fixed_nolf' ? this.nextCharacters() : this.nextLine();
    if (record === undefined) return false;
    if (type === 'fixed' && record.length > length && /[^ ]/.test(sliceCharacters(record, length, record.length))) {
      throw new SqrError(fileMessages.longFixedLine(this.format.path, this.line, length));
    }
    this.record = record.length > length ? sliceCharacters(record, 0, length) : record;
    return true;
  }

  text(length: number): string {
    const { bytes, offset } = this;
    const count = checkedLength(length) * (bytes ? this.lineFeed.length : 1);
    this.offset += count;
    if (!bytes) return trimRight(sliceCharacters(this.record, offset, count), ' ');
    const end = Math.min(offset + count, bytes.length);
    return offset < end ? trimRight(this.decoder.decode(bytes, offset, end, this.line), ' ') : '';
  }

  /** Little-endian; signed unless it is a single byte. */
  integer(length: number): number {
    checkBinary(this.format, length);
    const { bytes, offset } = this;
    this.offset += length;
    if (this.offset > bytes!.length) throw new SqrError(fileMessages.shortRecord(this.format.path, this.line));
    return length === 1 ? bytes![offset]! : bytes!.readIntLE(offset, length);
  }

  close(): void {
    this.source.close();
  }

  private nextBytes(): boolean {
    const { source, format } = this;
    this.bytes = Buffer.from(source.peek(Math.min(format.length * this.lineFeed.length, MAX_RECORD_LENGTH)));
    source.at += this.bytes.length;
    if (format.type === 'fixed') for (const end of [this.carriageReturn, this.lineFeed]) source.skip(end);
    return this.bytes.length > 0;
  }

  private nextCharacters(): string | undefined {
    const { source, decoder } = this;
    const length = Math.min(this.format.length, MAX_RECORD_LENGTH);
    const bytes = source.peek(length * MOST_BYTES_PER_CHARACTER);
    const asUtf8 = utf8Length(bytes, length);
    const isInUtf8 = decoder.encoding ? decoder.encoding.name === 'UTF-8' : isUtf8(bytes.subarray(0, asUtf8));
    const end = isInUtf8 ? asUtf8 : Math.min(length * this.lineFeed.length, bytes.length);
    const record = decoder.decode(bytes, 0, end, this.line);
    source.at += end;
    // An editor's last line end or Ctrl-Z is no record.
    return end === 0 || (record.length < length && /^[\r\n\x1a]*$/.test(record)) ? undefined : record;
  }

  private nextLine(): string | undefined {
    const { source } = this;
    const end = this.findLineEnd();
    const text = this.decoder.decode(source.view, source.at, end < 0 ? source.view.length : end, this.line);
    source.at = end < 0 ? source.view.length : end + this.lineEnd!.length;
    if (end < 0 && (text === '' || text === CTRL_Z)) return undefined;
    const line = text.endsWith('\r') || (end < 0 && text.endsWith(CTRL_Z)) ? text.slice(0, -1) : text;
    return line === CTRL_Z && source.peek(1).length === 0 ? undefined : line;
  }

  /** The offset in the source's view, or -1 when the rest of the file has none. */
  private findLineEnd(): number {
    const { source } = this;
    for (let more = true; ; more = source.readMore()) {
      if (!this.lineEnd) this.chooseLineEnd(more);
      const end = this.lineEnd ? this.indexOf(this.lineEnd) : -1;
      if (end >= 0 || !more) return end;
      if (source.available > MAX_RECORD_LENGTH) {
        throw new SqrError(fileMessages.lineTooLong(this.format.path, this.line, MAX_RECORD_LENGTH));
      }
    }
  }

  private chooseLineEnd(more: boolean): void {
    const carriageReturn = this.indexOf(this.carriageReturn);
    const mayPrecedeLineFeed = more && carriageReturn + this.carriageReturn.length === this.source.view.length;
    if (this.indexOf(this.lineFeed) >= 0) this.lineEnd = this.lineFeed;
    else if (carriageReturn >= 0 && !mayPrecedeLineFeed) this.lineEnd = this.carriageReturn;
  }

  /** Finds whole characters only. */
  private indexOf(character: Buffer): number {
    const { view, at } = this.source;
    if (character.length === 1) return view.indexOf(character[0]!, at);
    let found = view.indexOf(character, at);
    while (found >= 0 && (found - at) % character.length !== 0) found = view.indexOf(character, found + 1);
    return found;
  }
}

/** The bytes that the first so many characters take, if they are UTF-8. */
function utf8Length(bytes: Buffer, characters: number): number {
  let end = 0;
  for (let seen = 0; end < bytes.length; end++) {
    const startsCharacter = (bytes[end]! & 0xc0) !== 0x80;
    if (startsCharacter && ++seen > characters) break;
  }
  return end;
}
