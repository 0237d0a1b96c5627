import { unsupportedFamilies, wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readName, readOperand, readTarget, readValue, takeOperand, takeText } from '../operands';
import { choice, each, flag, procedure, readOptions, unsupported, value, type OptionShape } from '../options';
import type { Scanner } from '../scanner';
import { takeSqlToken } from '../sql-text';
import type { Operand } from '../tree';
import { plain } from './plain';

/** Passes SQL that has no blank outside its quotes and brackets. */
function passSqlWord(scanner: Scanner): void {
  let open = 0;
  while (scanner.at < scanner.text.length && (open > 0 || /\S/.test(scanner.text[scanner.at]!))) {
    const { key } = takeSqlToken(scanner);
    if (key === '(') open++;
    if (key === ')') open--;
  }
}

/** A literal, a variable, or unquoted SQL such as `name||'-'||city`. */
function readSqlWord(scanner: Scanner): Operand {
  const start = scanner.skip();
  passSqlWord(scanner);
  const end = scanner.at;
  scanner.at = start;
  const operand = takeOperand(scanner);
  if (operand && scanner.at === end) return operand;
  scanner.at = end;
  if (start === end) scanner.expected(wanted.sql);
  return {
    kind: 'text',
    value: scanner.text.slice(start, end).replaceAll('\n', ' '),
    bare: true,
    place: scanner.placeFrom(start),
  };
}

const sqlWord: OptionShape = (scanner) => {
  scanner.expect('=');
  return [readSqlWord(scanner)];
};

const connectOptions = { 'on-error': procedure };

export const databaseCommands: CommandTable = {
  commit: plain(),
  rollback: plain(),
  use: plain({ allowed: 'setup', lead: readValue }),
  connect: {
    options: connectOptions,
    parse: (scanner) => ({
      kind: 'connect',
      connectivity: readValue(scanner),
      onError: readOptions(scanner, connectOptions).call('on-error'),
      place: scanner.place,
    }),
  },
  'load-lookup': plain({
    allowed: 'anywhere',
    options: {
      ...each(['name', 'rows', 'extent'], value),
      ...each(['table', 'key', 'return_value', 'where'], sqlWord),
      sort: choice('dc', 'di', 'sc', 'si'),
      quiet: flag,
      ...each(['schema', 'procedure', 'command', 'getdata', 'parameters'], unsupported(unsupportedFamilies.ddo)),
    },
    required: ['name', 'table', 'key', 'return_value'],
  }),
  lookup: {
    parse(scanner) {
      const quoted = takeText(scanner);
      const table = quoted ? { name: quoted.value.toLowerCase(), place: quoted.place } : readName(scanner);
      return { kind: 'lookup', table, key: readOperand(scanner), target: readTarget(scanner), place: scanner.place };
    },
  },
};
