import { labelsOf } from '../../../compiler/check/labels';
import type { FlowStatement, Statement, When } from '../../../compiler/syntax/statements';
import type { Operand } from '../../../compiler/syntax/tree';
import { Stop } from '../../endings';
import { block, type Generators, type Surroundings } from '../block';
import { callProcedure } from '../calls';
import type { Context } from '../context';
import { condition } from '../expressions';
import { operand } from '../operands';
import { comparison } from '../operators';
import type { Js } from '../script';

/** The shapes of control flow. */
interface Structure {
  branch(test: Js, yes: Js, no: Js): Js;
  loop(test: Js, body: (exit: Js, again: Js) => Js): Js;
  region(body: (exit: Js) => Js): Js;
}

function nested(context: Context): Structure {
  return {
    branch: (test, yes, no) => `if (${test}) {\n${yes}\n}${no && ` else {\n${no}\n}`}`,
    loop(test, body) {
      const name = context.fresh('loop');
      return `${name}: while (${test}) {\n${body(`break ${name};`, `continue ${name};`)}\n}`;
    },
    region(body) {
      const name = context.fresh('region');
      return `${name}: {\n${body(`break ${name};`)}\n}`;
    },
  };
}

type Dispatcher = NonNullable<Surroundings['dispatcher']>;

function jump({ name }: Dispatcher, state: number): Js {
  return `{ ${name} = ${state}; continue ${name}; }`;
}

/** As cases of the dispatcher's switch, so that GOTO can land inside. */
function flat(dispatcher: Dispatcher): Structure {
  const target = (): readonly [label: Js, jump: Js] => {
    const state = ++dispatcher.states;
    return [`case ${state}:`, jump(dispatcher, state)];
  };
  return {
    branch(test, yes, no) {
      const [[otherwise, toOtherwise], [end, toEnd]] = [target(), target()];
      return `if (!(${test})) ${toOtherwise}\n${yes}\n${toEnd}\n${otherwise}\n${no}\n${end}`;
    },
    loop(test, body) {
      const [[top, toTop], [end, toEnd]] = [target(), target()];
      return `${top} if (!(${test})) ${toEnd}\n${body(toEnd, toTop)}\n${toTop}\n${end}`;
    },
    region(body) {
      const [end, toEnd] = target();
      return `${body(toEnd)}\n${end}`;
    },
  };
}

function structureOf(context: Context, statement: Statement, { dispatcher }: Surroundings): Structure {
  return dispatcher && labelsOf([statement]).length > 0 ? flat(dispatcher) : nested(context);
}

/** The body of a section or a select paragraph. Only one with labels pays for GOTO. */
export function labelledBlock(context: Context, statements: readonly Statement[], around: Surroundings): Js {
  const own = labelsOf(statements);
  if (own.length === 0) return block(context, statements, { ...around, dispatcher: undefined });
  const dispatcher = { name: context.fresh('state'), states: own.length };
  const labels = new Map(around.labels);
  own.forEach(({ name }, index) => labels.set(name, { state: index + 1, jump: jump(dispatcher, index + 1) }));
  const body = block(context, statements, { ...around, labels, dispatcher });
  const { name } = dispatcher;
  return `${name}: for (let ${name} = 0; ; ) {\nswitch (${name}) {\ncase 0:\n${body}\n}\nbreak;\n}`;
}

/** Lets a run that loops be cancelled and show its progress. */
function tick(context: Context): Js {
  return `if (--passesLeft < 0) passesLeft = ${context.method(context.runtime, 'heartbeat')};`;
}

function whenTest(context: Context, subject: Operand, { tests }: When): Js {
  const each = tests.map(({ operator, value, place }) => {
    const { js } = comparison(context, operator, operand(context, subject), operand(context, value));
    return `(${context.at(place)}, ${js})`;
  });
  return each.join(' || ');
}

export const flowGenerators: Generators<FlowStatement> = {
  if: (context, statement, around) =>
    structureOf(context, statement, around).branch(
      condition(context, statement.condition),
      block(context, statement.body, around),
      block(context, statement.otherwise, around),
    ),

  while: (context, statement, around) =>
    structureOf(context, statement, around).loop(
      `(${context.step(statement.place)}, ${condition(context, statement.condition)})`,
      (exit, again) =>
        `${tick(context)}\n${block(context, statement.body, { ...around, break: exit, continue: again })}`,
    ),

  evaluate(context, statement, around) {
    const structure = structureOf(context, statement, around);
    const matched = context.fresh('matched');
    return structure.region((exit) => {
      const inside = { ...around, break: exit };
      const whens = statement.whens.map((when) =>
        structure.branch(
          whenTest(context, statement.subject, when),
          `${matched} = true;\n${block(context, when.body, inside)}`,
          '',
        ),
      );
      const other = structure.branch(`!${matched}`, block(context, statement.otherwise ?? [], inside), '');
      return [`var ${matched} = false;`, ...whens, other].join('\n');
    });
  },

  break: (_context, _statement, around) => around.break!,
  continue: (_context, _statement, around) => around.continue!,
  'exit-select': (_context, _statement, around) => around.exitSelect!,
  label: (_context, { name }, around) => `case ${around.labels.get(name)!.state}:`,
  goto: (context, { label }, around) => `${tick(context)} ${around.labels.get(label.name)!.jump}`,
  do: (context, { call }) => callProcedure(context, call),
  stop: (context, { quiet }) => `throw ${context.constant(new Stop(quiet))};`,
};
