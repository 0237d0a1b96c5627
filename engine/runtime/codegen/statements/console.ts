import type { ShowEffect, ShowPart, StatementOf } from '../../../compiler/syntax/statements';
import { cursorSequence, effectSequences, input } from '../../console';
import { callSubroutine } from '../../extensions';
import type { Generators } from '../block';
import type { Context } from '../context';
import { asText, untyped } from '../conversions';
import { edited } from '../formats';
import { assign, assignIfGiven, floatOf, operand, spotOf, textOf } from '../operands';
import { quote, record, type Js } from '../script';
import { float } from '../typed';

const leavesLineOpen: readonly ShowEffect[] = ['clear-screen', 'clear-line', 'beep'];

function endsLine({ parts, noLine }: StatementOf<'show'>): boolean {
  const keepsOpen = (part: ShowPart): boolean =>
    part.kind === 'position' || (part.kind === 'effect' && leavesLineOpen.includes(part.effect));
  return !noLine && !parts.some(keepsOpen);
}

function inputType(context: Context, { target, type = 'text' }: StatementOf<'input'>): string {
  const { kind } = context.symbols.typeOf(target)!;
  if (kind === 'text') return type;
  return kind === 'date' || kind === 'integer' ? kind : type === 'integer' ? type : 'number';
}

export const consoleGenerators: Generators<StatementOf<'show' | 'input' | 'call-system' | 'call'>> = {
  show(context, statement) {
    const { terminal } = context.runtime.world;
    const place = context.constant(statement.place);
    const calls: Js[] = [];
    let texts: Js[] = [];
    const writeTexts = (): void => {
      if (texts.length > 0) calls.push(`${context.method(terminal, 'write', texts.join(' + '), place)};`);
      texts = [];
    };
    for (const part of statement.parts) {
      if (part.kind === 'value') {
        texts.push(edited(context, operand(context, part.value), part.format));
        continue;
      }
      writeTexts();
      const sequence =
        part.kind === 'effect'
          ? quote(effectSequences[part.effect])
          : context.call(cursorSequence, spotOf(context, part.position));
      calls.push(`${context.method(terminal, 'control', sequence)};`);
    }
    if (endsLine(statement)) texts.push(quote('\n'));
    writeTexts();
    return calls.join(' ');
  },

  input(context, statement) {
    const { target, prompt, maxLength, mask, status, batchMode } = statement;
    const { world, formats } = context.runtime;
    const request = record({
      prompt: quote(prompt),
      type: quote(inputType(context, statement)),
      maxLength: maxLength && floatOf(context, maxLength),
      mask: mask && textOf(context, mask),
      target: quote(context.symbols.typeOf(target)!.kind),
      batchMode: String(batchMode === true),
      hasStatus: String(status !== undefined),
    });
    const answer = context.call(input, request, context.constant(world.terminal), context.constant(formats));
    const take = assign(context, target, untyped(context, 'value'));
    return `{ const { value, status } = ${answer}; if (value !== undefined) ${take} ${assignIfGiven(context, status, float('status'))} }`;
  },

  'call-system'(context, { command, status, wait }) {
    const call = context.method(context.runtime, 'runCommand', textOf(context, command), context.constant(wait));
    return assign(context, status, float(call));
  },

  call(context, { routine, source, target, parameter }) {
    const { runtime } = context;
    const value = operand(context, source);
    const result = context.call(
      callSubroutine,
      context.constant(runtime.world.extensions),
      quote(routine.name),
      value.type === 'number' ? floatOf(context, source) : asText(context, value),
      parameter ? textOf(context, parameter) : "''",
    );
    return `${context.method(runtime, 'beforeSubroutine', quote(routine.name))}; ${assign(context, target, untyped(context, result))}`;
  },
};
