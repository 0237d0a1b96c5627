// Between a file's bytes and the editor's text, whose lines always end in LF. What was not edited is written back as it was.
import type * as Iconv from 'iconv-lite';
import { decodeText, loadPackage } from '../../../engine/base';
import type { TextFormat, Unwritable } from '../contract/documents';

/** As the compiler reads them, so that both count the same lines. */
const LINE_END = /\r*\n|\r/g;

const iconv = (): typeof Iconv => loadPackage<typeof Iconv>('iconv-lite');

const encode = (text: string, { encoding }: Pick<TextFormat, 'encoding'>): Buffer => iconv().encode(text, encoding);

function commonestLineEnd(text: string, otherwise: TextFormat['lineEnd']): TextFormat['lineEnd'] {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n|\n|\r/g)) counts[end as TextFormat['lineEnd']]++;
  return (['\r\n', '\n', '\r'] as const).reduce((best, end) => (counts[end] > counts[best] ? end : best), otherwise);
}

export const newFileFormat: TextFormat = {
  encoding: 'utf-8',
  bom: false,
  lineEnd: process.platform === 'win32' ? '\r\n' : '\n',
};

export interface ReadText {
  readonly text: string;
  readonly format: TextFormat;
  /** With the file's own line ends. */
  readonly original: string;
  /** A final Ctrl-Z, which the editor does not show. */
  readonly ending: string;
  /** False if some bytes mean nothing in the encoding, or the file mixes two, so that saving would change them. */
  readonly faithful: boolean;
}

export function readText(bytes: Buffer, path: string, declaredEncoding?: string): ReadText {
  const { text: original, encoding, bom } = decodeText(bytes, path, declaredEncoding);
  const format = { encoding, bom, lineEnd: commonestLineEnd(original, newFileFormat.lineEnd) };
  const ending = /\x1a[\r\n]{0,2}$/.exec(iconv().decode(bytes, encoding))?.[0] ?? '';
  const faithful = encode((bom ? '\ufeff' : '') + original + ending, format).equals(bytes);
  return { text: original.replace(LINE_END, '\n'), format, original, ending, faithful };
}

/** The compiler reads every file in a declared encoding, so a new one is written in it too. */
export function asDeclared(format: TextFormat, declaredEncoding: string): TextFormat {
  const { encoding } = decodeText(encode('\ufeff', format), '', declaredEncoding);
  return encoding === format.encoding ? format : { ...format, encoding, bom: false };
}

/** In a file with several kinds of line end, each line that is still there keeps its own. */
function withLineEnds(text: string, lineEnd: string, before: ReadText | undefined): string {
  const kept = new Map<string, string[]>();
  const original = before?.format.lineEnd === lineEnd ? before.original : '';
  const lines = original.split(LINE_END);
  for (const [index, end] of [...(original.match(LINE_END) ?? []).entries()].reverse()) {
    const line = lines[index] ?? '';
    if (!kept.get(line)?.push(end)) kept.set(line, [end]);
  }
  let last = '';
  return text.replace(/([^\n]*)\n/g, (_, line: string) => {
    // An LF straight after a CR would be read as one line end with it.
    last = line === '' && last === '\r' ? '\r' : (kept.get(line)?.pop() ?? lineEnd);
    return line + last;
  });
}

function firstDifference(text: string, other: string): Unwritable {
  let at = 0;
  while (at < text.length && text[at] === other[at]) at++;
  const lines = text.slice(0, at).split('\n');
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0xfffd);
  return { kind: 'unwritable', character, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The bytes to save, or the first character that would not be read back from them. `before` is the file as it is. */
export function writeText(
  text: string,
  format: TextFormat,
  before?: ReadText,
  declaredEncoding?: string,
): Buffer | Unwritable {
  const whole = (format.bom ? '\ufeff' : '') + withLineEnds(text, format.lineEnd, before) + (before?.ending ?? '');
  const bytes = encode(whole, format);
  const encoded = iconv().decode(encode(text, format), format.encoding, { stripBOM: false });
  const readBack = encoded === text ? readText(bytes, '', declaredEncoding).text : encoded;
  return readBack === text ? bytes : firstDifference(text, readBack);
}
