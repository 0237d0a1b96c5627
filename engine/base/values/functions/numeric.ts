import { SqrError } from '../../messages/diagnostic';
import { valueMessages } from '../../messages/values';
import { checkTextLength } from '../characters';
import { narrow } from '../decimal';
import { finite, numberToText, power, roundTo, toFloat, toInteger, truncateTo } from '../numbers';
import type { Numeric } from '../value';
import { inContext, pure, type Builtin, type Builtins } from './builtin';

const ROMAN_DIGITS: readonly string[] = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

function real(name: string, compute: (x: number) => number, isDefined: (x: number) => boolean = () => true): Builtin {
  return pure(['float'], 'float', (x: number) => {
    if (!isDefined(x)) throw new SqrError(valueMessages.outsideDomain(name, [x]));
    return finite(compute(x));
  });
}

export function absolute(x: Numeric): Numeric {
  return typeof x === 'number' ? Math.abs(x) : x.abs();
}

export function ceiling(x: Numeric): Numeric {
  return typeof x === 'number' ? Math.ceil(x) + 0 : narrow(x.ceil());
}

export function floor(x: Numeric): Numeric {
  return typeof x === 'number' ? Math.floor(x) : narrow(x.floor());
}

function roman(x: number): string {
  if (x < 1) return '';
  checkTextLength(x / 1000);
  const digit = (unit: number, letters: string): string =>
    ROMAN_DIGITS[Math.trunc(x / unit) % 10]!.replace(/./g, (letter) => letters['ivx'.indexOf(letter)]!);
  return 'm'.repeat(x / 1000) + digit(100, 'cdm') + digit(10, 'xlc') + digit(1, 'ivx');
}

const isUnit = (x: number): boolean => Math.abs(x) <= 1;
const isPositive = (x: number): boolean => x > 0;

export const numericFunctions: Builtins = {
  abs: pure(['numeric'], 'same', absolute),
  acos: real('acos', Math.acos, isUnit),
  asin: real('asin', Math.asin, isUnit),
  atan: real('atan', Math.atan),
  ceil: pure(['numeric'], 'same', ceiling),
  cos: real('cos', Math.cos),
  cosh: real('cosh', Math.cosh),
  deg: real('deg', (x) => (x * 180) / Math.PI),
  e10: real('e10', (x) => power(10, x)),
  exp: real('exp', Math.exp),
  floor: pure(['numeric'], 'same', floor),
  hex: pure(['numeric'], 'text', (x: Numeric) => `0X${(toInteger(x) >>> 0).toString(16).toUpperCase()}`),
  log: real('log', Math.log, isPositive),
  log10: real('log10', Math.log10, isPositive),
  power: pure(['float', 'float'], 'float', power),
  rad: real('rad', (x) => (x * Math.PI) / 180),
  roman: pure(['float'], 'text', roman),
  round: pure(['numeric', 'float'], 'same', roundTo),
  sign: pure(['numeric'], 'float', (x: Numeric) => (typeof x === 'number' ? Math.sign(x) + 0 : x.comparedTo(0))),
  sin: real('sin', Math.sin),
  sinh: real('sinh', Math.sinh),
  sqrt: real('sqrt', Math.sqrt, (x) => x >= 0),
  tan: real('tan', Math.tan),
  tanh: real('tanh', Math.tanh),
  to_char: pure(['numeric'], 'text', numberToText),
  to_number: inContext(['text'], 'float', ({ formats }, text: string) => toFloat(formats.toNumber(text))),
  trunc: pure(['numeric', 'float'], 'same', truncateTo),
};
