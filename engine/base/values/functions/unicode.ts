import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { translateCharacters } from '../characters';
import { lower, upper } from '../text';
import { toHiragana, toKatakana, toMultiByte, toSingleByte } from '../wide-forms';
import { pure, type Builtins } from './builtin';

const SMALL_KANA = 'ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶｧｨｩｪｫｯｬｭｮ';
const LARGE_KANA = 'あいうえおつやゆよわアイウエオツヤユヨワカケｱｲｳｴｵﾂﾔﾕﾖ';

function lineEnds(end: string): (text: string) => string {
  return (text) => text.replace(/\r\n|[\r\n\u2028\u2029]/g, end);
}

const TRANSFORMS: Readonly<Record<string, (text: string) => string>> = {
  ToLowercase: lower,
  ToUppercase: upper,
  ToFullwidth: toMultiByte,
  ToHalfwidth: toSingleByte,
  ToHiragana: toHiragana,
  ToKatakana: toKatakana,
  ToSmallKana: (text) => translateCharacters(text, LARGE_KANA, SMALL_KANA, false),
  ToLargeKana: (text) => translateCharacters(text, SMALL_KANA, LARGE_KANA, false),
  ToCanonical: (text) => text.normalize('NFKC'),
  ToParagraphSeparator: lineEnds('\u2029'),
  ToLineSeparator: lineEnds('\u2028'),
  ToCR: lineEnds('\r'),
  ToLF: lineEnds('\n'),
  ToCRLF: lineEnds('\r\n'),
};

function transform(text: string, name: string): string {
  const names = Object.keys(TRANSFORMS);
  const known = names.find((each) => each.toLowerCase() === name.trim().toLowerCase());
  if (!known) throw new SqrError(valueMessages.unknownTransform(name, names));
  return TRANSFORMS[known]!(text);
}

function unicode(groups: string): string {
  const digits = groups.replace(/\s|U\+|\\u/gi, '');
  if (digits.length % 4 !== 0 || /[^\da-f]/i.test(digits))
    throw new SqrError(valueMessages.badHexDigits('unicode', groups));
  return Buffer.from(digits, 'hex').swap16().toString('utf16le');
}

export const unicodeFunctions: Builtins = {
  transform: pure(['text', 'text'], 'text', transform),
  unicode: pure(['text'], 'text', unicode),
};
