import { syntaxMessages, wanted } from '../../base/messages/syntax';
import { endings, readName, readOperand } from './operands';
import type { Scanner } from './scanner';
import type { Operand, ProcedureCall } from './tree';

/** Reads a list in brackets, if one stands next. SQR lets a bracket too many or too few pass, and programs have them. */
export function readBracketed(scanner: Scanner, readItem: () => void): void {
  const start = scanner.skip();
  let open = 0;
  while (scanner.accept('(')) open++;
  if (open === 0) return;
  while (!scanner.done && scanner.next !== ')') {
    readItem();
    scanner.accept(',');
  }
  while (scanner.accept(')')) open--;
  if (open !== 0) scanner.context.warn(scanner.placeFrom(start), syntaxMessages.unbalancedArguments());
}

export function readCall(scanner: Scanner): ProcedureCall {
  const name = readName(scanner, wanted.procedure);
  const values: Operand[] = [];
  readBracketed(scanner, () => values.push(readOperand(scanner, endings.list)));
  return { ...name, arguments: values };
}
