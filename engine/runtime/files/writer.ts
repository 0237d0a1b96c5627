import { closeSync } from 'node:fs';
import { EOL } from 'node:os';
import { FileEncoding } from '../../base/files/file-encoding';
import type { FileSpace } from '../../base/files/file-space';
import { openFile, statsOfOpen, syncToDisk, writeAll } from '../../base/files/system-calls';
import { SqrError } from '../../base/messages/diagnostic';
import { encodingMessages } from '../../base/messages/encodings';
import { fileMessages } from '../../base/messages/runtime';
import { characterCount } from '../../base/values/characters';
import { keepsAscii, type Encoding } from '../../base/values/encodings';
import type { OutputEncoder } from '../../base/values/output-encoder';
import { attempt, type FileError } from './faults';
import { checkBinary, type RecordFormat } from './record-format';

const BUFFER_BYTES = 1 << 16;
const LAST_ASCII = 0x7f;

export interface BinaryField {
  readonly value: number;
  readonly bytes: number;
}

/** A file open for WRITE. It is written in place, since the program may hand it to another while it runs. */
export class RecordWriter {
  private readonly descriptor: number;
  private readonly choice: FileEncoding;
  private readonly lineEnd: string;
  /** ASCII text in variable records can go straight to the buffer. */
  private readonly copiesAscii: boolean;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private used = 0;
  /** All that was sent is on the disk. Opening has changed the file already. */
  isSynced = false;
  /** Records were lost, so the file must not close as if it were whole. */
  private fault: FileError | undefined;

  constructor(
    readonly format: RecordFormat,
    append: boolean,
    space: FileSpace,
  ) {
    const older = append
      ? { path: format.path, location: space.toRead(format.path), mayBeBinary: format.type !== 'vary' }
      : undefined;
    this.choice = new FileEncoding(format.settings, format.encoding, older, format.warn);
    this.copiesAscii = format.type === 'vary' && keepsAscii(this.encoding);
    this.lineEnd = format.type === 'fixed_nolf' ? '' : EOL;
    const location = attempt('open', format.path, () => space.toWrite(format.path, append, format));
    this.descriptor = attempt('open', format.path, () => openFile(location, append ? 'a' : 'w'));
    if (!statsOfOpen(this.descriptor)?.size) this.addBytes(this.encoding.byteOrderMark);
  }

  write(fields: readonly string[]): void {
    if (this.copiesAscii && this.copyAscii(fields)) return;
    const record = fields.join('');
    const line = record + this.padding(characterCount(record)) + this.lineEnd;
    const bytes = this.encode(line, this.choice.encoderFor(record));
    if (this.format.type !== 'vary') this.checkFixedSize(bytes.length);
    this.addBytes(bytes);
  }

  /** Numbers are little-endian integers. */
  writeMixed(fields: readonly (string | BinaryField)[]): void {
    const pieces = fields.map((field) => (typeof field === 'string' ? this.encode(field) : this.binary(field)));
    const record = Buffer.concat(pieces);
    const padding = this.padding(record.length / this.encoding.bytesPerUnit);
    this.addBytes(Buffer.concat([record, this.encode(padding + this.lineEnd)]));
  }

  flush(): void {
    const waiting = this.buffer.subarray(0, this.used);
    this.used = 0;
    this.send(waiting);
  }

  sync(): void {
    this.flush();
    if (this.isSynced) return;
    try {
      attempt('write', this.format.path, () => syncToDisk(this.descriptor));
    } catch (error) {
      this.fault = error as FileError;
      throw error;
    }
    this.isSynced = true;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      attempt('close', this.format.path, () => closeSync(this.descriptor));
    }
  }

  private get encoding(): Encoding {
    return this.choice.encoder.encoding;
  }

  /** A record's length counts characters, but the program that reads it may count bytes. */
  private checkFixedSize(bytesWithLineEnd: number): void {
    const { name, bytesPerUnit } = this.encoding;
    const { path, length, warn } = this.format;
    const bytes = bytesWithLineEnd - this.lineEnd.length * bytesPerUnit;
    const wanted = length * bytesPerUnit;
    if (bytes > wanted) warn(encodingMessages.recordHasMoreBytes(path, bytes, wanted, name));
  }

  private padding(used: number): string {
    const { type, length, path } = this.format;
    if (used > length) throw new SqrError(fileMessages.recordTooLong(path, used, length));
    return type === 'vary' || length === Infinity ? '' : ' '.repeat(length - used);
  }

  private encode(text: string, encoder: OutputEncoder = this.choice.encoder): Buffer {
    try {
      return encoder.encode(text, this.format.warn);
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      throw new SqrError(fileMessages.inFile(error.diagnostic, this.format.path));
    }
  }

  private binary({ value, bytes }: BinaryField): Buffer {
    checkBinary(this.format, bytes);
    const whole = Math.trunc(value);
    const range = 2 ** (8 * bytes);
    if (whole >= range || whole < -range / 2) throw new SqrError(fileMessages.binaryOverflow(whole, bytes));
    const buffer = Buffer.alloc(bytes);
    buffer.writeUIntLE(whole < 0 ? whole + range : whole, 0, bytes);
    return buffer;
  }

  /** False, with nothing written, for a record that is not ASCII or does not fit. */
  private copyAscii(fields: readonly string[]): boolean {
    const { buffer, lineEnd } = this;
    const limit = Math.min(this.used + this.format.length, BUFFER_BYTES - lineEnd.length);
    let at = this.used;
    for (const field of fields) {
      if (at + field.length > limit) return false;
      for (let index = 0; index < field.length; index++) {
        const code = field.charCodeAt(index);
        if (code > LAST_ASCII) return false;
        buffer[at++] = code;
      }
    }
    for (let index = 0; index < lineEnd.length; index++) buffer[at++] = lineEnd.charCodeAt(index);
    this.used = at;
    return true;
  }

  private addBytes(bytes: Uint8Array): void {
    if (this.used + bytes.length > BUFFER_BYTES) this.flush();
    if (bytes.length > BUFFER_BYTES) return this.send(bytes);
    this.buffer.set(bytes, this.used);
    this.used += bytes.length;
  }

  private send(bytes: Uint8Array): void {
    if (this.fault) throw this.fault;
    if (bytes.length > 0) this.isSynced = false;
    try {
      attempt('write', this.format.path, () => writeAll(this.descriptor, bytes));
    } catch (error) {
      throw (this.fault = error as FileError);
    }
  }
}
