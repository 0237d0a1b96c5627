// Code that gives the `Marks` of a value. Each variable has a second one beside it, which holds its marks.
import { builtinFunctions } from '../../base/values/functions';
import { isGenericFunction } from '../../compiler/check/calls';
import { fileChangingFunctions } from '../../compiler/check/effects';
import { reservedName } from '../../compiler/check/reserved';
import { variableKey } from '../../compiler/check/symbols';
import type { Expression, FunctionCall, Procedure, ProcedureCall, Variable } from '../../compiler/syntax/tree';
import { walkExpression } from '../../compiler/syntax/walk';
import { carried, cutAlike, joined, reshaped, WHOLE } from '../clock/marks';
import type { Context } from './context';
import { asText } from './conversions';
import { condition, expression } from './expressions';
import { functionCall } from './functions';
import { joinedNodes } from './growing-text';
import { list, quote, type Js } from './script';
import { text } from './typed';

export const UNMARKED: Js = "''";

const CARRYING = ['upper', 'lower', 'ltrim', 'rtrim', 'lpad', 'rpad', 'nvl'];
const RESHAPING = ['datetostr', 'strtodate', 'edit', 'to_char', 'to_number'];
/** Their other arguments can bring in text, so those must be literals. */
const REWRITING = ['replace', 'translate'];

export function marksVariable(context: Context, variable: Variable): Js {
  const initial = reservedName(variable) === '$current-date' ? quote(WHOLE) : UNMARKED;
  return context.sharedBy(`marks ${variableKey(variable)}`, () => context.variable(initial));
}

export function textJs(context: Context, node: Expression): Js {
  return asText(context, expression(context, node));
}

export function reshapedMarks(context: Context, node: Expression): Js {
  return context.call(reshaped, marksOf(context, node), `() => ${textJs(context, node)}`);
}

export function joinedMarks(context: Context, nodes: readonly Expression[]): Js {
  const texts = list(nodes.map((node) => textJs(context, node)));
  return context.call(joined, list(nodes.map((node) => marksOf(context, node))), `() => ${texts}`);
}

function marksOfCall(context: Context, call: FunctionCall): Js {
  const { name } = call;
  const [first, ...rest] = call.arguments;
  if (name === 'datenow') return quote(WHOLE);
  if (!first) return UNMARKED;
  const isRewritten = REWRITING.includes(name) && rest.every(({ kind }) => kind === 'text');
  if (RESHAPING.includes(name) || isRewritten) return reshapedMarks(context, first);
  if (CARRYING.includes(name))
    return context.call(
      carried,
      marksOf(context, first),
      `() => ${list([textJs(context, first), textJs(context, call)])}`,
    );
  if (name === 'cond')
    return `(${condition(context, first)} ? ${marksOf(context, rest[0]!)} : ${marksOf(context, rest[1]!)})`;
  if (name !== 'substr') return UNMARKED;
  const cut = functionCall(context, name, [text('marks'), ...rest.map((node) => expression(context, node))]);
  return context.call(cutAlike, marksOf(context, first), `() => ${textJs(context, first)}`, `(marks) => ${cut.js}`);
}

/** Following the clock works parts of an expression out a second time. */
function canRepeat(node: Expression): boolean {
  let can = true;
  walkExpression(node, (part) => {
    if (part.kind !== 'function' || isGenericFunction(part.name)) return;
    can &&= builtinFunctions.has(part.name) && !fileChangingFunctions.has(part.name);
  });
  return can;
}

/** Whatever is computed, and whatever is not understood, has no marks. So a doubt ends as a difference. */
export function marksOf(context: Context, node: Expression): Js {
  if (node.kind === 'variable') return marksVariable(context, node);
  if (!canRepeat(node)) return UNMARKED;
  if (node.kind === 'function') return marksOfCall(context, node);
  return node.kind === 'binary' && node.operator === '||' ? joinedMarks(context, joinedNodes(node)) : UNMARKED;
}

/** A date or a number has no characters of its own, so it is the clock's only as a whole. */
export function marksFor(context: Context, target: Variable, node: Expression): Js {
  return context.symbols.typeOf(target)?.kind === 'text' ? marksOf(context, node) : reshapedMarks(context, node);
}

/** Code that sets the marks of all the targets at once. */
export function setMarks(context: Context, changes: readonly (readonly [target: Variable, marks: Js])[]): Js {
  const targets = list(changes.map(([target]) => marksVariable(context, target)));
  return changes.length > 0 ? `${targets} = ${list(changes.map(([, marks]) => marks))};` : '';
}

/** Marks go into a procedure with its arguments, and come back with those that it returns. */
export function passedMarks(context: Context, { parameters }: Procedure, call: ProcedureCall): [into: Js, back: Js] {
  const into = parameters.map(
    ({ variable }, index) => [variable, marksFor(context, variable, call.arguments[index]!)] as const,
  );
  const back = parameters.flatMap(({ variable, returned }, index) => {
    const actual = call.arguments[index]!;
    return returned && actual.kind === 'variable' ? [[actual, marksFor(context, actual, variable)] as const] : [];
  });
  return [setMarks(context, into), setMarks(context, back)];
}
