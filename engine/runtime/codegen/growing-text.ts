// Code that joins text to a variable, and code that measures it, share the variable's `TextLengths`.
import { builtinFunctions } from '../../base/values/functions';
import { variableKey } from '../../compiler/check/symbols';
import type { Expression } from '../../compiler/syntax/tree';
import { TextLengths, type TextMeasure } from '../text-lengths';
import type { Context } from './context';
import type { Js } from './script';
import { float, text, type Typed } from './typed';

export const measuringFunctions: ReadonlySet<string> = new Set(['length', 'lengthb', 'lengthp', 'isblank']);

/** An operand of `||`, with the code for its text. */
export interface TextPart {
  readonly node: Expression;
  readonly js: Js;
}

/** The operands of a chain of `||`. Any other expression is its own only part. */
export function joinedNodes(node: Expression): Expression[] {
  if (node.kind !== 'binary' || node.operator !== '||') return [node];
  return [...joinedNodes(node.left), ...joinedNodes(node.right)];
}

/** The elements of an array's field share a key. That is safe, since `TextLengths` compares the texts themselves. */
function holderKey(node: Expression): string | undefined {
  if (node.kind === 'element') return `${node.array}.${node.field}`;
  return node.kind === 'variable' ? variableKey(node) : undefined;
}

function lengthsOf(context: Context, key: string): TextLengths {
  return context.sharedBy(`lengths ${key}`, () => new TextLengths());
}

/** For `isblank` it counts the texts that are not blank, since that adds up as a length does. */
function measureNamed(context: Context, name: string): TextMeasure {
  return context.sharedBy(`measure ${name}`, () => {
    const { call, withContext } = builtinFunctions.get(name)!;
    const measure = (
      withContext ? call.bind(undefined, context.runtime.functionContext as never) : call
    ) as TextMeasure;
    return name === 'isblank' ? (part: string) => 1 - measure(part) : measure;
  });
}

/** One of the `measuringFunctions`, of the parts joined. */
export function measureParts(context: Context, name: string, parts: readonly TextPart[]): Typed {
  const measure = measureNamed(context, name);
  const lengths = parts.map(({ node, js }) => {
    const key = holderKey(node);
    if (key === undefined) return context.call(measure, js);
    return context.method(lengthsOf(context, key), 'of', js, context.constant(measure));
  });
  const sum = lengths.join(' + ');
  return float(name === 'isblank' ? `(${sum} === 0 ? 1 : 0)` : `(${sum})`);
}

function joined(parts: readonly TextPart[]): Js {
  return `(${parts.map(({ js }) => js).join(' + ') || "''"})`;
}

/** The parts joined, for an assignment to `target`. The text that grows is the target's, or else the first variable's. */
export function joinedFor(context: Context, target: Expression, parts: readonly TextPart[]): Typed {
  const keys = parts.map(({ node }) => holderKey(node));
  const key = keys.includes(holderKey(target)) ? holderKey(target) : keys.find((one) => one !== undefined);
  if (key === undefined) return text(joined(parts));
  const own = keys.indexOf(key);
  const [head, tail] = [joined(parts.slice(0, own)), joined(parts.slice(own + 1))];
  return text(context.method(lengthsOf(context, key), 'extend', head, parts[own]!.js, tail));
}
