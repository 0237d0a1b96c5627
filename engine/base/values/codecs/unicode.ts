import { cannotDecode, decodeAll, NO_MARK, type Decoder, type Encoding } from './encoding';

export function strictDecoder(label: string, name: string): Decoder {
  const decoder = new TextDecoder(label, { fatal: true });
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw cannotDecode(name);
    }
  };
  return { write: decode, end: () => decode() };
}

export function utf8(name: string, isMarked: boolean): Encoding {
  const whole = new TextDecoder('utf-8', { fatal: true });
  return {
    name,
    bytesPerUnit: 1,
    byteOrderMark: isMarked ? Buffer.from('\ufeff') : NO_MARK,
    decode(bytes) {
      try {
        return whole.decode(bytes);
      } catch {
        throw cannotDecode(name);
      }
    },
    decoder: () => strictDecoder('utf-8', name),
    encode: (text) => Buffer.from(text),
    byteLength: (text) => Buffer.byteLength(text),
  };
}

/** A byte-order mark in the data outranks `order`. */
function utf16Decoder(name: string, order: 'le' | 'be'): Decoder {
  let decoder: Decoder | undefined;
  let head = Buffer.alloc(0);
  return {
    write(bytes) {
      if (decoder) return decoder.write(bytes);
      head = Buffer.concat([head, bytes]);
      if (head.length < 2) return '';
      const mark = head.readUint16BE();
      decoder = strictDecoder(`utf-16${mark === 0xfeff ? 'be' : mark === 0xfffe ? 'le' : order}`, name);
      return decoder.write(head);
    },
    end() {
      if (!decoder && head.length > 0) throw cannotDecode(name);
      return decoder?.end() ?? '';
    },
  };
}

export function utf16(name: string, order: 'le' | 'be', isMarked: boolean): Encoding {
  const encode = (text: string): Buffer =>
    order === 'le' ? Buffer.from(text, 'utf16le') : Buffer.from(text, 'utf16le').swap16();
  return {
    name,
    bytesPerUnit: 2,
    byteOrderMark: isMarked ? encode('\ufeff') : NO_MARK,
    decode: (bytes) => decodeAll(utf16Decoder(name, order), bytes),
    decoder: () => utf16Decoder(name, order),
    encode,
    byteLength: (text) => 2 * text.length,
  };
}
