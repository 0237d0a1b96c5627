import { compareDates } from '../../base/values/date';
import { compareText } from '../../base/values/text';
import { Rank } from '../../base/values/value';
import type { Arithmetic, Comparison } from '../../compiler/syntax/tree';
import { divideColumns } from '../columns';
import type { Context } from './context';
import { asDate, asNumber, asValue } from './conversions';
import type { Js } from './script';
import { boolean, float, higherRank, isPlainNumber, operandIn, type Typed, type TypedNumber } from './typed';
import * as numbers from '../../base/values/numbers';

const inAnyRank = {
  '+': numbers.add,
  '-': numbers.subtract,
  '*': numbers.multiply,
  '/': numbers.divide,
  '%': numbers.remainder,
};

export function arithmetic(context: Context, operator: Arithmetic, left: Typed, right: Typed): TypedNumber {
  const [first, second] = [asNumber(context, left), asNumber(context, right)];
  if (operator === '^') return float(context.call(numbers.power, first.js, second.js));
  const rank = higherRank(first.rank, second.rank);
  const [a, b] = [operandIn(rank, first), operandIn(rank, second)];
  const result = (js: Js): TypedNumber => ({ type: 'number', js, rank });

  if (typeof rank === 'string') {
    if (operator === '/') return result(context.call(divideColumns, rank, a, b));
    // Integer columns may pass 32 bits, which decimal arithmetic holds exactly.
    return result(context.call(inAnyRank[operator], `(${rank} || ${Rank.decimal})`, a, b));
  }
  if (rank !== Rank.decimal && operator === '%') return result(context.call(numbers.floatRemainder, a, b));
  if (rank !== Rank.decimal && (operator === '+' || operator === '-' || operator === '*')) {
    return result(context.call(rank === Rank.integer ? numbers.toInteger : numbers.finite, `${a} ${operator} ${b}`));
  }
  return result(context.call(inAnyRank[operator], String(rank), a, b));
}

export function negation(context: Context, value: Typed): TypedNumber {
  const number = asNumber(context, value);
  const js = isPlainNumber(number) ? `(0 - ${number.js})` : context.call(numbers.negate, number.js);
  return { ...number, js, exact: number.exact && context.call(numbers.negate, number.exact) };
}

const jsOperators: Partial<Record<Comparison, Js>> = { '=': '===', '<>': '!==' };

/** Text that meets a number or a date is converted to it. */
export function comparison(context: Context, operator: Comparison, left: Typed, right: Typed): Typed {
  const relation = jsOperators[operator] ?? operator;
  const ordered = (order: Js): Typed => boolean(`(${order} ${relation} 0)`);
  const either = (type: Typed['type']): boolean => left.type === type || right.type === type;
  const isEquality = operator === '=' || operator === '<>';

  if (either('date')) return ordered(context.call(compareDates, asDate(context, left), asDate(context, right)));
  if (either('number') || either('boolean')) {
    const [first, second] = [asNumber(context, left), asNumber(context, right)];
    const rank = higherRank(first.rank, second.rank);
    const [a, b] = [operandIn(rank, first), operandIn(rank, second)];
    if (isPlainNumber({ rank })) return boolean(`(${a} ${relation} ${b})`);
    return ordered(context.call(numbers.compareNumbers, `(${rank} || ${Rank.decimal})`, a, b));
  }
  const [a, b] = [asValue(context, left), asValue(context, right)];
  if (!either('column'))
    return isEquality ? boolean(`(${a} ${relation} ${b})`) : ordered(context.call(compareText, a, b));
  const { values, formats } = context.runtime;
  if (isEquality) return boolean(`(${context.method(values, 'equal', a, b)} ${relation} true)`);
  return ordered(context.method(formats, 'compare', a, b));
}
