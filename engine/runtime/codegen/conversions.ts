import { isZero, toDecimal, toFloat, toInteger } from '../../base/values/numbers';
import { Rank } from '../../base/values/value';
import type { DataType } from '../../compiler/syntax/tree';
import { columnTypeOfRank, columnTypes, plainNumber, TEXT_DECIMALS } from '../columns';
import type { Context } from './context';
import { numeral, type Js } from './script';
import { date, float, isPlainNumber, text, type Typed, type TypedNumber } from './typed';

export function typedAs(type: DataType, js: Js): Typed {
  if (type.kind === 'text') return text(js);
  return type.kind === 'date' ? date(js) : { type: 'number', js, rank: Rank[type.kind] };
}

export function asNumber(context: Context, value: Typed): TypedNumber {
  const { values, formats } = context.runtime;
  switch (value.type) {
    case 'number':
      return value;
    case 'boolean':
      return float(`(${value.js} ? 1 : 0)`);
    case 'column':
      return { type: 'number', js: context.method(values, 'number', value.js), rank: `${value.columnType}.rank` };
    case 'date':
      return float(context.method(formats, 'toNumber', value.js));
    case 'text': {
      const exact = context.method(formats, 'toNumber', value.js);
      return { ...float(context.call(toFloat, exact)), exact };
    }
  }
}

/** A JavaScript number. */
export function asFloat(context: Context, value: Typed): Js {
  const number = asNumber(context, value);
  return isPlainNumber(number) ? number.js : context.call(toFloat, number.js);
}

/** A number with no mask gets `decimals` places, unless it is an integer or a column. */
export function asText(context: Context, value: Typed, decimals = TEXT_DECIMALS): Js {
  const { values, formats } = context.runtime;
  if (value.type === 'text') return value.js;
  if (value.type === 'date') return context.method(formats, 'toText', value.js);
  if (value.type === 'column') return context.method(values, 'text', value.js, value.columnType);
  const { js, rank } = asNumber(context, value);
  return context.call(plainNumber, js, String(rank), numeral(decimals));
}

export function asDate(context: Context, value: Typed): Js {
  return value.type === 'date' ? value.js : context.method(context.runtime.formats, 'toDate', asValue(context, value));
}

export function asCondition(context: Context, value: Typed): Js {
  if (value.type === 'boolean') return value.js;
  const number = asNumber(context, value);
  return isPlainNumber(number) ? `(${number.js} !== 0)` : `(!${context.call(isZero, number.js)})`;
}

/** A `Value`, unconverted. */
export function asValue(context: Context, value: Typed): Js {
  if (value.type === 'number') return value.exact ?? value.js;
  return value.type === 'boolean' ? asNumber(context, value).js : value.js;
}

/** The `ColumnType` of a column that would hold the value. */
export function columnTypeOf(context: Context, value: Typed): Js {
  if (value.type === 'column') return value.columnType;
  if (value.type === 'text') return context.constant(columnTypes.text);
  if (value.type === 'date') return context.constant(columnTypes.datetime);
  return context.call(columnTypeOfRank, String(asNumber(context, value).rank));
}

/** What a variable or array field of this type takes from the value. */
export function convert(context: Context, value: Typed, type: DataType): Js {
  switch (type.kind) {
    case 'text':
      return asText(context, value);
    case 'date':
      return asDate(context, value);
    case 'float':
      return asFloat(context, value);
    case 'integer':
      return context.call(toInteger, asNumber(context, value).js);
    case 'decimal':
      return context.call(toDecimal, asValue(context, asNumber(context, value)), numeral(type.precision));
  }
}

/** A value of any type that comes from outside the program. */
export function untyped(context: Context, js: Js): Typed {
  return { type: 'column', js, columnType: context.constant(columnTypes.any) };
}

/** As `asText`, but a number gets no added decimals: for keys, and for text that is pasted into SQL. */
export function asBareText(context: Context, value: Typed): Js {
  return asText(context, value.type === 'number' ? untyped(context, value.js) : value);
}
