import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import {
  characterCount,
  find,
  padding,
  replaceText,
  sliceCharacters,
  translateCharacters,
  trimLeft,
  trimRight,
} from '../characters';
import { lower, toMultiByte, toSingleByte, upper, wrapText } from '../text';
import type { Value } from '../value';
import { inContext, pure, type Builtins } from './builtin';

const LAST_CODE_POINT = 0x10ffff;

/** Positions count from 1, and a lower one acts as 1. */
export function offsetOf(position: number): number {
  return position > 1 ? Math.trunc(position) - 1 : 0;
}

function substr(text: string, start: number, count: number): string {
  return count >= 1 ? sliceCharacters(text, offsetOf(start), Math.trunc(count)) : '';
}

export function chr(given: number): string {
  const code = Math.trunc(given);
  if (code < 0 || code > LAST_CODE_POINT || (code >= 0xd800 && code <= 0xdfff)) {
    throw new SqrError(valueMessages.badCharacterCode(code));
  }
  return code === 0 ? '' : String.fromCodePoint(code);
}

/** The lines that the text covers on the page, those left between its own included. */
function wrapDepth(text: string, width: number, lineHeight: number, on: string, strip: string): number {
  return (wrapText(text, { width, on, strip }).length - 1) * Math.max(1, Math.trunc(lineHeight)) + 1;
}

/** A binary value is text with one character for each byte. */
function fromHex(digits: string): string {
  if (digits.length % 2 !== 0 || /[^\da-f]/i.test(digits))
    throw new SqrError(valueMessages.badHexDigits('fromhex', digits));
  return Buffer.from(digits, 'hex').toString('latin1');
}

function toHex(binary: string): string {
  return Buffer.from(binary, /[^\0-\xff]/.test(binary) ? 'utf8' : 'latin1')
    .toString('hex')
    .toUpperCase();
}

export const stringFunctions: Builtins = {
  asciic: pure(['text'], 'float', (text: string) => text.codePointAt(0) ?? 0),
  chr: pure(['float'], 'text', chr),
  edit: inContext(['any', 'text'], 'text', ({ formats }, value: Value, mask: string) => formats.mask(mask).edit(value)),
  fromhex: pure(['text'], 'text', fromHex),
  instr: pure(
    ['text', 'text', 'float'],
    'float',
    (text: string, wanted: string, start: number) => find(wanted, text, offsetOf(start)) + 1,
  ),
  isblank: pure(['text'], 'float', (text: string) => (/[^ \t\r\n\v\f]/.test(text) ? 0 : 1)),
  length: pure(['text'], 'float', characterCount),
  lower: pure(['text'], 'text', lower),
  lpad: pure(
    ['text', 'float', 'text'],
    'text',
    (text: string, length: number, pad: string) => padding(text, length, pad) + text,
  ),
  ltrim: pure(['text', 'text'], 'text', trimLeft),
  replace: pure(['text', 'text', 'text'], 'text', replaceText),
  rpad: pure(
    ['text', 'float', 'text'],
    'text',
    (text: string, length: number, pad: string) => text + padding(text, length, pad),
  ),
  rtrim: pure(['text', 'text'], 'text', trimRight),
  substr: pure(['text', 'float', 'float'], 'text', substr),
  to_multi_byte: pure(['text'], 'text', toMultiByte),
  to_single_byte: pure(['text'], 'text', toSingleByte),
  tohex: pure(['text'], 'text', toHex),
  translate: pure(['text', 'text', 'text'], 'text', (text: string, from: string, to: string) =>
    translateCharacters(text, from, to, to === ''),
  ),
  upper: pure(['text'], 'text', upper),
  wrapdepth: pure(['text', 'float', 'float', 'text', 'text'], 'float', wrapDepth),
};
