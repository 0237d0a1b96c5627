// The one place where a saved text file (program, include, ini or argument file) becomes text.
import { isUtf8 } from 'node:buffer';
import { errorAt, SqrError, warningAt, type Diagnostic, type Place } from '../messages/diagnostic';
import { sourceMessages } from '../messages/source';
import { findEncoding } from '../values/encodings';

export interface DecodedText {
  /** With no byte-order mark and no final Ctrl-Z. Line ends are as they were saved. */
  readonly text: string;
  /** `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, or another declared name that `findEncoding` knows. */
  readonly encoding: string;
  readonly bom: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

const byteOrderMarks = [
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];

const SNIFFED_BYTES = 4096;

/** Splits at LF, CR LF or CR. A final line end starts no further line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r{0,2}\n|\r/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** What stands for bytes that are not text in their encoding. */
export const DAMAGED = '\ufffd';

function decodeStrictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return findEncoding(encoding)?.decode(bytes);
  } catch (error) {
    if (error instanceof SqrError) return undefined;
    throw error;
  }
}

const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').split(/(?<=\n|\r(?!\n))/);

/** Never fails: a fault in a comment must not make the whole file unreadable. */
function decodeAs(bytes: Buffer, encoding: string): string {
  if (/^utf-(8|16[lb]e)$/.test(encoding)) return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const decodeLine = (line: string): string =>
    (/[\x80-\xff]/.test(line) && decodeStrictly(Buffer.from(line, 'latin1'), encoding)) ||
    line.replace(/[\x80-\xff]/g, DAMAGED);
  return decodeStrictly(bytes, encoding) ?? linesOf(bytes).map(decodeLine).join('');
}

/** Text in a Latin script has a zero byte in most of its UTF-16 characters, and none in other encodings. */
export function sniffUtf16(bytes: Buffer): string | undefined {
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (odd > length / 4 && even < odd / 4) return 'utf-16le';
  return even > length / 4 && odd < even / 4 ? 'utf-16be' : undefined;
}

function placeOf(file: string, text: string, offset: number): Place {
  const lines = splitLines(text.slice(0, offset + 1));
  return { file, line: lines.length, column: lines.at(-1)?.length ?? 1, length: 1 };
}

function decodeKnown(bytes: Buffer, encoding: string, file: string, diagnostics: Diagnostic[]): string {
  const text = decodeAs(bytes, encoding);
  const damaged = encoding === 'utf-8' && isUtf8(bytes) ? -1 : text.indexOf(DAMAGED);
  if (damaged >= 0) diagnostics.push(warningAt(placeOf(file, text, damaged), sourceMessages.notInEncoding(encoding)));
  return text;
}

/** A file that is not UTF-8 is Windows-1252, unless two editors have each saved some of its lines their own way. */
function decodeLegacy(bytes: Buffer, file: string, diagnostics: Diagnostic[]): { text: string; encoding: string } {
  const lines = linesOf(bytes);
  const isLegacy = (line: string): boolean => !isUtf8(Buffer.from(line, 'latin1'));
  if (!lines.some((line) => /[\x80-\xff]/.test(line) && !isLegacy(line))) {
    return { text: decodeKnown(bytes, 'windows-1252', file, diagnostics), encoding: 'windows-1252' };
  }
  const place = { file, line: lines.findIndex(isLegacy) + 1, column: 1, length: 1 };
  diagnostics.push(warningAt(place, sourceMessages.mixedEncodings()));
  const decodeLine = (line: string): string =>
    decodeAs(Buffer.from(line, 'latin1'), isLegacy(line) ? 'windows-1252' : 'utf-8');
  return { text: lines.map(decodeLine).join(''), encoding: 'utf-8' };
}

function resolveDeclared(declared: string, found: string | undefined): string | undefined {
  const encoding = findEncoding(declared);
  if (!encoding) return undefined;
  if (encoding.bytesPerUnit === 1) return encoding.name.toLowerCase();
  const leavesOrderOpen = encoding.byteOrderMark.length > 0;
  if (leavesOrderOpen && found?.startsWith('utf-16')) return found;
  return encoding.encode('a')[0] === 0 ? 'utf-16be' : 'utf-16le';
}

/** Old editors end a file with Ctrl-Z, or pad it with several. */
function withoutEndMark(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && '\x1a\r\n'.includes(text[at]!); at--) if (text[at] === '\x1a') end = at;
  return text.slice(0, end);
}

/** A declared encoding wins; then a byte-order mark; then what the bytes themselves show. */
export function decodeText(data: Uint8Array, file: string, declaredEncoding?: string): DecodedText {
  const diagnostics: Diagnostic[] = [];
  const mark = byteOrderMarks.find(({ bytes }) => bytes.every((byte, at) => data[at] === byte));
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength).subarray(mark?.bytes.length ?? 0);
  let known = mark?.encoding ?? sniffUtf16(bytes);
  if (declaredEncoding) {
    const start = { file, line: 1, column: 1, length: 1 };
    const declared = resolveDeclared(declaredEncoding, known);
    if (!declared) diagnostics.push(errorAt(start, sourceMessages.unknownEncoding(declaredEncoding)));
    else if (mark && mark.encoding !== declared) {
      diagnostics.push(warningAt(start, sourceMessages.markDisagrees(mark.encoding, declaredEncoding)));
    }
    known = declared ?? known;
  }
  known ??= isUtf8(bytes) ? 'utf-8' : undefined;
  const { text, encoding } = known
    ? { text: decodeKnown(bytes, known, file, diagnostics), encoding: known }
    : decodeLegacy(bytes, file, diagnostics);
  return { text: withoutEndMark(text), encoding, bom: mark?.encoding === encoding, diagnostics };
}
