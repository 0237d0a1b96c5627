import { characterCount } from '../characters';
import { asBuffer, cannotDecode, cannotEncode, NO_MARK, type Encoding } from './encoding';

const UNASSIGNED = '\ufffd';

function singleByte(name: string, decode: Encoding['decode'], encode: Encoding['encode']): Encoding {
  return {
    name,
    bytesPerUnit: 1,
    byteOrderMark: NO_MARK,
    decode,
    decoder: () => ({ write: decode, end: () => '' }),
    encode,
    byteLength: characterCount,
  };
}

export function latin1(name: string): Encoding {
  return singleByte(
    name,
    (bytes) => asBuffer(bytes).toString('latin1'),
    (text) => {
      const misfit = /[^\0-\xff]/u.exec(text);
      if (misfit) throw cannotEncode(misfit[0], name);
      return Buffer.from(text, 'latin1');
    },
  );
}

/** `table` has the character of each of the 256 bytes. */
export function codePage(name: string, table: string): Encoding {
  const byteOf = new Int16Array(0x10000).fill(-1);
  for (let byte = table.length - 1; byte >= 0; byte--)
    if (table[byte] !== UNASSIGNED) byteOf[table.charCodeAt(byte)] = byte;

  const decode = (bytes: Uint8Array): string => {
    const units = Buffer.allocUnsafe(2 * bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      const code = table.charCodeAt(bytes[at]!);
      units[2 * at] = code;
      units[2 * at + 1] = code >> 8;
    }
    const text = units.toString('utf16le');
    if (text.includes(UNASSIGNED)) throw cannotDecode(name);
    return text;
  };
  const encode = (text: string): Buffer => {
    const bytes = Buffer.allocUnsafe(text.length);
    for (let at = 0; at < text.length; at++) {
      const byte = byteOf[text.charCodeAt(at)]!;
      if (byte < 0) throw cannotEncode(String.fromCodePoint(text.codePointAt(at)!), name);
      bytes[at] = byte;
    }
    return bytes;
  };
  return singleByte(name, decode, encode);
}
