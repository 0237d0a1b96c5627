// Literals, variables and names, as commands take them.
import { syntaxMessages, wanted } from '../../base/messages/syntax';
import type { Scanner } from './scanner';
import type { Name, NumberLiteral, Operand, TextLiteral, Variable } from './tree';

/** Where a word ends, besides at a blank. That depends on where it stands. */
export interface WordEnd {
  readonly variable: RegExp;
  readonly number: RegExp;
  readonly word: RegExp;
}

export const UNSIGNED_NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

function endingAt(stops: string): WordEnd {
  return {
    variable: new RegExp(String.raw`[$#&][^\s${stops}]+`, 'y'),
    number: new RegExp(String.raw`[+-]?${UNSIGNED_NUMBER}(?![^\s${stops}])`, 'y'),
    word: new RegExp(String.raw`[^\s${stops}]+`, 'y'),
  };
}

export const endings = {
  blank: endingAt(''),
  list: endingAt(',()'),
  bracket: endingAt('('),
  /** A field of READ or WRITE. */
  colon: endingAt(':'),
};

/** The variable written between two offsets, sigil first. */
export function variableAt(scanner: Scanner, start: number, end: number): Variable {
  const { text, context } = scanner;
  const isGlobal = text[start + 1] === '_' && end > start + 2;
  return {
    kind: 'variable',
    sigil: text[start] as Variable['sigil'],
    name: text.slice(start + (isGlobal ? 2 : 1), end).toLowerCase(),
    scope: isGlobal ? '' : context.scope,
    place: scanner.placeFrom(start, end),
  };
}

export function takeVariable(scanner: Scanner, pattern = endings.blank.variable): Variable | undefined {
  const written = scanner.take(pattern);
  return written === undefined ? undefined : variableAt(scanner, scanner.at - written.length, scanner.at);
}

/** The offset after the literal that opens at `start`. */
function endOfLiteral(scanner: Scanner, start: number): number {
  let end = start;
  do {
    end = scanner.text.indexOf("'", end + 1) + 1;
    if (end === 0) scanner.fail(scanner.placeFrom(start, scanner.text.length), syntaxMessages.unclosedLiteral());
  } while (scanner.text[end] === "'");
  return end;
}

export function takeText(scanner: Scanner): TextLiteral | undefined {
  if (scanner.next !== "'") return undefined;
  const start = scanner.at;
  scanner.at = endOfLiteral(scanner, start);
  const value = scanner.text
    .slice(start + 1, scanner.at - 1)
    .replace(/''|!!|(?: -)?\n\s*/g, (written) => (written.includes('\n') ? ' ' : written[0]!));
  return { kind: 'text', value, place: scanner.placeFrom(start) };
}

/** Beyond what even a decimal can hold. */
const HUGE_EXPONENT = /e\+?0*[1-9]\d{4}/i;

export function takeNumber(scanner: Scanner, pattern = endings.blank.number): NumberLiteral | undefined {
  const digits = scanner.take(pattern);
  if (digits === undefined) return undefined;
  const place = scanner.placeFrom(scanner.at - digits.length);
  if (HUGE_EXPONENT.test(digits)) scanner.fail(place, syntaxMessages.numberTooLarge());
  return { kind: 'number', digits, place };
}

export function takeWord(scanner: Scanner, pattern = endings.blank.word): TextLiteral | undefined {
  const value = scanner.take(pattern);
  if (value === undefined) return undefined;
  return { kind: 'text', value, bare: true, place: scanner.placeFrom(scanner.at - value.length) };
}

/** Older programs write a colon before a variable that stands for a number. */
const COLON_BEFORE_VARIABLE = /:(?=\s*[$#&]\S)/y;

export function takeOperand(scanner: Scanner, ending = endings.blank): Operand | undefined {
  if (scanner.next === ':') scanner.take(COLON_BEFORE_VARIABLE);
  return takeVariable(scanner, ending.variable) ?? takeText(scanner) ?? takeNumber(scanner, ending.number);
}

export function readOperand(scanner: Scanner, ending = endings.blank): Operand {
  return takeOperand(scanner, ending) ?? scanner.expected(wanted.value);
}

export function readInBrackets(scanner: Scanner): Operand {
  scanner.expect('(');
  const operand = readOperand(scanner, endings.list);
  scanner.expect(')');
  return operand;
}

/** An operand, or a bare word as text. */
export function readValue(scanner: Scanner, ending = endings.blank): Operand {
  return takeOperand(scanner, ending) ?? takeWord(scanner, ending.word) ?? scanner.expected(wanted.operand);
}

/** As many as `take` finds, and at least one. */
export function readSeveral<Item>(
  scanner: Scanner,
  take: (scanner: Scanner) => Item | undefined,
  what: string,
): Item[] {
  const items: Item[] = [];
  for (let item = take(scanner); item !== undefined; item = take(scanner)) {
    items.push(item);
    scanner.accept(',');
  }
  return items.length > 0 ? items : scanner.expected(what);
}

export function readOperands(scanner: Scanner): Operand[] {
  return readSeveral(scanner, takeOperand, wanted.value);
}

export type Sigils = '$' | '#' | '$#';
const TARGET_NAMES = { $: wanted.textVariable, '#': wanted.numericVariable, '$#': wanted.variable };

/** A variable that the command will set. */
export function takeTarget(scanner: Scanner, sigils: Sigils = '$#', pattern?: RegExp): Variable | undefined {
  const start = scanner.skip();
  const variable = takeVariable(scanner, pattern);
  if (!variable || sigils.includes(variable.sigil)) return variable;
  if (variable.sigil === '&') scanner.fail(variable.place, syntaxMessages.readOnlyColumn(variable.name));
  scanner.at = start;
  return scanner.expected(TARGET_NAMES[sigils]);
}

export function readTarget(scanner: Scanner, sigils: Sigils = '$#', pattern?: RegExp): Variable {
  return takeTarget(scanner, sigils, pattern) ?? scanner.expected(TARGET_NAMES[sigils]);
}

export function readTargets(scanner: Scanner): Variable[] {
  return readSeveral(scanner, takeTarget, wanted.variable);
}

const NAME = /[^\s(),'$#&][^\s(),]*/y;

export function takeName(scanner: Scanner, pattern = NAME): Name | undefined {
  const word = takeWord(scanner, pattern);
  return word && { name: word.value.toLowerCase(), place: word.place };
}

export function readName(scanner: Scanner, what = wanted.name): Name {
  return takeName(scanner) ?? scanner.expected(what);
}

const WHOLE_NUMBER = /\+?\d+(?:\.0*)?(?![^\s,:=()])/y;
const LARGEST_WHOLE_NUMBER = 2 ** 31 - 1;

/** A count that must be known at compile time. */
export function readWholeNumber(scanner: Scanner, what: string, least = 0, most = LARGEST_WHOLE_NUMBER): number {
  const { digits, place } = takeNumber(scanner, WHOLE_NUMBER) ?? scanner.expected(wanted.wholeNumber);
  const value = Number(digits);
  if (value < least || value > most) scanner.fail(place, syntaxMessages.outOfRange(what, least, most));
  return value;
}

export function readOperandThen(scanner: Scanner, keyword: string): Operand {
  const operand = readOperand(scanner);
  scanner.expectKeyword(keyword);
  return operand;
}
