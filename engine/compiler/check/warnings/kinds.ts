import { builtinFunctions } from '../../../base/values/functions';
import type { DataType, Expression, FunctionCall } from '../../syntax/tree';
import type { Symbols } from '../symbols';

export type Kind = 'text' | 'number' | 'date';

const NUMERIC_INTRINSICS = new Set(['isnull', 'range', 'mod']);

function kindOfType(type: DataType | undefined): Kind | undefined {
  return type && (type.kind === 'text' || type.kind === 'date' ? type.kind : 'number');
}

function kindOfCall({ name, arguments: values }: FunctionCall, symbols: Symbols): Kind | undefined {
  if (NUMERIC_INTRINSICS.has(name)) return 'number';
  if (name === 'cond' || name === 'nvl') {
    const [first, second] = values.slice(-2).map((value) => kindOf(value, symbols));
    return first === second ? first : undefined;
  }
  const returns = builtinFunctions.get(name)?.returns;
  return returns === 'float' || returns === 'same' ? 'number' : returns;
}

/** Undefined where only the database or an extension knows. */
export function kindOf(expression: Expression, symbols: Symbols): Kind | undefined {
  switch (expression.kind) {
    case 'text':
    case 'number':
      return expression.kind;
    case 'variable':
      return kindOfType(symbols.typeOf(expression));
    case 'element': {
      const field = symbols.arrays.get(expression.array)?.fields.find(({ name }) => name === expression.field);
      return field && kindOfType(symbols.typeOfField(field));
    }
    case 'function':
      return kindOfCall(expression, symbols);
    default:
      return expression.operator === '||' ? 'text' : 'number';
  }
}
