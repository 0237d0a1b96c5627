import { runtimeMessages } from '../../../base/messages/runtime';
import { isZero } from '../../../base/values/numbers';
import { cellsOf } from '../../../compiler/check/arrays';
import { isNumeric } from '../../../compiler/check/symbols';
import type { ArrayRow, ArrayStatement } from '../../../compiler/syntax/statements';
import type { Generators } from '../block';
import type { Context } from '../context';
import { asNumber, convert } from '../conversions';
import { columnOf, readElement, writeElement, type Element } from '../elements';
import { assign, floatOf, operand } from '../operands';
import { arithmetic } from '../operators';
import type { Js } from '../script';
import { float, text } from '../typed';
import { operatorOf } from './values';

/** Code for each value and the element that it pairs with. The subscript is read once, since GET may change it. */
function eachElement<Paired>(
  context: Context,
  row: ArrayRow,
  values: readonly Paired[],
  generate: (value: Paired, element: Element) => Js,
): Js {
  const { name } = row.array;
  const parts = cellsOf(row, context.symbols.arrays.get(name)!, values.length).map(({ field, occurrence }, index) =>
    generate(values[index]!, {
      column: columnOf(context, name, field.name),
      index: 'index',
      occurrence: occurrence ? floatOf(context, occurrence) : '0',
    }),
  );
  return `{ const index = ${floatOf(context, row.index)};\n${parts.join('\n')} }`;
}

/** Arrays exist, with their initial values, before the program starts. */
export function createArrays(context: Context): Js {
  const lines = [...context.runtime.arrays.values()].flatMap((array) =>
    array.declaration.fields.map(({ name, initial, place }) => {
      const column = array.column(name);
      const empty = isNumeric(column.type) ? float('0') : text("''");
      const value = convert(context, initial ? operand(context, initial) : empty, column.type);
      return `${context.at(place)}; ${context.method(column, 'start', value)};`;
    }),
  );
  return lines.join('\n');
}

export const arrayGenerators: Generators<ArrayStatement> = {
  'create-array': () => '',
  'clear-array': (context, { array }) => `${context.method(context.runtime.arrays.get(array.name)!, 'clear')};`,

  put: (context, { row, sources }) =>
    eachElement(context, row, sources, (source, element) =>
      writeElement(context, element, () => operand(context, source)),
    ),

  get: (context, { row, targets }) =>
    eachElement(context, row, targets, (target, element) => assign(context, target, readElement(context, element))),

  'array-arithmetic': (context, { row, sources, operation }) =>
    eachElement(context, row, sources, (source, element) => {
      const amount = asNumber(context, operand(context, source));
      const change = writeElement(context, element, (old) => arithmetic(context, operatorOf[operation], old, amount));
      if (operation !== 'divide') return change;
      const warning = context.method(
        context.runtime,
        'warn',
        context.constant(runtimeMessages.arrayDivision(row.array.name)),
      );
      return `if (${context.call(isZero, amount.js)}) ${warning}; else ${change}`;
    }),
};
