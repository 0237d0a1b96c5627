// The functions that count in bytes or in print positions.
import { remembered } from '../../remembered';
import { encodingNamed, type Encoding } from '../encodings';
import { LONG_TEXT } from '../surrogates';
import { characterWidth, printWidth } from '../width';
import { inContext, pure, type Builtins, type FunctionContext } from './builtin';
import { offsetOf } from './strings';

type Measure = (character: string) => number;

const byteMeasures = new WeakMap<Encoding, Measure>();

function bytesIn(encoding: Encoding): Measure {
  const measure: Measure = (character) => (character < '\x80' ? encoding.bytesPerUnit : encoding.byteLength(character));
  return remembered(byteMeasures, encoding, () => measure);
}

/** Where the last search in a long text ended, so that a walk through it does not start again at each step. */
let lastFound: { text: string; measure: Measure; offset: number; used: number; index: number } | undefined;

/** The index in the string of the first whole character at or after `offset` units. */
function indexAt(text: string, offset: number, measure: Measure): number {
  const earlier =
    lastFound?.measure === measure && lastFound.offset <= offset && lastFound.text === text ? lastFound : undefined;
  let used = earlier?.used ?? 0;
  let index = earlier?.index ?? 0;
  for (const character of text.slice(index)) {
    const size = measure(character);
    // A combining character stays with the one before it.
    if (used >= offset && (size > 0 || index === 0)) break;
    used += size;
    index += character.length;
  }
  if (text.length > LONG_TEXT) lastFound = { text, measure, offset, used, index };
  return index;
}

/** Never splits a character: a start inside one moves on, and a last one that does not fit is left out. */
function slice(text: string, start: number, count: number, measure: Measure): string {
  const rest = text.slice(indexAt(text, offsetOf(start), measure));
  let left = Math.trunc(count);
  let end = 0;
  for (const character of left > 0 ? rest : '') {
    left -= measure(character);
    if (left < 0) break;
    end += character.length;
  }
  return rest.slice(0, end);
}

function instrb({ encoding }: FunctionContext, text: string, wanted: string, start: number): number {
  const at = wanted === '' ? -1 : text.indexOf(wanted, indexAt(text, offsetOf(start), bytesIn(encoding)));
  return at < 0 ? 0 : encoding.byteLength(text.slice(0, at)) + 1;
}

function ascii({ encoding, encode }: FunctionContext, text: string): number {
  const code = text.codePointAt(0) ?? 0;
  return code < 0x80 || encoding.bytesPerUnit > 1 ? code : encode(String.fromCodePoint(code))[0]!;
}

export const measuredFunctions: Builtins = {
  ascii: inContext(['text'], 'float', ascii),
  instrb: inContext(['text', 'text', 'float'], 'float', instrb),
  lengthb: inContext(['text'], 'float', ({ encoding }, text: string) => encoding.byteLength(text)),
  lengthp: pure(['text'], 'float', printWidth),
  lengtht: pure(['text', 'text'], 'float', (text: string, name: string) => encodingNamed(name).byteLength(text)),
  substrb: inContext(['text', 'float', 'float'], 'text', ({ encoding }, text: string, start: number, count: number) =>
    slice(text, start, count, bytesIn(encoding)),
  ),
  substrp: pure(['text', 'float', 'float'], 'text', (text: string, start: number, count: number) =>
    slice(text, start, count, characterWidth),
  ),
  substrt: pure(
    ['text', 'float', 'float', 'text'],
    'text',
    (text: string, start: number, count: number, name: string) =>
      slice(text, start, count, bytesIn(encodingNamed(name))),
  ),
};
