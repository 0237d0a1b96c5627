// The one place where a saved text file (program, include, ini or argument file) becomes text.
import { isUtf8 } from 'node:buffer';
import { errorAt, SqrError, warningAt, type Diagnostic, type Message, type Place } from '../messages/diagnostic';
import { encodingMessages } from '../messages/encodings';
import { sourceMessages } from '../messages/source';
import { encodingNamed, findEncoding, isSameEncoding } from '../values/encodings';
import { legacyEncoding } from '../values/system-encoding';
import { isMostlyUtf8, looksForeign, markedEncoding, markOf, sniffUtf16, UTF8_SEQUENCE } from './guessing';

export interface DecodedText {
  /** With no byte-order mark and no final Ctrl-Z. Line ends are as they were saved. */
  readonly text: string;
  /** `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, or another name that `findEncoding` knows. */
  readonly encoding: string;
  readonly bom: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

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

/** UTF-8 with some stray bytes, which are taken for Windows-1252. */
function decodeMixed(line: string): string {
  const decode = (bytes: string, encoding: string): string => decodeAs(Buffer.from(bytes, 'latin1'), encoding);
  if (isUtf8(Buffer.from(line, 'latin1'))) return decode(line, 'utf-8');
  if (!isMostlyUtf8(line)) return decode(line, 'windows-1252');
  const pieces = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');
  return line.replace(pieces, (piece) => decode(piece, piece.length > 1 ? 'utf-8' : 'windows-1252'));
}

/** A file that is not UTF-8 is in the system's code page or Windows-1252, unless two editors have each saved some of it. */
function decodeLegacy(bytes: Buffer, file: string, diagnostics: Diagnostic[]): { text: string; encoding: string } {
  const system = legacyEncoding(process.env);
  if (!isSameEncoding(system, encodingNamed('CP1252')) && !isMostlyUtf8(bytes.toString('latin1'))) {
    const text = decodeStrictly(bytes, system.name);
    if (text !== undefined) return { text, encoding: system.name.toLowerCase() };
  }
  const lines = linesOf(bytes);
  const warnAtFirst = (isOdd: (line: string) => boolean, what: Message): void => {
    const line = lines.findIndex(isOdd) + 1;
    if (line > 0) diagnostics.push(warningAt({ file, line, column: 1, length: 1 }, what));
  };
  if (lines.some(isMostlyUtf8)) {
    warnAtFirst((line) => !isUtf8(Buffer.from(line, 'latin1')), sourceMessages.mixedEncodings());
    return { text: lines.map(decodeMixed).join(''), encoding: 'utf-8' };
  }
  warnAtFirst(looksForeign, encodingMessages.doubtfulSource());
  return { text: decodeKnown(bytes, 'windows-1252', file, diagnostics), encoding: 'windows-1252' };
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
  const whole = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const marked = markedEncoding(whole);
  const mark = marked?.name.toLowerCase();
  const bytes = whole.subarray(marked ? markOf(marked).length : 0);
  let known = mark ?? sniffUtf16(bytes)?.name.toLowerCase();
  if (declaredEncoding) {
    const start = { file, line: 1, column: 1, length: 1 };
    const declared = resolveDeclared(declaredEncoding, known);
    if (!declared) diagnostics.push(errorAt(start, sourceMessages.unknownEncoding(declaredEncoding)));
    else if (mark && mark !== declared) {
      diagnostics.push(warningAt(start, sourceMessages.markDisagrees(mark, declaredEncoding)));
    }
    known = declared ?? known;
  }
  known ??= isUtf8(bytes) ? 'utf-8' : undefined;
  const { text, encoding } = known
    ? { text: decodeKnown(bytes, known, file, diagnostics), encoding: known }
    : decodeLegacy(bytes, file, diagnostics);
  return { text: withoutEndMark(text), encoding, bom: mark === encoding, diagnostics };
}
