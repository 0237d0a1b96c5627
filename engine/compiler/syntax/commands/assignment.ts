import type { CommandSyntax, CommandTable } from '../command-syntax';
import { EXPRESSION_VARIABLE, readElement, readExpression } from '../expressions';
import { takeTrailingFormat } from '../masks';
import { readOperand, readOperandThen, readTarget, takeTarget } from '../operands';
import { assigned, choice, readOptions, type OptionTable } from '../options';
import type { ArithmeticWord } from '../statements';

/** The word between the two operands. */
export const prepositions: Readonly<Record<ArithmeticWord, string>> = {
  add: 'to',
  subtract: 'from',
  multiply: 'times',
  divide: 'into',
};

function arithmetic(kind: ArithmeticWord, more: OptionTable = {}): CommandSyntax {
  const options = { round: assigned((scanner) => readOperand(scanner)), ...more };
  return {
    options,
    parse(scanner) {
      const source = readOperandThen(scanner, prepositions[kind]);
      const target = readTarget(scanner, '#');
      const given = readOptions(scanner, options);
      const onError = given.word('on-error') as 'high' | 'zero' | undefined;
      return { kind, source, target, round: given.value('round'), onError, place: scanner.place };
    },
  };
}

export const assignmentCommands: CommandTable = {
  let: {
    extent: 'expression',
    parse(scanner) {
      const target = takeTarget(scanner, '$#', EXPRESSION_VARIABLE) ?? readElement(scanner);
      scanner.expect('=');
      return { kind: 'let', target, value: readExpression(scanner), place: scanner.place };
    },
  },
  move: {
    parse(scanner) {
      const source = readOperandThen(scanner, 'to');
      const target = readTarget(scanner);
      return { kind: 'move', source, target, format: takeTrailingFormat(scanner), place: scanner.place };
    },
  },
  add: arithmetic('add'),
  subtract: arithmetic('subtract'),
  multiply: arithmetic('multiply'),
  divide: arithmetic('divide', { 'on-error': choice('high', 'zero') }),
};
