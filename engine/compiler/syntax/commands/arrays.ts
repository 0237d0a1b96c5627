import { wanted } from '../../../base/messages/syntax';
import type { CommandSyntax, CommandTable } from '../command-syntax';
import {
  readInBrackets,
  readName,
  readOperands,
  readTargets,
  readWholeNumber,
  takeName,
  takeNumber,
  takeText,
  takeWord,
} from '../operands';
import { expectEquals, readOptions, value, wholeNumber, type OptionTable } from '../options';
import type { Scanner } from '../scanner';
import type { ArithmeticWord, ArrayField, ArrayRow, Statement } from '../statements';
import { prepositions } from './assignment';
import { withPrecision } from './declare-variable';

const FIELD_NAME = /[^\s:=(),]+/y;
const TYPE_WORD = /(?:number|decimal|float|integer|char|text|date)\b/iy;
const TYPES = ['number', 'decimal', 'float', 'integer', 'char', 'text', 'date'] as const;

/** `=name:type[:occurs][=initial]` */
function readField(scanner: Scanner): ArrayField {
  expectEquals(scanner, 'field');
  const name = takeName(scanner, FIELD_NAME) ?? scanner.expected(wanted.name);
  scanner.expect(':');
  const word = (
    scanner.take(TYPE_WORD) ?? scanner.expected(wanted.oneOf(TYPES))
  ).toLowerCase() as (typeof TYPES)[number];
  const type = word === 'number' ? undefined : withPrecision(scanner, word === 'char' ? 'text' : word);
  const occurs = scanner.accept(':') ? readWholeNumber(scanner, "A field's occurrences", 1) : 1;
  if (!scanner.accept('=')) return { ...name, type, occurs };
  const initial = takeText(scanner) ?? takeNumber(scanner) ?? takeWord(scanner) ?? scanner.expected(wanted.literal);
  return { ...name, type, occurs, initial };
}

function createOptions(fields: ArrayField[]): OptionTable {
  const field = (scanner: Scanner): [] => {
    fields.push(readField(scanner));
    return [];
  };
  return { name: value, size: wholeNumber(1), extent: wholeNumber(0), field };
}

function readCreateArray(scanner: Scanner): Statement {
  const fields: ArrayField[] = [];
  const options = readOptions(scanner, createOptions(fields));
  for (const required of ['name', 'size', 'field']) options.require(required);
  const [array] = options.names('name')!;
  const [size, extent] = [options.number('size')!, options.number('extent')];
  return { kind: 'create-array', array: array!, size, extent, fields, place: scanner.place };
}

const clearOptions = { name: value };

function readClearArray(scanner: Scanner): Statement {
  const options = readOptions(scanner, clearOptions);
  const [array] = options.names(options.require('name'))!;
  return { kind: 'clear-array', array: array!, place: scanner.place };
}

function readRow(scanner: Scanner, preposition: string): ArrayRow {
  scanner.expectKeyword(preposition);
  const array = readName(scanner, wanted.array);
  const index = readInBrackets(scanner);
  const fields: ArrayRow['fields'][number][] = [];
  for (let field; (field = takeName(scanner, FIELD_NAME));) {
    fields.push(scanner.next === '(' ? { ...field, occurrence: readInBrackets(scanner) } : field);
    scanner.accept(',');
  }
  return { array, index, fields };
}

const arrayArithmetic = (operation: ArithmeticWord): CommandSyntax => ({
  parse: (scanner) => ({
    kind: 'array-arithmetic',
    operation,
    sources: readOperands(scanner),
    row: readRow(scanner, prepositions[operation]),
    place: scanner.place,
  }),
});

export const arrayCommands: CommandTable = {
  'create-array': { allowed: 'anywhere', options: createOptions([]), parse: readCreateArray },
  'clear-array': { options: clearOptions, parse: readClearArray },
  put: {
    parse: (scanner) => ({
      kind: 'put',
      sources: readOperands(scanner),
      row: readRow(scanner, 'into'),
      place: scanner.place,
    }),
  },
  get: {
    parse: (scanner) => ({
      kind: 'get',
      targets: readTargets(scanner),
      row: readRow(scanner, 'from'),
      place: scanner.place,
    }),
  },
  'array-add': arrayArithmetic('add'),
  'array-subtract': arrayArithmetic('subtract'),
  'array-multiply': arrayArithmetic('multiply'),
  'array-divide': arrayArithmetic('divide'),
};
