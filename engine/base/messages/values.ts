import { message, type Message } from './diagnostic';
import { codePointOf, shortened } from './wording';

const LONGEST_QUOTE = 80;

function quoted(text: string): string {
  return `'${shortened(text, LONGEST_QUOTE)}'`;
}

export const valueMessages = {
  badDate: (text: string, formats: readonly string[]): Message =>
    message(
      1944,
      `The text ${quoted(text)} is not a date in any of the default formats.`,
      `Write it as ${formats.join(' or ')}, or read it with strtodate() and a mask.`,
    ),
  twoDigitYear: (text: string, mask: string, year: number): Message =>
    message(
      7501,
      `The mask ${quoted(mask)} reads ${quoted(text)} as a date in ${year}.`,
      'YY always means the current century. Use YYYY or RR, or set UseY2kCenturyAlgorithm=TRUE in the ini file.',
    ),

  divisionByZero: (): Message => message(10501, 'Division by zero.'),
  integerOverflow: (value: string): Message =>
    message(
      10502,
      `The value ${value} does not fit in an integer.`,
      'Integers run from -2147483648 to 2147483647. Declare the variable as FLOAT or DECIMAL.',
    ),
  numberOverflow: (): Message => message(10503, 'The result is too large for a number.'),
  noNumericResult: (): Message => message(10504, 'The calculation has no numeric result.'),
  notANumber: (text: string): Message => message(10505, `${quoted(text)} is not a number.`),
  outsideDomain: (name: string, values: readonly number[]): Message =>
    message(10506, `${name}(${values.join(', ')}) is not defined.`),
  dateAsNumber: (): Message =>
    message(10507, 'A date cannot be used as a number.', 'Use datediff(), or datetostr() with a mask.'),
  numberAsDate: (): Message =>
    message(10508, 'A number cannot be used as a date.', 'Turn it into text first, and read that with strtodate().'),
  partOfNumberLost: (text: string, value: string): Message =>
    message(
      10509,
      `The text ${quoted(text)} is read as the number ${value}, without some of its digits or its sign.`,
      'Reading stops at the first character that does not fit. Remove separators and symbols first, and put the sign in front.',
    ),

  dateAgainstMask: (text: string, mask: string): Message =>
    message(1914, `The text ${quoted(text)} is not a valid date under the mask ${quoted(mask)}.`),
  outputOnlyCode: (code: string, mask: string): Message =>
    message(10511, `The code ${code} in the mask ${quoted(mask)} cannot be used to read a date.`),
  dateOutOfRange: (): Message => message(10512, 'The date is outside the range from 4712 BC to 9999 AD.'),
  unknownDateUnit: (unit: string): Message =>
    message(
      10513,
      `${quoted(unit)} is not a unit of time.`,
      'Use year, quarter, month, week, day, hour, minute or second.',
    ),
  nullDate: (name: string): Message =>
    message(10514, `${name}() was given an empty date.`, 'Test the date with isnull() first, or use nvl().'),
  beforeJapaneseEras: (): Message => message(10515, 'The codes ER and EY need a date from 8 September 1868 on.'),

  maskWithoutDigits: (mask: string): Message =>
    message(10520, `The mask ${quoted(mask)} cannot edit a number: it has no digit position (9, 8, 0, B or $).`),
  maskTooLong: (limit: number): Message => message(10521, `An edit mask can have at most ${limit} characters.`),
  unknownLocale: (name: string, known: readonly string[]): Message =>
    message(
      10522,
      `There is no locale named ${quoted(name)}.`,
      `Use one of ${known.join(', ')}, or add a [Locale:${name}] section to the ini file.`,
    ),
  unknownLocaleSetting: (name: string): Message => message(10523, `${name.toUpperCase()} is not a locale setting.`),
  badLocaleWord: (name: string, value: string, words: readonly string[]): Message =>
    message(10524, `${name.toUpperCase()} cannot be ${quoted(value)}.`, `Use ${words.join(' or ').toUpperCase()}.`),
  badLocaleCount: (name: string, wanted: number, given: number): Message =>
    message(10525, `${name.toUpperCase()} takes ${wanted === 1 ? 'one value' : `${wanted} values`}, not ${given}.`),

  textTooLong: (limit: number): Message => message(10530, `The result would be longer than ${limit} characters.`),
  negativeExtract: (start: number, length: number): Message =>
    message(10531, `EXTRACT cannot take a negative start or length (start ${start}, length ${length}).`),
  badWrapWidth: (width: number): Message => message(10532, `Text cannot be wrapped to a width of ${width}.`),
  badCharacterCode: (code: number): Message => message(10533, `No character has the code ${code}.`),
  badHexDigits: (name: string, text: string): Message =>
    message(10534, `${name}() cannot read ${quoted(text)} as groups of hexadecimal digits.`),
  unknownTransform: (name: string, known: readonly string[]): Message =>
    message(10535, `transform() has no conversion named ${quoted(name)}.`, `Use one of ${known.join(', ')}.`),

  unknownEncoding: (name: string): Message =>
    message(10540, `The encoding ${quoted(name)} is not known.`, 'Common ones are UTF-8, ISO-8859-1, CP1252 and SJIS.'),
  cannotEncode: (character: string, encoding: string): Message =>
    message(
      10541,
      `The character '${character}' (${codePointOf(character)}) cannot be written in ${encoding}.`,
      'Choose an encoding that has it, such as UTF-8.',
    ),
  cannotDecode: (encoding: string): Message =>
    message(
      10542,
      `The data is not valid ${encoding} text.`,
      'Name its real encoding with ENCODING= on OPEN, or in the ini file. ISO-8859-1 accepts any bytes.',
    ),
};
