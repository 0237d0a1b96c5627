// What bytes show of their encoding. The patterns read text that has one character for each byte.
import { isUtf8 } from 'node:buffer';
import { encodingNamed, type Encoding } from '../values/encodings';

export const SNIFFED_BYTES = 4096;

const MARKED = ['UTF-8', 'UTF-16LE', 'UTF-16BE'];

/** UTF-8 for Latin, Greek and Cyrillic letters, and its longer sequences. Windows-1252 seldom has these by chance. */
export const UTF8_SEQUENCE = /[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** What a Western language hardly has. A rule that is drawn with one repeated character does not count. */
const FOREIGN_SIGNS: readonly RegExp[] = [
  // Words of Cyrillic, Greek, Hebrew or Arabic have no ASCII letter.
  /(?<![A-Za-z\x80-\xff])([\xc0-\xff])(?!\1)[\xc0-\xff](?![A-Za-z])/,
  /([\xc0-\xff])(?!\1)[\xc0-\xff]{2}/,
  // Two characters of Chinese, Korean or EUC Japanese.
  /([\xa1-\xff])(?!\1)[\xa1-\xff]{3}/,
  // Two characters of Shift-JIS, but not a quotation that starts with a word such as "I'm".
  /(?![\x91\x93][A-Za-z]\x92)([\x81-\x9f])(?!\1{3})[\x40-\x7e\x80-\xfc][\x81-\x9f][\x40-\x7e\x80-\xfc]/,
  // Central European letters show as signs within a word.
  /[A-Za-z][\xa3\xa5\xaf\xb3\xb9\xbf][A-Za-z\xc0-\xff]/,
];

/** Whether Windows-1252 is a doubtful guess for these bytes. */
export function looksForeign(bytes: string): boolean {
  return FOREIGN_SIGNS.some((sign) => sign.test(bytes));
}

/** Whether the bytes beyond ASCII are UTF-8, but perhaps for some strays. */
export function isMostlyUtf8(bytes: string): boolean {
  if (!/[\x80-\xff]/.test(bytes)) return false;
  if (isUtf8(Buffer.from(bytes, 'latin1'))) return true;
  const sequences = bytes.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = bytes.replace(UTF8_SEQUENCE, '').match(/[\x80-\xff]/g)?.length ?? 0;
  return sequences >= strays;
}

/** The encoding whose byte-order mark the bytes start with. */
export function markedEncoding(bytes: Buffer): Encoding | undefined {
  return MARKED.map(encodingNamed).find((encoding) => {
    const mark = markOf(encoding);
    return mark.equals(bytes.subarray(0, mark.length));
  });
}

export function markOf(encoding: Encoding): Buffer {
  return encoding.encode('\ufeff');
}

/** Text in a Latin script has a zero byte in most of its UTF-16 characters, and none in other encodings. */
export function sniffUtf16(bytes: Buffer): Encoding | undefined {
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (odd > length / 4 && even < odd / 4) return encodingNamed('UTF-16LE');
  return even > length / 4 && odd < even / 4 ? encodingNamed('UTF-16BE') : undefined;
}
