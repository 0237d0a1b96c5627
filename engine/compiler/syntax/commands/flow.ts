import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import { readCall } from '../calls';
import type { CommandSyntax, CommandTable } from '../command-syntax';
import { readExpression } from '../expressions';
import { readName } from '../operands';
import { flag, readOptions } from '../options';
import type { Parser } from '../parser';
import type { Scanner } from '../scanner';
import type { Statement } from '../statements';
import type { Expression } from '../tree';

/** A faulty condition still opens its block, so that the END- word finds its match. */
function readCondition(scanner: Scanner, parser: Parser): Expression {
  const condition = parser.attempt(scanner, () => {
    const expression = readExpression(scanner);
    if (scanner.command === 'IF') scanner.keyword('then');
    return expression;
  });
  return condition ?? { kind: 'number', digits: '0', place: scanner.place };
}

function readOtherwise(parser: Parser): Statement[] {
  while (parser.word === 'else') {
    const scanner = parser.takeCommand('line');
    const isElseIf = scanner.peekKeyword() === 'if';
    parser.attempt(scanner, () => isElseIf && scanner.fail(scanner.place, syntaxMessages.elseIf()));
    if (!isElseIf) return parser.block('end-if');
    // Its writer will go on as in a language that has ELSE IF.
    parser.block('else', 'end-if');
  }
  return [];
}

function readIf(scanner: Scanner, parser: Parser): Statement {
  const condition = readCondition(scanner, parser);
  const body = parser.block('else', 'end-if');
  const otherwise = readOtherwise(parser);
  return { kind: 'if', condition, body, otherwise, end: parser.close(scanner, 'end-if'), place: scanner.place };
}

function readWhile(scanner: Scanner, parser: Parser): Statement {
  const condition = readCondition(scanner, parser);
  const body = parser.block('end-while');
  return { kind: 'while', condition, body, end: parser.close(scanner, 'end-while'), place: scanner.place };
}

/** A command that leaves one of these blocks. */
function leaving(kind: 'break' | 'continue' | 'exit-select', blocks: readonly string[]): CommandSyntax {
  return {
    parse(scanner, parser) {
      const isInside = parser.section === 'fragment' || blocks.some((block) => parser.isInside(`end-${block}`));
      if (!isInside) scanner.fail(scanner.place, syntaxMessages.onlyInside(scanner.command, blocks));
      return { kind, place: scanner.place };
    },
  };
}

function readGoto(scanner: Scanner): Statement {
  const { name, place } = readName(scanner, wanted.label);
  return { kind: 'goto', label: { name: name.replace(/:$/, ''), place }, place: scanner.place };
}

const stopOptions = { quiet: flag };

export const flowCommands: CommandTable = {
  if: { extent: 'expression', parse: readIf },
  while: { extent: 'expression', parse: readWhile },
  break: leaving('break', ['while', 'evaluate']),
  continue: leaving('continue', ['while']),
  'exit-select': leaving('exit-select', ['select']),
  goto: { parse: readGoto },
  do: { parse: (scanner) => ({ kind: 'do', call: readCall(scanner), place: scanner.place }) },
  stop: {
    options: stopOptions,
    parse: (scanner) => ({ kind: 'stop', quiet: readOptions(scanner, stopOptions).has('quiet'), place: scanner.place }),
  },
};
