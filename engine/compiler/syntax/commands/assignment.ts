import type { CommandTable } from '../command-syntax';
import { EXPRESSION_VARIABLE, readElement, readExpression } from '../expressions';
import { takeTrailingFormat } from '../masks';
import { readOperand, readTarget, takeTarget } from '../operands';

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
      const source = readOperand(scanner);
      scanner.expectKeyword('to');
      return {
        kind: 'move',
        source,
        target: readTarget(scanner),
        format: takeTrailingFormat(scanner),
        place: scanner.place,
      };
    },
  },
};
