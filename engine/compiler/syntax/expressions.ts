import { syntaxMessages, wanted } from '../../base/messages/syntax';
import { sourceLimits } from '../source/limits';
import { takeNumber, takeText, takeWord, UNSIGNED_NUMBER, variableAt } from './operands';
import type { Scanner } from './scanner';
import type { ArrayElement, Binary, Comparison, Expression, FunctionCall, Unary, Variable } from './tree';

const [NOT_LEVEL, SIGN_LEVEL] = [3, 8];

/** A higher level binds tighter. Operators of one level apply from left to right. */
const LEVELS: Readonly<Record<Binary['operator'], number>> = {
  ...{ or: 1, xor: 1, bitor: 1, bitxor: 1, and: 2, bitand: 2 },
  ...{ '=': 4, '<>': 4, '<': 4, '>': 4, '<=': 4, '>=': 4 },
  ...{ '+': 5, '-': 5, '*': 6, '/': 6, '%': 6, '^': 7, '||': 9 },
};

const COMPARISON = /<>|!!?=|<=|>=|[=<>]/y;
const OPERATOR = /\|\||[-+*/%^]|<>|!!?=|<=|>=|[=<>]|(?:and|x?or|bit(?:and|x?or))(?![\w.])/iy;
const PREFIX = /[+-]|not(?![\w.-])/iy;
/** A name takes in hyphens, so `#a-1` is one variable. One before another variable is a minus: `#a-#b`. */
export const EXPRESSION_VARIABLE = /[$#&](?:(?!--?[$#&][\p{L}\w])[^\s+*/%^=<>|!,()'])+/uy;
const NUMBER = new RegExp(String.raw`${UNSIGNED_NUMBER}(?![\w.])`, 'y');
const HEXADECIMAL = /0x[\da-f]{1,8}(?![\w.])/iy;
const NAME = /[\w\u00c0-\u1fff\u3040-\ud7ff][^\s+*/%^=<>|!,()']*/y;
const OPERAND_START = /[$#&'(\d.]|(?!then\b)[a-z_]/iy;

export function takeComparison(scanner: Scanner): Comparison | undefined {
  const written = scanner.take(COMPARISON);
  return written?.startsWith('!') ? '<>' : (written as Comparison | undefined);
}

class ExpressionReader {
  private depth = 0;
  /** Of the tree that was read last. Every later phase recurses this deep. */
  private height = 0;

  constructor(private readonly scanner: Scanner) {}

  read(lowestLevel = 0): Expression {
    const { scanner } = this;
    if (++this.depth > sourceLimits.expressionDepth) {
      scanner.fail(
        scanner.placeFrom(scanner.skip()),
        syntaxMessages.tooDeep('Expressions', sourceLimits.expressionDepth),
      );
    }
    let left = this.readPrefixed();
    for (let next = this.takeOperator(lowestLevel); next; next = this.takeOperator(lowestLevel)) {
      const leftHeight = this.height;
      const right = this.read(LEVELS[next.operator] + 1);
      left = { kind: 'binary', operator: next.operator, left, right, place: next.place };
      this.height = Math.max(leftHeight, this.height) + 1;
      if (this.height > sourceLimits.operatorChain) {
        scanner.fail(next.place, syntaxMessages.chainTooLong(sourceLimits.operatorChain));
      }
    }
    this.depth--;
    return left;
  }

  private takeOperator(lowestLevel: number): Pick<Binary, 'operator' | 'place'> | undefined {
    const { scanner } = this;
    const written = scanner.peek(OPERATOR);
    if (written === undefined) return lowestLevel <= LEVELS['-'] ? this.continuationAsMinus() : undefined;
    const operator = (written.startsWith('!') ? '<>' : written.toLowerCase()) as Binary['operator'];
    if (LEVELS[operator] < lowestLevel) return undefined;
    scanner.at += written.length;
    return { operator, place: scanner.placeFrom(scanner.at - written.length) };
  }

  /** A hyphen that ends a line is a minus sign if dropping it leaves two operands side by side. */
  private continuationAsMinus(): Pick<Binary, 'operator' | 'place'> | undefined {
    const { scanner } = this;
    if (!scanner.peek(OPERAND_START)) return undefined;
    let before = scanner.at - 1;
    while (/\s/.test(scanner.text.charAt(before))) before--;
    return scanner.text[before] === '-' ? { operator: '-', place: scanner.placeFrom(before, before + 1) } : undefined;
  }

  private readPrefixed(): Expression {
    const word = takeWord(this.scanner, PREFIX);
    if (!word) return this.readPrimary();
    const operator = word.value.toLowerCase() as Unary['operator'];
    const operand = this.read(operator === 'not' ? NOT_LEVEL : SIGN_LEVEL);
    this.height++;
    return { kind: 'unary', operator, operand, place: word.place };
  }

  private readPrimary(): Expression {
    const { scanner } = this;
    this.height = 0;
    if (scanner.accept('(')) {
      const inner = this.read();
      scanner.expect(')');
      return inner;
    }
    return this.takeVariable() ?? takeText(scanner) ?? takeNumber(scanner, NUMBER) ?? this.readNamed();
  }

  /** A final hyphen is no part of the name where an operand follows it, as in `#a-(1)`. */
  private takeVariable(): Variable | undefined {
    const { scanner } = this;
    const written = scanner.take(EXPRESSION_VARIABLE);
    if (written === undefined) return undefined;
    const start = scanner.at - written.length;
    let end = scanner.at;
    if (written.length > 2 && written.endsWith('-')) {
      const endsLine = scanner.text[end] === '\n';
      if (endsLine || (scanner.peek(OPERAND_START) && !scanner.peek(OPERATOR))) end--;
    }
    scanner.at = end;
    return variableAt(scanner, start, end);
  }

  readNamed(): Expression {
    const { scanner } = this;
    const hexadecimal = takeWord(scanner, HEXADECIMAL);
    if (hexadecimal) return { kind: 'number', digits: String(Number(hexadecimal.value)), place: hexadecimal.place };
    const { value, place } = takeWord(scanner, NAME) ?? scanner.expected(wanted.operand);
    if (!scanner.accept('(')) scanner.fail(place, syntaxMessages.unknownInExpression(value));
    const name = value.toLowerCase();
    const dot = name.indexOf('.');
    if (dot < 0)
      return { kind: 'function', name, arguments: this.readArguments(0, Infinity), place } satisfies FunctionCall;
    const [index, occurrence] = this.readArguments(1, 2);
    return { kind: 'element', array: name.slice(0, dot), field: name.slice(dot + 1), index: index!, occurrence, place };
  }

  private readArguments(least: number, most: number): Expression[] {
    const values: Expression[] = [];
    let height = 0;
    if (least > 0 || this.scanner.next !== ')') {
      do {
        values.push(this.read());
        height = Math.max(height, this.height);
      } while (values.length < most && this.scanner.accept(','));
    }
    this.scanner.expect(')');
    this.height = height + 1;
    return values;
  }
}

export function readExpression(scanner: Scanner): Expression {
  return new ExpressionReader(scanner).read();
}

/** `array.field(index)` as the target of LET. */
export function readElement(scanner: Scanner): ArrayElement {
  if (!scanner.peek(NAME)?.includes('.')) scanner.expected(wanted.variable);
  return new ExpressionReader(scanner).readNamed() as ArrayElement;
}
