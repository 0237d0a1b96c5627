// Commands that are only a position, operands and options are described by data.
import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import type { CommandSyntax } from '../command-syntax';
import { endings, readOperand, takeOperand, takeText, takeWord } from '../operands';
import { GivenOptions, type OptionTable } from '../options';
import type { Parser } from '../parser';
import { readPosition } from '../position';
import type { Scanner } from '../scanner';
import type { PlainCommand } from '../statements';
import type { Operand } from '../tree';

export interface PlainShape {
  /** If it is not the command word. */
  readonly name?: string;
  readonly allowed?: CommandSyntax['allowed'];
  /** Reads what stands before the position. */
  readonly lead?: (scanner: Scanner) => Operand | undefined;
  readonly position?: boolean;
  /** How many there are, at least and at most. */
  readonly operands?: readonly [number, number];
  readonly options?: OptionTable;
  readonly required?: readonly string[];
  /** Groups of which at most one option may be given. */
  readonly exclusive?: readonly (readonly string[])[];
}

export function readCountedOperands(scanner: Scanner, least: number, most: number): Operand[] {
  const operands: Operand[] = [];
  while (operands.length < most) {
    const operand = operands.length < least ? readOperand(scanner) : takeOperand(scanner);
    if (!operand) break;
    operands.push(operand);
  }
  return operands;
}

/** `other` may take what is not an option. */
export function readPlain(scanner: Scanner, shape: PlainShape, other?: () => boolean): PlainCommand {
  const lead = shape.lead?.(scanner);
  const position = shape.position ? readPosition(scanner) : undefined;
  const operands = readCountedOperands(scanner, ...(shape.operands ?? [0, 0]));
  const options = new GivenOptions(scanner, shape.options ?? {}).readAll(other);
  for (const required of shape.required ?? []) options.require(required);
  for (const group of shape.exclusive ?? []) options.oneOf(...group);
  return {
    kind: 'command',
    name: shape.name ?? scanner.command.toLowerCase(),
    position,
    operands: lead ? [lead, ...operands] : operands,
    options: options.all,
    place: scanner.place,
  };
}

export function plain(shape: PlainShape = {}): CommandSyntax {
  return { allowed: shape.allowed, options: shape.options, parse: (scanner) => readPlain(scanner, shape) };
}

const OPTION_NEXT = /[\w-]+\s*=/y;

function readDeclaredName(scanner: Scanner): Operand {
  const name = scanner.peek(OPTION_NEXT) ? undefined : (takeText(scanner) ?? takeWord(scanner, endings.bracket.word));
  return name ?? scanner.expected(wanted.name);
}

/** Reads the text of a declaration and its END-DECLARE, which may stand on the same line. */
export function readDeclaration<Result>(
  scanner: Scanner,
  parser: Parser,
  read: (takeEnd: () => boolean) => Result,
): Result | [] {
  const result = parser.attempt(scanner, () => read(() => scanner.keyword('end-declare') !== undefined));
  if (!/\send-declare$/i.test(scanner.text)) parser.close(scanner, 'end-declare');
  return result ?? [];
}

/** A declaration holds at compile time, when no variable has a value. */
function refuseVariables(scanner: Scanner, command: PlainCommand): PlainCommand {
  const variable = command.options.flatMap((option) => option.values).find((value) => value.kind === 'variable');
  if (!variable) return command;
  const written = variable.sigil + variable.name;
  return scanner.fail(variable.place, syntaxMessages.expected(scanner.command, wanted.literal, written));
}

/** `DECLARE-X name options END-DECLARE` */
export function declaration(shape: PlainShape): CommandSyntax {
  return {
    allowed: 'setup',
    options: shape.options,
    parse: (scanner, parser) =>
      readDeclaration(scanner, parser, (takeEnd) =>
        refuseVariables(scanner, readPlain(scanner, { lead: readDeclaredName, ...shape }, takeEnd)),
      ),
  };
}
