import { syntaxMessages, wanted } from '../../base/messages/syntax';
import { takeText, takeVariable, takeWord } from './operands';
import type { Scanner } from './scanner';
import type { Format, TextLiteral, Variable } from './tree';

const DYNAMIC = /:(?=[$&]\S)/y;
const WORD_THEN_MORE = /\S+[ \t]+(?!noline\b|-$)\S/imy;

/** A bare mask may start with `$` or `(`, so only `:$name` is a variable. */
export function readMask(scanner: Scanner): TextLiteral | Variable {
  const mask = scanner.take(DYNAMIC) ? takeVariable(scanner) : (takeText(scanner) ?? takeWord(scanner));
  return mask ?? scanner.expected(wanted.mask);
}

export function takeLocaleFormat(scanner: Scanner): Format | undefined {
  const kind = scanner.keyword('number', 'money', 'date');
  return kind && { kind };
}

/** The format at the end of MOVE, CONCAT and DISPLAY, which has no EDIT before it. */
export function takeTrailingFormat(scanner: Scanner): Format | undefined {
  if (scanner.done) return undefined;
  const start = scanner.at;
  if (scanner.peek(WORD_THEN_MORE) && scanner.next !== "'") {
    if (scanner.keyword('edit')) {
      scanner.context.warn(scanner.placeFrom(start), syntaxMessages.needlessEdit(scanner.command));
    } else if (scanner.startsLine) scanner.unexpected();
  }
  return takeLocaleFormat(scanner) ?? { kind: 'mask', mask: readMask(scanner) };
}
