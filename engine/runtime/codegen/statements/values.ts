import { highest, isZero, roundTo } from '../../../base/values/numbers';
import { expandCodes, extract, find, lower, toMultiByte, toSingleByte, upper } from '../../../base/values/text';
import { isNumeric } from '../../../compiler/check/symbols';
import type { ArithmeticWord, ValueStatement } from '../../../compiler/syntax/statements';
import type { Arithmetic } from '../../../compiler/syntax/tree';
import type { Generator, Generators } from '../block';
import { asNumber, typedAs } from '../conversions';
import { assignment } from '../expressions';
import { edited, editedNumber } from '../formats';
import { joinedFor } from '../growing-text';
import { assign, floatOf, operand, textOf } from '../operands';
import { arithmetic } from '../operators';
import { numeral } from '../script';
import { float, text } from '../typed';

export const operatorOf: Readonly<Record<ArithmeticWord, Arithmetic>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
};

const arithmeticCommand: Generator<ArithmeticWord> = (context, { kind, source, target, round, onError }) => {
  const type = context.symbols.typeOf(target)!;
  const amount = asNumber(context, operand(context, source));
  let result = arithmetic(context, operatorOf[kind], operand(context, target), amount);
  if (round && type.kind !== 'integer')
    result = { ...result, js: context.call(roundTo, result.js, floatOf(context, round)) };
  if (!onError || !isNumeric(type)) return assign(context, target, result);
  const fallback = onError === 'high' ? typedAs(type, context.constant(highest(type))) : float('0');
  return `if (${context.call(isZero, amount.js)}) { ${assign(context, target, fallback)} } else { ${assign(context, target, result)} }`;
};

function inPlace(change: (text: string) => string): Generator<'uppercase' | 'lowercase' | 'mbtosbs' | 'sbtombs'> {
  return (context, { target }) => assign(context, target, text(context.call(change, textOf(context, target))));
}

function split(source: string, delimiter: string, count: number): string[] {
  return delimiter === '' ? [source] : source.split(delimiter, count);
}

export const valueGenerators: Generators<ValueStatement> = {
  let: (context, { target, value }) => assignment(context, target, value),

  move(context, statement) {
    const { source, target, format } = statement;
    const value = operand(context, source);
    if (format && target.sigil === '#') return assign(context, target, editedNumber(context, value, format));
    return assign(context, target, format ? text(edited(context, value, format, statement)) : value);
  },

  add: arithmeticCommand,
  subtract: arithmeticCommand,
  multiply: arithmeticCommand,
  divide: arithmeticCommand,

  concat(context, { source, target, format }) {
    const own = { node: target, js: textOf(context, target) };
    const added = { node: source, js: edited(context, operand(context, source), format) };
    return assign(context, target, joinedFor(context, target, [own, added]));
  },

  string(context, { sources, delimiter, target }) {
    const nodes = sources.flatMap((source, index) => (index > 0 ? [delimiter, source] : [source]));
    const parts = nodes.map((node) => ({ node, js: textOf(context, node) }));
    return assign(context, target, joinedFor(context, target, parts));
  },

  unstring(context, { source, delimiter, targets }) {
    const pieces = context.call(split, textOf(context, source), textOf(context, delimiter), numeral(targets.length));
    const assignments = targets.map((target, index) => assign(context, target, text(`(pieces[${index}] ?? '')`)));
    return `{ const pieces = ${pieces}; ${assignments.join(' ')} }`;
  },

  extract(context, { target, source, start, length }) {
    const part = context.call(extract, textOf(context, source), floatOf(context, start), floatOf(context, length));
    return assign(context, target, text(part));
  },
  find(context, { wanted, source, start, target }) {
    const found = context.call(find, textOf(context, wanted), textOf(context, source), floatOf(context, start));
    return assign(context, target, float(found));
  },

  encode: (context, { source, target }) =>
    assign(context, target, text(context.call(expandCodes, textOf(context, source)))),
  uppercase: inPlace(upper),
  lowercase: inPlace(lower),
  mbtosbs: inPlace(toSingleByte),
  sbtombs: inPlace(toMultiByte),
};
