import type { ArrayColumn } from '../arrays';
import type { Context } from './context';
import { convert, typedAs } from './conversions';
import type { Js } from './script';
import type { Typed } from './typed';

/** One value of an array. */
export interface Element {
  readonly column: ArrayColumn;
  readonly index: Js;
  readonly occurrence: Js;
}

export function columnOf(context: Context, array: string, field: string): ArrayColumn {
  return context.runtime.arrays.get(array)!.column(field);
}

function valueAt(context: Context, column: ArrayColumn, slot: Js): Js {
  return `${context.property(column, 'values')}[${slot}]`;
}

export function readElement(context: Context, { column, index, occurrence }: Element): Typed {
  return typedAs(column.type, valueAt(context, column, context.method(column, 'slot', index, occurrence)));
}

/** `value` is given the element's present value. */
export function writeElement(
  context: Context,
  { column, index, occurrence }: Element,
  value: (old: Typed) => Typed,
): Js {
  const stored = valueAt(context, column, 'slot');
  const slot = context.method(column, 'slotToWrite', index, occurrence);
  return `{ const slot = ${slot}; ${stored} = ${convert(context, value(typedAs(column.type, stored)), column.type)}; }`;
}
