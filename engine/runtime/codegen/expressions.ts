import { toInteger } from '../../base/values/numbers';
import { Rank } from '../../base/values/value';
import type { ArrayElement, Binary, DataType, Expression, Variable } from '../../compiler/syntax/tree';
import type { Context } from './context';
import { asCondition, asFloat, asNumber, asText, asValue } from './conversions';
import { columnOf, readElement, writeElement, type Element } from './elements';
import { edited } from './formats';
import { functionCall } from './functions';
import { joinedFor, joinedNodes, measureParts, measuringFunctions, type TextPart } from './growing-text';
import { assign, operand } from './operands';
import { arithmetic, comparison, negation } from './operators';
import type { Js } from './script';
import { boolean, text, type Typed } from './typed';

const logical = { and: '&&', or: '||', xor: '!==' };
const bitwise = { bitand: '&', bitor: '|', bitxor: '^' };

function binary(context: Context, operator: Binary['operator'], left: Typed, right: Typed): Typed {
  switch (operator) {
    case '||':
      return text(`(${asText(context, left)} + ${asText(context, right)})`);
    case 'and':
    case 'or':
    case 'xor':
      return boolean(`(${asCondition(context, left)} ${logical[operator]} ${asCondition(context, right)})`);
    case 'bitand':
    case 'bitor':
    case 'bitxor': {
      const [a, b] = [left, right].map((side) => context.call(toInteger, asNumber(context, side).js));
      return { type: 'number', js: `(${a} ${bitwise[operator]} ${b})`, rank: Rank.integer };
    }
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '^':
      return arithmetic(context, operator, left, right);
    default:
      return comparison(context, operator, left, right);
  }
}

function elementOf(context: Context, { array, field, index, occurrence }: ArrayElement): Element {
  const subscript = (node: Expression): Js => asFloat(context, expression(context, node));
  return {
    column: columnOf(context, array, field),
    index: subscript(index),
    occurrence: occurrence ? subscript(occurrence) : '0',
  };
}

function textParts(context: Context, node: Expression, wantsDigits: boolean): TextPart[] {
  return joinedNodes(node).map((part) => ({ node: part, js: asText(context, expression(context, part, wantsDigits)) }));
}

/** `wantsDigits`: the result goes to a decimal, so a literal that is too long for a float is a decimal. */
export function expression(context: Context, node: Expression, wantsDigits = false): Typed {
  const part = (child: Expression): Typed => expression(context, child, wantsDigits);
  switch (node.kind) {
    case 'binary':
      return binary(context, node.operator, part(node.left), part(node.right));
    case 'unary':
      if (node.operator === 'not') return boolean(`(!${asCondition(context, part(node.operand))})`);
      return node.operator === '-' ? negation(context, part(node.operand)) : asNumber(context, part(node.operand));
    case 'function': {
      const [value, mask] = node.arguments;
      // A constant mask is prepared once, as that of a command is.
      if (node.name === 'edit' && mask?.kind === 'text')
        return text(edited(context, part(value!), { kind: 'mask', mask }, node));
      if (context.provenance.isPrinted(node)) {
        const prepared = context.method(context.runtime.formats, 'mask', asText(context, part(mask!)));
        return text(context.method(context.recentEdits, 'edit', asValue(context, part(value!)), prepared));
      }
      if (measuringFunctions.has(node.name))
        return measureParts(context, node.name, textParts(context, value!, wantsDigits));
      return functionCall(context, node.name, node.arguments.map(part));
    }
    case 'element':
      return readElement(context, elementOf(context, node));
    default: {
      const value = operand(context, node);
      return wantsDigits && value.type === 'number' && value.exact
        ? { type: 'number', js: value.exact, rank: Rank.decimal }
        : value;
    }
  }
}

export function condition(context: Context, node: Expression): Js {
  return asCondition(context, expression(context, node));
}

/** LET. */
export function assignment(context: Context, target: Variable | ArrayElement, value: Expression): Js {
  const isJoined = value.kind === 'binary' && value.operator === '||';
  const valueFor = (type: DataType): Typed => {
    const wantsDigits = type.kind === 'decimal';
    if (isJoined) return joinedFor(context, target, textParts(context, value, wantsDigits));
    return expression(context, value, wantsDigits);
  };
  if (target.kind === 'variable') return assign(context, target, valueFor(context.symbols.typeOf(target)!));
  const element = elementOf(context, target);
  return writeElement(context, element, () => valueFor(element.column.type));
}
