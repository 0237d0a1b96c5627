import { syntaxMessages, unsupportedFamilies, wanted } from '../../../base/messages/syntax';
import type { NumericType } from '../../../base/settings/settings';
import type { CommandSyntax } from '../command-syntax';
import { endings, readSeveral, readWholeNumber, takeTarget } from '../operands';
import { expectEquals } from '../options';
import type { Scanner } from '../scanner';
import type { DeclareVariable } from '../statements';
import type { DataType } from '../tree';
import { readDeclaration } from './plain';

const DEFAULT_PRECISION = 16;
const HIGHEST_PRECISION = 38;
const NUMERIC_TYPES = ['decimal', 'float', 'integer'] as const;

/** A type with the `(precision)` that may follow a decimal's name or variable. */
export function withPrecision(scanner: Scanner, kind: DataType['kind'], precision = DEFAULT_PRECISION): DataType {
  if (kind !== 'decimal') return { kind };
  if (!scanner.accept('(')) return { kind, precision };
  const given = readWholeNumber(scanner, "A decimal's precision", 1, HIGHEST_PRECISION);
  scanner.expect(')');
  return { kind, precision: given };
}

function readGroup(scanner: Scanner, kind: DataType['kind']): DeclareVariable['variables'] {
  const group = withPrecision(scanner, kind);
  const sigil = kind === 'text' || kind === 'date' ? '$' : '#';
  const takeDeclared = (): DeclareVariable['variables'][number] | undefined => {
    const variable = takeTarget(scanner, sigil, endings.list.variable);
    return (
      variable && { variable, type: group.kind === 'decimal' ? withPrecision(scanner, kind, group.precision) : group }
    );
  };
  return readSeveral(scanner, takeDeclared, wanted.variable);
}

function readDefault(scanner: Scanner): NumericType {
  expectEquals(scanner, 'default-numeric');
  const kind = scanner.keyword(...NUMERIC_TYPES) ?? scanner.expected(wanted.oneOf(NUMERIC_TYPES));
  return withPrecision(scanner, kind) as NumericType;
}

function readDeclared(scanner: Scanner, takeEnd: () => boolean): DeclareVariable {
  const groups: DeclareVariable['variables'][] = [];
  let defaultNumeric: NumericType | undefined;
  while (!scanner.done && !takeEnd()) {
    const start = scanner.at;
    const word = scanner.keyword(...NUMERIC_TYPES, 'text', 'date', 'default-numeric', 'binary');
    if (!word) scanner.expected(wanted.oneOf([...NUMERIC_TYPES, 'text', 'date']));
    if (word === 'binary')
      scanner.fail(scanner.placeFrom(start), syntaxMessages.unsupported(word, unsupportedFamilies.hyperion));
    if (word === 'default-numeric') defaultNumeric = readDefault(scanner);
    else groups.push(readGroup(scanner, word));
  }
  return { kind: 'declare-variable', defaultNumeric, variables: groups.flat(), place: scanner.place };
}

export const declareVariable: CommandSyntax = {
  allowed: 'anywhere',
  parse: (scanner, parser) => readDeclaration(scanner, parser, (takeEnd) => readDeclared(scanner, takeEnd)),
};
