import type iconvLite from 'iconv-lite';
import { loadPackage } from '../../package';
import { asBuffer, cannotDecode, cannotEncode, decodeAll, NO_MARK, type Decoder, type Encoding } from './encoding';
import { strictDecoder } from './unicode';

const QUESTION_MARK = 0x3f;
/** The library knows these, but they are not character sets whose lines end in one byte. */
const NOT_OFFERED = /^(base64|hex|binary|utf|ucs|cesu|unicode)/;

/** `label` is the library's name for it. */
export function iconvEncoding(name: string, label: string): Encoding | undefined {
  const iconv = loadPackage<typeof iconvLite>('iconv-lite');
  if (NOT_OFFERED.test(label) || !iconv.encodingExists(label)) return undefined;

  const checked = (text: string): string => {
    if (text.includes('\ufffd')) throw cannotDecode(name);
    return text;
  };
  const decoder = (): Decoder => {
    // The library loses a four-byte character that straddles two writes.
    if (label === 'gb18030') return strictDecoder(label, name);
    const stream = iconv.getDecoder(label);
    return { write: (bytes) => checked(stream.write(asBuffer(bytes))), end: () => checked(stream.end() ?? '') };
  };
  // The library writes a question mark for what does not fit.
  const isMisfit = (character: string): boolean =>
    character === '\ufffd' || iconv.encode(character, label)[0] === QUESTION_MARK;
  const encode = (text: string): Buffer => {
    const bytes = iconv.encode(text, label);
    const isSuspect = bytes.includes(QUESTION_MARK) || text.includes('\ufffd');
    const misfit = isSuspect ? [...new Set(text.match(/[^\0-\x7f]/gu))].find(isMisfit) : undefined;
    if (misfit) throw cannotEncode(misfit, name);
    return bytes;
  };
  return {
    name,
    bytesPerUnit: 1,
    byteOrderMark: NO_MARK,
    decode: (bytes) => decodeAll(decoder(), bytes),
    decoder,
    encode,
    byteLength: (text) => iconv.encode(text, label).length,
  };
}
