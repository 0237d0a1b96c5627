import { parseDecimal } from '../../base/values/numbers';
import { Rank } from '../../base/values/value';
import type { Coordinate, NumberLiteral, Operand, Option, Position, Variable } from '../../compiler/syntax/tree';
import { HERE, spotAt } from '../arguments';
import type { Context } from './context';
import { asFloat, asText, asValue, convert, typedAs } from './conversions';
import { list, numeral, quote, type Js } from './script';
import { float, text, type Typed, type TypedNumber } from './typed';

function numberLiteral(context: Context, { digits }: NumberLiteral): TypedNumber {
  const value = parseDecimal(digits);
  const exact = typeof value === 'number' ? numeral(value) : context.constant(value);
  const needsDecimal =
    context.symbols.defaultNumeric(context.scope).kind === 'decimal' || !Number.isFinite(Number(digits));
  if (needsDecimal) return { type: 'number', js: exact, rank: Rank.decimal };
  return typeof value === 'number' ? float(exact) : { ...float(numeral(Number(digits))), exact };
}

export function operand(context: Context, node: Operand): Typed {
  if (node.kind === 'text') return text(quote(node.value));
  if (node.kind === 'number') return numberLiteral(context, node);
  const { js, columnType } = context.storageOf(node);
  return columnType ? { type: 'column', js, columnType } : typedAs(context.symbols.typeOf(node)!, js);
}

export function textOf(context: Context, node: Operand): Js {
  return asText(context, operand(context, node));
}

export function floatOf(context: Context, node: Operand): Js {
  return asFloat(context, operand(context, node));
}

export function valueOf(context: Context, node: Operand): Js {
  return asValue(context, operand(context, node));
}

export function assign(context: Context, target: Variable, value: Typed): Js {
  return `${context.storageOf(target).js} = ${convert(context, value, context.symbols.typeOf(target)!)};`;
}

/** For STATUS= and the like. */
export function assignIfGiven(context: Context, target: Variable | undefined, value: Typed): Js {
  return target ? assign(context, target, value) : '';
}

/** As `CommandArguments` has them. */
export function optionsOf(context: Context, options: readonly Option[]): Js {
  return list(
    options.map(({ name, values }) => list([quote(name), list(values.map((value) => valueOf(context, value)))])),
  );
}

/** Code for a value that is made once if its operands are all literals. */
export function onceIfConstant(context: Context, operands: readonly (Operand | undefined)[], js: Js): Js {
  return operands.every((node) => node?.kind !== 'variable') ? context.define(js) : js;
}

export function positionOperands({ line, column, width }: Position): (Operand | undefined)[] {
  return [line?.value, column?.value, width];
}

/** A `Spot`. */
export function spotOf(context: Context, position: Position | undefined): Js {
  if (!position || positionOperands(position).every((node) => !node)) return context.constant(HERE);
  const coordinate = (given: Coordinate | undefined): Js[] => {
    const distance = given ? floatOf(context, given.value) : '0';
    return [given?.sign === '-' ? `-${distance}` : distance, String(given?.sign !== undefined)];
  };
  const { line, column, width } = position;
  const spot = context.call(spotAt, ...coordinate(line), ...coordinate(column), width ? floatOf(context, width) : '0');
  return onceIfConstant(context, positionOperands(position), spot);
}
