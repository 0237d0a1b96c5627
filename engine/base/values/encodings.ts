import { ignoringFaults } from '../ignoring-faults';
import { SqrError } from '../messages/diagnostic';
import { valueMessages } from '../messages/values';
import { remembered } from '../remembered';
import type { Encoding } from './codecs/encoding';
import { iconvEncoding } from './codecs/iconv';
import { codePage, latin1 } from './codecs/single-byte';
import { utf16, utf8 } from './codecs/unicode';
import codePages from './codecs/code-pages.json';

export type { Decoder, Encoding } from './codecs/encoding';

/** Our label for each encoding that has other names, then those names in the form of `simplify`. */
const ALIASES: readonly string[] = [
  'utf8 cp65001 al32utf8',
  'utf8bom',
  'ucs2 utf16 unicode',
  'utf16le ucs2le littleendian cp1200',
  'utf16be ucs2be bigendian cp1201',
  'ascii usascii cp20127',
  'iso88591 latin1 isolatin1 cp28591 cp819',
  'cp1252 ansi',
  'shiftjis sjis cp932',
  'eucjp jeuc eucj',
  'cp37 ebcdic ebcdicus',
  'cp290 ebcdik290 cp20290',
  'cp1027 ebcdik1027',
  'cp273 cp20273',
  'iso88592 isolatin2 cp28592',
  'iso88593 isolatin3 cp28593',
  'iso88594 isolatin4 cp28594',
  'iso88595 isolatincyrillic cp28595',
  'iso88596 isolatinarabic cp28596',
  'iso88597 isolatingreek cp28597',
  'iso88598 isolatinhebrew cp28598',
  'iso88599 isolatin5 cp28599',
  'iso885910 isolatin6',
  'iso885915 isolatin9 cp28605',
  'hproman8 roman8',
  'macroman cp10000',
  'macgreek cp10006',
  'maccyrillic cp10007',
  'maccenteuro cp10029',
  'maciceland cp10079',
  'macturkish cp10081',
  'gb2312 chineseautodetect euccn',
  'euckr ksc5601 ksc56011987 ksc56011992',
  'cp874 thai',
];

const found = new Map<string, Encoding>();

/** Lower case, with no punctuation, and code pages as `cp` and their number. */
function simplify(name: string): string {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, '');
  return plain.replace(/^(?:cp|ibm|windows|ebcdic)0*(?=\d+$)/, 'cp');
}

function labelOf(sqrName: string): string {
  const simple = simplify(sqrName);
  return ALIASES.map((names) => names.split(' ')).find((names) => names.includes(simple))?.[0] ?? simple;
}

function create(sqrName: string): Encoding | undefined {
  const label = labelOf(sqrName);
  const name = sqrName.trim().toUpperCase();
  if (label === 'utf8' || label === 'utf8bom') return utf8('UTF-8', label === 'utf8bom');
  if (label === 'ucs2') return utf16(name, 'le', true);
  if (label === 'utf16le' || label === 'utf16be') return utf16(name, label === 'utf16le' ? 'le' : 'be', false);
  // SQR's ASCII passes the upper 128 bytes through.
  if (label === 'iso88591' || label === 'ascii') return latin1(label === 'ascii' ? 'ASCII' : 'ISO-8859-1');
  if (Object.hasOwn(codePages, label)) return codePage(name, codePages[label as keyof typeof codePages].join(''));
  return label in Object.prototype ? undefined : iconvEncoding(name, label);
}

/** By any of SQR's names, in any case. */
export function findEncoding(sqrName: string): Encoding | undefined {
  const encoding = found.get(sqrName) ?? create(sqrName);
  if (encoding) found.set(sqrName, encoding);
  return encoding;
}

/** As `findEncoding`, but an unknown name is an error. */
export function encodingNamed(sqrName: string): Encoding {
  const encoding = findEncoding(sqrName);
  if (!encoding) throw new SqrError(valueMessages.unknownEncoding(sqrName));
  return encoding;
}

export function isSameEncoding(a: Encoding, b: Encoding): boolean {
  return a === b || labelOf(a.name) === labelOf(b.name);
}

/** Whether it has every character. */
export function isUnicode({ name, bytesPerUnit }: Encoding): boolean {
  return name === 'UTF-8' || bytesPerUnit === 2;
}

const asciiKeepers = new WeakMap<Encoding, boolean>();

/** Whether ASCII text is its own encoding, as it is not in EBCDIC or UCS-2. */
export function keepsAscii(encoding: Encoding): boolean {
  return remembered(asciiKeepers, encoding, () => {
    const ascii = Buffer.from(Array.from({ length: 0x80 }, (_, code) => code));
    return ignoringFaults(() => encoding.encode(ascii.toString('latin1')))?.equals(ascii) ?? false;
  });
}
