import { wanted } from '../../../base/messages/syntax';
import type { CommandSyntax } from '../command-syntax';
import { endings, readOperand, readSeveral, readTarget, takeVariable } from '../operands';
import { flag, GivenOptions, procedure } from '../options';
import type { Scanner } from '../scanner';
import { readSql } from '../sql-text';
import type { SqlPart, StatementOf } from '../statements';
import type { Variable } from '../tree';

type Execute = StatementOf<'execute'>;

const RETURNED = /@(?=[$#])/y;
const RETURNED_VARIABLE = /[$#][^\s=]+/y;
const PARAMETER_NAME = /@[^\s=,]+(?=\s*=)/y;
const OUTPUT = /out(?:put)?\b/iy;
const COLUMN = /&[^\s,]+/y;
const TYPE = /[a-z]\w*(?:\s*\([\w\s,]*\))?/iy;

const executeOptions = { '-xc': flag, 'on-error': procedure, do: procedure };

function takeReturned(scanner: Scanner): Variable | undefined {
  if (!scanner.take(RETURNED)) return undefined;
  const variable = readTarget(scanner, '$#', RETURNED_VARIABLE);
  scanner.expect('=');
  return variable;
}

function readProcedureName(scanner: Scanner): SqlPart[] {
  const name = scanner.take(endings.bracket.word) ?? scanner.expected(wanted.procedure);
  return readSql(scanner, scanner.at - name.length, scanner.at);
}

function readParameter(scanner: Scanner): Execute['parameters'][number] {
  const name = scanner.take(PARAMETER_NAME)?.slice(1);
  if (name) scanner.expect('=');
  const start = scanner.skip();
  const value = readOperand(scanner, endings.list);
  if (!scanner.peek(OUTPUT)) return { name, value, output: false };
  scanner.at = start;
  const variable = readTarget(scanner, '$#', endings.list.variable);
  scanner.take(OUTPUT);
  return { name, value: variable, output: true };
}

function readParameters(scanner: Scanner): Execute['parameters'] {
  const parameters: Execute['parameters'][number][] = [];
  const bracketed = scanner.accept('(');
  while (!scanner.done && scanner.next !== ')' && !['into', 'with'].includes(scanner.peekKeyword() ?? '')) {
    parameters.push(readParameter(scanner));
    scanner.accept(',');
  }
  if (bracketed) scanner.expect(')');
  return parameters;
}

function takeResultColumn(scanner: Scanner): Execute['into'][number] | undefined {
  const variable = takeVariable(scanner, COLUMN);
  return variable && { variable, type: (scanner.take(TYPE) ?? scanner.expected(wanted.type)).toLowerCase() };
}

export const execute: CommandSyntax = {
  options: executeOptions,
  parse(scanner) {
    const options = new GivenOptions(scanner, executeOptions);
    while (options.take());
    return {
      kind: 'execute',
      returned: takeReturned(scanner),
      procedure: readProcedureName(scanner),
      parameters: readParameters(scanner),
      into: scanner.keyword('into') ? readSeveral(scanner, takeResultColumn, wanted.column) : [],
      recompile: scanner.keyword('with') !== undefined && scanner.expectKeyword('recompile') === 'recompile',
      eachRow: options.call('do'),
      onError: options.call('on-error'),
      place: scanner.place,
    };
  },
};
