// The shapes of syntax/tree.ts, but for sections. Whatever is not text here is safe to put into generated code.
import { either, isFlag, isText, listOf, oneOf, record, wholeBetween, type Check } from '../../base/stored/checks';

export type Fields = Readonly<Record<string, Check>>;

export const count = wholeBetween(0, Number.MAX_SAFE_INTEGER);
export const whole = wholeBetween(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
export const place = record({ file: isText, line: count, column: count, length: count });

export const node = (required: Fields, optional?: Fields): Check => record({ ...required, place }, optional);

/** One of several shapes, chosen by `kind`. */
export function byKind(shapes: Fields): Check {
  return (value) => {
    const kind = (value as { kind?: unknown } | null | undefined)?.kind;
    return typeof kind === 'string' && Object.hasOwn(shapes, kind) && shapes[kind]!(value);
  };
}

const digits: Check = (value) =>
  typeof value === 'string' && /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|0x[\da-f]+)$/i.test(value);

export const name = node({ name: isText });
export const text = node({ kind: oneOf('text'), value: isText }, { bare: isFlag });
export const number = node({ kind: oneOf('number'), digits });
export const variable = node({ kind: oneOf('variable'), sigil: oneOf('$', '#', '&'), name: isText, scope: isText });
export const operand = byKind({ text, number, variable });

const comparisons = ['=', '<>', '<', '>', '<=', '>='];
export const comparison = oneOf(...comparisons);
const operator = oneOf(
  ...comparisons,
  '+',
  '-',
  '*',
  '/',
  '%',
  '^',
  '||',
  'and',
  'or',
  'xor',
  'bitand',
  'bitor',
  'bitxor',
);

export const expression: Check = (value) => anyExpression(value);
export const element = node({ array: isText, field: isText, index: expression }, { occurrence: expression });
const anyExpression = byKind({
  ...{ text, number, variable, element },
  function: node({ name: isText, arguments: listOf(expression) }),
  unary: node({ operator: oneOf('+', '-', 'not'), operand: expression }),
  binary: node({ operator, left: expression, right: expression }),
});

export const call = node({ name: isText, arguments: listOf(operand) });
const coordinate = record({ value: operand }, { sign: oneOf('+', '-') });
export const position = node({}, { line: coordinate, column: coordinate, width: operand });
export const format = either(
  record({ kind: oneOf('mask'), mask: byKind({ text, variable }) }),
  record({ kind: oneOf('number', 'money', 'date') }),
);
export const options = listOf(node({ name: isText, values: listOf(operand) }));
export const numericType = either(
  record({ kind: oneOf('integer', 'float') }),
  record({ kind: oneOf('decimal'), precision: wholeBetween(1, 38) }),
);
export const dataType = either(numericType, record({ kind: oneOf('text', 'date') }));
