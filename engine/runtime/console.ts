import { runtimeMessages } from '../base/messages/runtime';
import type { Formats } from '../base/values/formats';
import type { Value } from '../base/values/value';
import type { ShowEffect } from '../compiler/syntax/statements';
import type { DataType } from '../compiler/syntax/tree';
import type { Spot } from './arguments';
import type { Question, Terminal } from './world';

export const effectSequences: Readonly<Record<ShowEffect, string>> = {
  'clear-screen': '\x1b[2J\x1b[H',
  'clear-line': '\x1b[K',
  beep: '\x07',
  bold: '\x1b[1m',
  blink: '\x1b[5m',
  underline: '\x1b[4m',
  reverse: '\x1b[7m',
  normal: '\x1b[0m',
};

export function cursorSequence({ line, lineIsRelative, column, columnIsRelative }: Spot): string {
  const move = (count: number, isRelative: boolean, [to, forward, back]: string): string => {
    if (count === 0) return '';
    return `\x1b[${Math.abs(count)}${isRelative ? (count > 0 ? forward : back) : to}`;
  };
  return move(line, lineIsRelative, 'dBA') + move(column, columnIsRelative, 'GCD');
}

export interface InputRequest extends Omit<Question, 'complaint' | 'format'> {
  /** The variable's type. For a text variable the answer is only checked, and kept as it was typed. */
  readonly target: DataType['kind'];
  readonly mask: string | undefined;
  readonly batchMode: boolean;
  /** The program takes the status, so a bad answer is not asked for again. */
  readonly hasStatus: boolean;
}

/** The value is missing when the variable is to stay as it is. */
export interface InputResult {
  readonly status: number;
  readonly value?: Value;
}

const InputStatus = { good: 0, wrongType: 1, tooLong: 2, noArgument: 3 } as const;
const wanted = { text: 'some text', number: 'a number', integer: 'a whole number', date: 'a date' } as const;

function judge(answer: string, request: InputRequest, formats: Formats): InputResult {
  if (request.maxLength && [...answer].length > request.maxLength) return { status: InputStatus.tooLong };
  const text = answer.trim();
  const good = { status: InputStatus.good, value: answer };
  const kept = request.target === 'text' ? answer : undefined;
  const wrong = { status: InputStatus.wrongType, value: kept };
  switch (request.type) {
    case 'text':
      return good;
    case 'number':
      return /^([+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)?$/i.test(text) ? good : wrong;
    case 'integer':
      if (!/^([+-]?\d+)?$/.test(text)) return wrong;
      return Number(text) === (Number(text) | 0) ? good : { status: InputStatus.tooLong, value: kept };
    case 'date': {
      const date = formats.readInputDate(text, request.mask);
      if (date === undefined) return wrong;
      return request.target === 'date' ? { status: InputStatus.good, value: date } : good;
    }
  }
}

/** INPUT: the next argument, else a question. A refused argument is not replaced by the one after it. */
export function input(request: InputRequest, terminal: Terminal, formats: Formats): InputResult {
  const { prompt, type, maxLength, mask } = request;
  let answer = terminal.nextArgument();
  if (answer === undefined && request.batchMode) return { status: InputStatus.noArgument };
  const format = type === 'date' ? formats.inputDateFormat(mask) : undefined;
  for (let complaint: string | undefined; ; answer = undefined) {
    const result = judge((answer ??= terminal.ask({ prompt, type, maxLength, format, complaint })), request, formats);
    if (result.status === InputStatus.good || request.hasStatus) return result;
    const form = format ? ` as ${format.mask}, such as ${format.example}` : '';
    complaint =
      result.status === InputStatus.tooLong && maxLength
        ? runtimeMessages.longAnswer(maxLength).text
        : runtimeMessages.wrongAnswer(answer, wanted[type] + form).text;
  }
}
