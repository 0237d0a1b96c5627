import { wanted } from '../../base/messages/syntax';
import { endings, takeNumber, takeVariable, UNSIGNED_NUMBER } from './operands';
import type { Scanner } from './scanner';
import type { Coordinate, Operand, Position } from './tree';

/** A substitution may bring a sign of its own, as in `+{gap}`. */
const SIGNS = /[+-](?:\s*[+-])?/y;
const NUMBER = new RegExp(UNSIGNED_NUMBER, 'y');

function readAmount(scanner: Scanner): Operand {
  scanner.accept(':');
  const amount = scanner.next === '$' ? undefined : takeVariable(scanner, endings.list.variable);
  return amount ?? takeNumber(scanner, NUMBER) ?? scanner.expected(wanted.number);
}

const isOmitted = (scanner: Scanner): boolean => scanner.next === ',' || scanner.next === ')';

function readCoordinate(scanner: Scanner): Coordinate | undefined {
  if (isOmitted(scanner)) return undefined;
  const signs = scanner.take(SIGNS);
  const value = readAmount(scanner);
  return signs ? { sign: signs.split('-').length === 2 ? '-' : '+', value } : { value };
}

export function takePosition(scanner: Scanner): Position | undefined {
  const start = scanner.skip();
  if (!scanner.accept('(')) return undefined;
  const line = readCoordinate(scanner);
  const column = scanner.accept(',') ? readCoordinate(scanner) : undefined;
  const width = scanner.accept(',') ? readCoordinate(scanner) : undefined;
  if (width?.sign === '-') scanner.at = scanner.text.lastIndexOf('-', scanner.at);
  scanner.expect(')');
  return { line, column, width: width?.value, place: scanner.placeFrom(start) };
}

export function readPosition(scanner: Scanner): Position {
  return takePosition(scanner) ?? scanner.expected(wanted.position);
}
