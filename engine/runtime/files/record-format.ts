import type { RecordShape } from '../../base/files/file-space';
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';
import type { Settings } from '../../base/settings/settings';
import { characterCount, sliceCharacters } from '../../base/values/characters';
import type { Encoding } from '../../base/values/encodings';

/** Characters of a record or field, and bytes of a line. */
export const MAX_RECORD_LENGTH = 100_000_000;

/** How OPEN describes a file. */
export interface RecordFormat extends RecordShape {
  readonly path: string;
  readonly encoding: Encoding | undefined;
  /** The run's, which decide the encoding then. */
  readonly settings: Settings;
  readonly warn: (what: Message) => void;
}

export function checkedLength(length: number): number {
  if (length > -1 && length <= MAX_RECORD_LENGTH) return Math.trunc(length);
  throw new SqrError(fileMessages.badLength(length, MAX_RECORD_LENGTH));
}

/** `:length` in WRITE cuts or pads. */
export function fitField(text: string, length: number): string {
  const wanted = checkedLength(length);
  const count = characterCount(text);
  return count > wanted ? sliceCharacters(text, 0, wanted) : text + ' '.repeat(wanted - count);
}

export function checkBinary({ type, path }: RecordFormat, bytes: number): void {
  if (bytes !== 1 && bytes !== 2 && bytes !== 4) throw new SqrError(fileMessages.binaryLength());
  if (type === 'vary') throw new SqrError(fileMessages.binaryInText(path));
}
