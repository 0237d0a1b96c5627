import type { ProcedureCall, Section } from '../../compiler/syntax/tree';
import { passedMarks } from './clock-marks';
import type { Context } from './context';
import { convert } from './conversions';
import { assign, operand } from './operands';
import { closure, type Js } from './script';

export function sectionName(context: Context, section: Section): Js {
  return `section${context.indexOf(section)}`;
}

/** A section keeps the call stack itself, so that a DO is one call and a long list of them stays cheap to optimise. */
export function framed(context: Context, section: Section, body: Js): Js {
  const { calls } = context.runtime;
  const enter = context.method(calls, 'enter', String(context.indexOf(section)), 'at');
  return `${enter};\n${body}\nat = ${context.method(calls, 'leave')};`;
}

/** All arguments are read before any is set, and those with a colon are copied back at the end. */
export function callProcedure(context: Context, call: ProcedureCall): Js {
  const procedure = context.symbols.procedures.get(call.name)!;
  const [reads, writes, returns]: [Js[], Js[], Js[]] = [[], [], []];
  procedure.parameters.forEach(({ variable, returned }, index) => {
    const actual = call.arguments[index]!;
    reads.push(`const in${index} = ${convert(context, operand(context, actual), context.symbols.typeOf(variable)!)};`);
    writes.push(`${context.storageOf(variable).js} = in${index};`);
    if (!returned || actual.kind !== 'variable') return;
    // A recursive call may return into the very arguments that are still to be copied.
    const result = operand(context, variable);
    returns.unshift(`const out${index} = ${result.js};`);
    returns.push(assign(context, actual, { ...result, js: `out${index}` }));
  });
  const [marksIn, marksOut] = context.runtime.world.outside.witness ? passedMarks(context, procedure, call) : [];
  return `{ ${[...reads, marksIn, ...writes, `${sectionName(context, procedure)}();`, marksOut, ...returns].join(' ')} }`;
}

/** For the runtime to call when its event comes. */
export function callback(context: Context, call: ProcedureCall | undefined): Js | undefined {
  return call && closure(callProcedure(context, call));
}
