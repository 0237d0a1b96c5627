import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import { loadPackage } from '../../../base/package';

/** Bars and the spaces between them. */
export interface Bars {
  /** In narrow bars: a bar, a space, a bar and so on. Postnet's are points. */
  readonly sbs: readonly number[];
  /** Each bar's height in inches; only Postnet's matter. */
  readonly bhs: readonly number[];
}

interface Alphabet {
  readonly pattern: RegExp;
  readonly description: string;
}

type Encoding = readonly [encoder: string, text: string, options?: Record<string, boolean | number>];

export interface Symbology {
  readonly name: string;
  readonly lengths: readonly number[] | { readonly from: number; readonly to: number };
  readonly alphabet: Alphabet;
  /** What to ask of the encoder library. */
  encoding(text: string, checksum: boolean): Encoding;
}

const DIGITS = { pattern: /^\d*$/, description: 'digits only' };
const CAPITALS = { pattern: /^[\dA-Z .$/+%-]*$/, description: 'digits, capital letters, blanks and - . $ / + %' };
const ASCII = { pattern: /^[\x00-\x7f]*$/, description: 'ASCII characters only' };
const CODABAR = {
  pattern: /^([\d$:/.+-]*|[A-D][\d$:/.+-]*[A-D])$/,
  description: 'digits and - $ : / . +, between start and stop letters from A to D if you wish',
};
const UP_TO_30 = { from: 1, to: 30 };

/** UPC and EAN: the text has no check digit, and may end in an add-on of two or five digits. */
function retail(name: string, encoder: string, digits: number): Symbology {
  return {
    name,
    lengths: [digits, digits + 2, digits + 5],
    alphabet: DIGITS,
    encoding: (text) => [encoder, `${text.slice(0, digits)} ${text.slice(digits)}`.trim(), { permitaddon: true }],
  };
}

function checkable(name: string, encoder: string, alphabet: Alphabet, lengths = UP_TO_30): Symbology {
  return { name, lengths, alphabet, encoding: (text, includecheck) => [encoder, text, { includecheck }] };
}

/** No scanner reads Code 93 without its two check characters, so they are always there. */
function code93(name: string, encoder: string, alphabet: Alphabet): Symbology {
  return { name, lengths: UP_TO_30, alphabet, encoding: (text) => [encoder, text, { includecheck: true }] };
}

/** GS1's modulo 10 digit. */
function checkDigit(digits: string): number {
  const sum = [...digits].reverse().reduce((total, digit, i) => total + Number(digit) * (i % 2 === 0 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

export const POSTNET: Symbology = {
  name: 'Zip+4 Postnet',
  lengths: [5, 9, 11],
  alphabet: DIGITS,
  encoding: (text) => ['postnet', text],
};

/** In the order of PRINT-BAR-CODE's type numbers, from 1. */
export const SYMBOLOGIES: readonly Symbology[] = [
  retail('UPC-A', 'upca', 11),
  retail('UPC-E', 'upce', 11),
  retail('EAN-13', 'ean13', 12),
  retail('EAN-8', 'ean8', 7),
  checkable('Code 39', 'code39', CAPITALS),
  checkable('Extended Code 39', 'code39ext', ASCII),
  checkable('Interleaved 2 of 5', 'interleaved2of5', DIGITS, { from: 2, to: 30 }),
  { name: 'Code 128', lengths: UP_TO_30, alphabet: ASCII, encoding: (text) => ['code128', text] },
  {
    name: 'Codabar',
    lengths: UP_TO_30,
    alphabet: CODABAR,
    encoding: (text, includecheck) => [
      'rationalizedCodabar',
      /^[A-D]/.test(text) ? text : `A${text}A`,
      { includecheck },
    ],
  },
  POSTNET,
  checkable('MSI Plessey', 'msi', DIGITS),
  code93('Code 93', 'code93', CAPITALS),
  code93('Extended Code 93', 'code93ext', ASCII),
  {
    name: 'UCC-128',
    lengths: [19],
    alphabet: DIGITS,
    encoding: (text) => ['code128', `^FNC1${text}${checkDigit(text)}`, { parsefnc: true }],
  },
  {
    name: 'HIBC',
    lengths: UP_TO_30,
    alphabet: CAPITALS,
    encoding: (text, includecheck) => ['code39', text.startsWith('+') ? text : `+${text}`, { includecheck }],
  },
];

function checkText({ name, lengths, alphabet }: Symbology, text: string): void {
  const isRange = 'from' in lengths;
  if (isRange ? text.length < lengths.from || text.length > lengths.to : !lengths.includes(text.length)) {
    const allowed = isRange ? `${lengths.from} to ${lengths.to}` : lengths.join(' or ');
    throw new SqrError(graphicsMessages.barCodeLength(name, text, allowed));
  }
  if (!alphabet.pattern.test(text)) {
    throw new SqrError(graphicsMessages.barCodeCharacters(name, text, alphabet.description));
  }
}

interface EncoderLibrary {
  raw(encoder: string, text: string, options: object): [Bars];
}

export function encodeBars(symbology: Symbology, text: string, checksum: boolean): Bars {
  checkText(symbology, text);
  const library = loadPackage<EncoderLibrary>('bwip-js');
  const [encoder, data, options] = symbology.encoding(text, checksum);
  try {
    return library.raw(encoder, data, { ...options })[0];
  } catch (error) {
    const cause = (error as Error).message.replace(/^bwipp\.\S+ /, '');
    throw new SqrError(graphicsMessages.barCodeRefused(symbology.name, text, cause));
  }
}
