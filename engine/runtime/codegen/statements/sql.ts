import type { SqlPart } from '../../../compiler/syntax/statements';
import type { Operand } from '../../../compiler/syntax/tree';
import { isProceduralBlock } from '../../../compiler/syntax/walk';
import { bindTypeOfColumn } from '../../columns';
import { SqlCommand } from '../../sql/command';
import { bindTypeOf } from '../../sql/prepare';
import { NONE } from '../../sql/site';
import { variablesOf } from '../../sql/template';
import type { Generator } from '../block';
import { callProcedure } from '../calls';
import type { Context } from '../context';
import { asBareText, untyped } from '../conversions';
import { assign, operand, valueOf } from '../operands';
import { list, quote, type Js } from '../script';

/** A `BindType`. */
export function bindType(context: Context, node: Operand): Js {
  const value = operand(context, node);
  if (value.type === 'column') return context.call(bindTypeOfColumn, value.js, value.columnType);
  return quote(node.kind === 'variable' ? bindTypeOf(context.symbols.typeOf(node)) : node.kind);
}

export function pastesOf(context: Context, parts: readonly SqlPart[]): Js {
  const texts = variablesOf(parts, 'paste').map((variable) => asBareText(context, operand(context, variable)));
  return texts.length > 0 ? list(texts) : context.constant(NONE);
}

/** The binds, their types and the pasted texts of a statement. */
export function inputsOf(context: Context, parts: readonly SqlPart[]): Js[] {
  const binds = variablesOf(parts, 'bind');
  const types = list(binds.map((variable) => bindType(context, variable)));
  return [
    list(binds.map((variable) => valueOf(context, variable))),
    binds.some(({ sigil }) => sigil === '&') ? types : context.define(types),
    pastesOf(context, parts),
  ];
}

/** A PL/SQL block may set the variables that it binds. */
function takeAssigned(context: Context, parts: readonly SqlPart[]): Js {
  if (!isProceduralBlock(parts)) return '';
  const takes = variablesOf(parts, 'bind').map((variable, index) =>
    variable.sigil === '&'
      ? ''
      : `if (outcome.assigned?.has(${index})) ${assign(context, variable, untyped(context, `outcome.assigned.get(${index})`))}`,
  );
  return takes.join(' ');
}

export const sqlParagraph: Generator<'sql'> = (context, { statements, onError, connection }, around) => {
  // SETUP's SQL ran when the program was compiled.
  if (around.inSetup) return '';
  const handler = typeof onError === 'object' ? callProcedure(context, onError) : '';
  const paragraph = context.fresh('paragraph');
  const runs = statements.map(({ sql: parts, place }) => {
    const command = new SqlCommand(context.runtime.sql, { place, parts, guarded: handler !== '', connection });
    const outcome = context.method(command, 'run', ...inputsOf(context, parts));
    const failed = `if (!outcome) { ${handler} break ${paragraph}; }`;
    return `${context.at(place)}; { const outcome = ${outcome}; ${failed} ${takeAssigned(context, parts)} }`;
  });
  return `${paragraph}: {\n${runs.join('\n')}\n}`;
};
