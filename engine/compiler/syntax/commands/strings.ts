import type { CommandSyntax, CommandTable } from '../command-syntax';
import { takeTrailingFormat } from '../masks';
import { readOperand, readOperands, readOperandThen, readTarget, readTargets, readValue } from '../operands';
import type { Scanner } from '../scanner';
import type { Operand } from '../tree';

function readDelimiter(scanner: Scanner): Operand {
  scanner.expectKeyword('by');
  const delimiter = scanner.peekKeyword() === 'into' ? readOperand(scanner) : readValue(scanner);
  scanner.expectKeyword('into');
  return delimiter;
}

const inPlace = (kind: 'uppercase' | 'lowercase' | 'mbtosbs' | 'sbtombs'): CommandSyntax => ({
  parse: (scanner) => ({ kind, target: readTarget(scanner, '$'), place: scanner.place }),
});

export const stringCommands: CommandTable = {
  concat: {
    parse: (scanner) => ({
      kind: 'concat',
      source: readOperandThen(scanner, 'with'),
      target: readTarget(scanner, '$'),
      format: takeTrailingFormat(scanner),
      place: scanner.place,
    }),
  },
  string: {
    parse: (scanner) => ({
      kind: 'string',
      sources: readOperands(scanner),
      delimiter: readDelimiter(scanner),
      target: readTarget(scanner, '$'),
      place: scanner.place,
    }),
  },
  unstring: {
    parse: (scanner) => ({
      kind: 'unstring',
      source: readOperand(scanner),
      delimiter: readDelimiter(scanner),
      targets: readTargets(scanner),
      place: scanner.place,
    }),
  },
  extract: {
    parse(scanner) {
      const target = readTarget(scanner);
      scanner.expectKeyword('from');
      const [source, start, length] = [readOperand(scanner), readOperand(scanner), readOperand(scanner)];
      return { kind: 'extract', target, source, start, length, place: scanner.place };
    },
  },
  find: {
    parse: (scanner) => ({
      kind: 'find',
      wanted: readOperandThen(scanner, 'in'),
      source: readOperand(scanner),
      start: readOperand(scanner),
      target: readTarget(scanner, '#'),
      place: scanner.place,
    }),
  },
  encode: {
    parse(scanner) {
      const source = readValue(scanner);
      scanner.expectKeyword('into');
      return { kind: 'encode', source, target: readTarget(scanner, '$'), place: scanner.place };
    },
  },
  uppercase: inPlace('uppercase'),
  lowercase: inPlace('lowercase'),
  mbtosbs: inPlace('mbtosbs'),
  sbtombs: inPlace('sbtombs'),
};
