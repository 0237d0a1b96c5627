import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';

/** Turns a stream of bytes into text; a character may straddle two writes. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** Decoding drops a byte-order mark at the start. Bytes that are not text, and characters that do not fit, are errors. */
export interface Encoding {
  readonly name: string;
  /** 2 for UCS-2, else 1. */
  readonly bytesPerUnit: 1 | 2;
  /** What a new file starts with; mostly empty. `encode` never adds it. */
  readonly byteOrderMark: Uint8Array;
  decode(bytes: Uint8Array): string;
  decoder(): Decoder;
  encode(text: string): Buffer;
  /** A character that does not fit counts as its usual substitute, of one byte. */
  byteLength(text: string): number;
}

export const NO_MARK: Uint8Array = new Uint8Array();

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function decodeAll(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.write(bytes) + decoder.end();
}

export function cannotEncode(character: string, name: string): SqrError {
  return new SqrError(valueMessages.cannotEncode(character, name));
}

export function cannotDecode(name: string): SqrError {
  return new SqrError(valueMessages.cannotDecode(name));
}
