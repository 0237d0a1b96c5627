import { describe, expect, it } from 'vitest';
import { encodingNamed, findEncoding } from '../../../../engine/base/values/encodings';

describe('encodings', () => {
  it.each([
    ['utf-8', 'é😀', 'c3a9f09f9880'],
    ['ASCII', 'aé', '61e9'],
    ['ISOLatin1', 'é', 'e9'],
    ['ANSI', '€\x81', '8081'],
    ['UCS-2', 'aé', '6100e900'],
    ['UTF-16BE', 'a😀', '0061d83dde00'],
    ['Shift-JIS', '日?ｱ', '93fa3fb1'],
    ['JEUC', '日', 'c6fc'],
    ['Big5', '中', 'a4a4'],
    ['GB18030', '😀', '9439fc36'],
    ['EUC-KR', '한', 'c7d1'],
    ['Greek', 'α', 'e1'],
    ['ISO-8859-15', '€', 'a4'],
    ['Windows-1251', 'я', 'ff'],
    ['KOI8-R', 'я', 'd1'],
    ['Roman8', 'é', 'c5'],
    ['CP10029', 'ł', 'b8'],
    ['EBCDIC', 'Aa0 [', 'c181f040ba'],
    ['CP500', '[', '4a'],
    ['IBM-1047', '[', 'ad'],
    ['EBCDIK290', 'ｱa', '8162'],
    ['EBCDIK1027', 'ｱa', '5981'],
  ])('%s writes and reads %s', (name, text, hex) => {
    const encoding = encodingNamed(name);
    const bytes = Buffer.from(hex, 'hex');
    expect([encoding.encode(text).toString('hex'), encoding.byteLength(text)]).toEqual([hex, bytes.length]);
    expect(encoding.decode(bytes)).toBe(text);
    for (let cut = 0; cut < bytes.length; cut++) {
      const decoder = encoding.decoder();
      expect(decoder.write(bytes.subarray(0, cut)) + decoder.write(bytes.subarray(cut)) + decoder.end()).toBe(text);
    }
  });

  it.each(['ISO-8859-1', 'CP1252', 'EBCDIC', 'SJIS', 'ISO-8859-2'])(
    '%s names a character that does not fit',
    (name) => {
      expect(() => encodingNamed(name).encode('a?😀')).toThrow(`'😀' (U+1F600) cannot be written in ${name}`);
    },
  );

  it.each([
    ['UTF-8', 'e941'],
    ['UTF-8', 'c3'],
    ['UCS-2', '61'],
    ['SJIS', '93'],
    ['EBCDIK290', '57'],
  ])('%s refuses the bytes %s', (name, hex) => {
    expect(() => encodingNamed(name).decode(Buffer.from(hex, 'hex'))).toThrow(`not valid ${name}`);
  });

  it('follows and drops a byte-order mark, and offers one where it belongs', () => {
    expect(encodingNamed('UCS-2').decode(Buffer.from('feff0061', 'hex'))).toBe('a');
    expect(encodingNamed('UTF8').decode(Buffer.from('efbbbf61', 'hex'))).toBe('a');
    const marks = ['UCS-2', 'UTF8BOM', 'UTF-8'].map((name) =>
      Buffer.from(encodingNamed(name).byteOrderMark).toString('hex'),
    );
    expect(marks).toEqual(['fffe', 'efbbbf', '']);
  });

  it.each(['', 'Klingon', 'base64', 'UTF-32', 'constructor'])('does not know "%s"', (name) => {
    expect(findEncoding(name)).toBeUndefined();
    expect(() => encodingNamed(name)).toThrow('is not known');
  });
});
