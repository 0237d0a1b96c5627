import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readMask, takeLocaleFormat, takeTrailingFormat } from '../masks';
import { readOperand, readTarget, takeOperand, takeText, takeWord } from '../operands';
import { assigned, choice, each, flag, GivenOptions, readCharacters, readOptions, target } from '../options';
import type { Parser } from '../parser';
import { takePosition } from '../position';
import { ASSIGNMENT, type Scanner } from '../scanner';
import type { ShowEffect, ShowPart, Statement, StatementOf } from '../statements';

const EFFECTS = ['clear-screen', 'clear-line', 'beep', 'bold', 'blink', 'underline', 'reverse', 'normal'];
const SHORT_EFFECTS = new Map([
  ['cs', 'clear-screen'],
  ['cl', 'clear-line'],
]);

const showOptions = each([...EFFECTS, ...SHORT_EFFECTS.keys(), 'noline'], flag);

/** A format belongs to the value before it, also across an effect. */
function takeShowFormat(scanner: Scanner, parts: ShowPart[]): boolean {
  const index = parts.findLastIndex((part) => part.kind === 'value');
  const part = parts[index];
  if (part?.kind !== 'value') return false;
  const format = scanner.keyword('edit')
    ? ({ kind: 'mask', mask: readMask(scanner) } as const)
    : takeLocaleFormat(scanner);
  if (format) parts[index] = { ...part, format };
  return format !== undefined;
}

function readShow(scanner: Scanner, parts: ShowPart[]): Statement {
  const options = new GivenOptions(scanner, showOptions);
  while (!scanner.done) {
    const value = takeOperand(scanner);
    const position = value ? undefined : takePosition(scanner);
    if (value) parts.push({ kind: 'value', value });
    else if (position) parts.push({ kind: 'position', position });
    else if (options.take()) {
      const { name } = options.all.at(-1)!;
      if (name !== 'noline') parts.push({ kind: 'effect', effect: (SHORT_EFFECTS.get(name) ?? name) as ShowEffect });
    } else if (!scanner.accept(',') && !takeShowFormat(scanner, parts)) options.refuseNext();
  }
  return { kind: 'show', parts, noLine: options.has('noline'), place: scanner.place };
}

/** Unlike the masks `$b99.99` and `$999mi`. */
const VARIABLE_FOR_MASK = /(?!\$b+[$,.890v][$,.890vb]*(?:mi|p[rsf]|n[au]|[ce])*(?!\S))[$#&][\p{L}_]/iuy;

function readDisplay(scanner: Scanner): Statement {
  const value = readOperand(scanner);
  const lacksLet = scanner.startsLine && ASSIGNMENT.test(scanner.text.slice(scanner.at));
  if (scanner.peek(VARIABLE_FOR_MASK) && !lacksLet) {
    scanner.context.warn(scanner.place, syntaxMessages.secondDisplayed());
    return readShow(scanner, [{ kind: 'value', value }]);
  }
  const noLineFirst = scanner.keyword('noline');
  const format = noLineFirst && scanner.startsLine ? undefined : takeTrailingFormat(scanner);
  const noLine = (noLineFirst ?? scanner.keyword('noline')) !== undefined;
  return { kind: 'show', parts: [{ kind: 'value', value, format }], noLine, place: scanner.place };
}

const inputOptions = {
  maxlen: assigned((scanner) => readOperand(scanner)),
  type: choice('char', 'text', 'number', 'integer', 'date'),
  status: target('#'),
  noprompt: flag,
  'batch-mode': flag,
  format: assigned(readCharacters),
};

function readInput(scanner: Scanner): Statement {
  const start = scanner.skip();
  const variable = readTarget(scanner);
  const defaultPrompt = `Enter ${scanner.text.slice(start, scanner.at)}`;
  let prompt: string | undefined;
  const options = readOptions(
    scanner,
    inputOptions,
    () => prompt === undefined && (prompt = takeText(scanner)?.value) !== undefined,
  );
  return {
    kind: 'input',
    target: variable,
    prompt: options.has('noprompt') ? '' : (prompt ?? defaultPrompt),
    type: options.word('type')?.replace('char', 'text') as StatementOf<'input'>['type'],
    maxLength: options.value('maxlen'),
    status: options.variable('status'),
    batchMode: options.has('batch-mode'),
    mask: options.value('format'),
    place: scanner.place,
  };
}

function readAsk(scanner: Scanner, parser: Parser): [] {
  const { value: name, place } = takeWord(scanner, /[^\s']+/y) ?? scanner.expected(wanted.name);
  parser.source.ask(name, takeText(scanner)?.value ?? `Enter ${name}`, place);
  return [];
}

export const consoleCommands: CommandTable = {
  show: {
    options: { ...showOptions, ...each(['edit', 'number', 'money', 'date'], flag) },
    parse: (scanner) => readShow(scanner, []),
  },
  display: { options: each(['number', 'money', 'date', 'noline'], flag), parse: readDisplay },
  input: { options: inputOptions, parse: readInput },
  // One line only: the next may already use the answer.
  ask: { allowed: 'setup', extent: 'line', parse: readAsk },
};
