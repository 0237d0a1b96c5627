import type { CommandSyntax, CommandTable } from '../command-syntax';
import { readOperand, readTarget } from '../operands';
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
      const source = readOperand(scanner);
      scanner.expectKeyword(prepositions[kind]);
      const target = readTarget(scanner, '#');
      const given = readOptions(scanner, options);
      const onError = given.word('on-error') as 'high' | 'zero' | undefined;
      return { kind, source, target, round: given.value('round'), onError, place: scanner.place };
    },
  };
}

export const arithmeticCommands: CommandTable = {
  add: arithmetic('add'),
  subtract: arithmetic('subtract'),
  multiply: arithmetic('multiply'),
  divide: arithmetic('divide', { 'on-error': choice('high', 'zero') }),
};
