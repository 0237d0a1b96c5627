import { builtinFunctions, type Builtin, type ParameterType } from '../../base/values/functions';
import { Rank } from '../../base/values/value';
import { isGenericFunction, type GenericFunction } from '../../compiler/check/calls';
import { fileChangingFunctions } from '../../compiler/check/effects';
import { isNull, widestType } from '../columns';
import { callFunction } from '../extensions';
import type { Context } from './context';
import { asCondition, asDate, asFloat, asNumber, asText, asValue, columnTypeOf } from './conversions';
import { arithmetic, comparison } from './operators';
import { quote, type Js } from './script';
import { boolean, date, float, higherRank, operandIn, text, type Typed } from './typed';

const isNumeric = ({ type }: Typed): boolean => type === 'number' || type === 'boolean';

/** One of two values, in a type that can hold either. */
function either(context: Context, a: Typed, b: Typed, choose: (a: Js, b: Js) => Js): Typed {
  if (a.type === 'text' && b.type === 'text') return text(choose(a.js, b.js));
  if (a.type === 'date' || b.type === 'date') return date(choose(asDate(context, a), asDate(context, b)));
  if (isNumeric(a) && isNumeric(b)) {
    const [first, second] = [asNumber(context, a), asNumber(context, b)];
    const rank = higherRank(first.rank, second.rank);
    return { type: 'number', js: choose(operandIn(rank, first), operandIn(rank, second)), rank };
  }
  const columnType = context.call(widestType, columnTypeOf(context, a), columnTypeOf(context, b));
  return { type: 'column', js: choose(asValue(context, a), asValue(context, b)), columnType };
}

/** Evaluates a value once, for code that mentions it twice. */
function once(context: Context, value: Typed, use: (value: Typed) => Typed): Typed {
  const name = context.variable('null');
  const result = use({ ...value, js: name, exact: undefined } as Typed);
  return { ...result, js: `(${name} = ${value.js}, ${result.js})` };
}

const generic: Readonly<Record<GenericFunction, (context: Context, a: Typed, b: Typed, c: Typed) => Typed>> = {
  cond: (context, test, a, b) => either(context, a, b, (yes, no) => `(${asCondition(context, test)} ? ${yes} : ${no})`),
  nvl: (context, a, b) =>
    isNumeric(a)
      ? a
      : once(context, a, (value) =>
          either(context, value, b, (own, other) => `(${context.call(isNull, value.js)} ? ${other} : ${own})`),
        ),
  isnull: (context, value) => boolean(context.call(isNull, value.js)),
  range: (context, subject, low, high) =>
    once(context, subject, (value) =>
      boolean(`(${comparison(context, '>=', value, low).js} && ${comparison(context, '<=', value, high).js})`),
    ),
  mod: (context, a, b) => arithmetic(context, '%', a, b),
};

function argumentAs(context: Context, value: Typed, type: ParameterType): Js {
  if (type === 'text') return asText(context, value);
  if (type === 'float') return asFloat(context, value);
  if (type === 'date') return asDate(context, value);
  return type === 'numeric' ? asNumber(context, value).js : asValue(context, value);
}

function callBuiltin(context: Context, name: string, builtin: Builtin, values: readonly Typed[]): Typed {
  const { runtime } = context;
  const given = values.map((value, index) => argumentAs(context, value, builtin.parameters[index]!));
  let js = context.call(
    builtin.call,
    ...(builtin.withContext ? [context.constant(runtime.functionContext)] : []),
    ...given,
  );
  if (fileChangingFunctions.has(name)) js = `(${context.method(runtime, 'beforeChangingFiles')}, ${js})`;
  if (builtin.returns !== 'same') return { text, date, float }[builtin.returns](js);
  return { type: 'number', js, rank: values[0] ? asNumber(context, values[0]).rank : Rank.float };
}

function callExtension(context: Context, name: string, values: readonly Typed[]): Typed {
  const extension = context.runtime.world.extensions.functions.get(name)!;
  const { parameters, returns } = extension;
  const given = values.map((value, index) =>
    (parameters[index] ?? parameters.at(-1)) === 'number' ? asFloat(context, value) : asText(context, value),
  );
  const js = context.call(callFunction, quote(name), context.constant(extension), ...given);
  return returns === 'text' ? text(js) : float(js);
}

export function functionCall(context: Context, name: string, values: readonly Typed[]): Typed {
  if (isGenericFunction(name)) return generic[name](context, values[0]!, values[1]!, values[2]!);
  const builtin = builtinFunctions.get(name);
  return builtin ? callBuiltin(context, name, builtin, values) : callExtension(context, name, values);
}
