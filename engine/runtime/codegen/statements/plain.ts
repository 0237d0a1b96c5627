import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import { runtimeMessages } from '../../../base/messages/runtime';
import { isPlanned } from '../../../compiler/check/declarations/reports';
import type { PlainCommand } from '../../../compiler/syntax/statements';
import { commandNamed } from '../../commands';
import { currentColorChannels, currentColorName } from '../../commands/looks';
import type { Generator } from '../block';
import type { Context } from '../context';
import { assign, onceIfConstant, optionsOf, positionOperands, spotOf, textOf, valueOf } from '../operands';
import { list, quote, record, type Js } from '../script';
import { float, text, type Typed } from '../typed';

function getColor(context: Context, { options }: PlainCommand): Js {
  const assignments = options.flatMap(({ name, values }) => {
    const args = [context.constant(context.runtime), quote(name)];
    if (values.length !== 1 && values.length !== 3) throw new SqrError(graphicsMessages.badColor());
    const part = (index: number): Typed =>
      values.length === 1
        ? text(context.call(currentColorName, ...args))
        : float(`${context.call(currentColorChannels, ...args)}[${index}]`);
    return values.map((target, index) => (target.kind === 'variable' ? assign(context, target, part(index)) : ''));
  });
  return assignments.join(' ');
}

export const plainCommand: Generator<'command'> = (context, statement, around) => {
  const { name, place, position, operands, options } = statement;
  // These did their work when the program was compiled.
  if (around.inSetup && (isPlanned(name) || name === 'use')) return '';
  if (name === 'get-color') return getColor(context, statement);

  const command = commandNamed(name, context.runtime);
  if (!command) throw new SqrError(runtimeMessages.notBuilt(name));
  const args = record({
    place: context.constant(place),
    spot: spotOf(context, position),
    operands: list(operands.map((node) => (name === 'print-direct' ? textOf : valueOf)(context, node))),
    options: optionsOf(context, options),
  });
  const all = [
    ...(position ? positionOperands(position) : []),
    ...operands,
    ...options.flatMap(({ values }) => values),
  ];
  return `${context.call(command, onceIfConstant(context, all, args))};`;
};
