import type { Place } from '../../../base/messages/diagnostic';
import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import { readMask } from '../masks';
import { endings, readOperand, readTarget, readValue, takeNumber, takeOperand } from '../operands';
import {
  characters,
  choice,
  each,
  flag,
  GivenOptions,
  list,
  procedure,
  target,
  value,
  wholeNumber,
  type OptionTable,
} from '../options';
import type { Parser } from '../parser';
import { readPosition } from '../position';
import type { Scanner } from '../scanner';
import type { OnBreak, Print, Statement, Wrap } from '../statements';
import type { Format, NumberLiteral, Operand, Position, TextLiteral, Variable } from '../tree';
import { printerType } from './printers';

/** A key, then the line and column that mark it as one more group. */
const MATCH_GROUP = /(?:'(?:[^']|'')*'|\S+)\s+[+-]?\d+\s+[+-]?\d+\s+\S/y;

function readMatch(scanner: Scanner): Operand[] {
  const values: Operand[] = [];
  const readOffset = (): Operand => takeNumber(scanner) ?? scanner.expected(wanted.wholeNumber);
  do values.push(readValue(scanner), readOffset(), readOffset(), readValue(scanner));
  while (scanner.peek(MATCH_GROUP) && scanner.peekKeyword() !== 'wrap');
  return values;
}

const formatOptions: OptionTable = {
  edit: (scanner) => [readMask(scanner)],
  ...each(['number', 'money', 'date'], flag),
};

const breakQualifiers: OptionTable = {
  print: choice('always', 'change', 'change/top-page', 'never'),
  skiplines: value,
  ...each(['procedure', 'before', 'after'], procedure),
  save: target('$'),
  ...each(['level', 'set'], wholeNumber(0)),
};

const wrapQualifiers: OptionTable = {
  ...each(['keep-top', 'r'], flag),
  ...each(['strip', 'on'], characters),
  'line-height': value,
};

/** Those that the tree keeps as they are. */
const otherOptions: OptionTable = {
  ...each(['bold', 'underline', 'italic', 'box', 'shade', 'center', 'fill', 'nop', 'code', 'delay'], flag),
  ...each(['center-within', 'font', 'point-size', 'url', 'url-target'], value),
  ...each(['foreground', 'background', 'box-fill-color', 'box-line-color'], list),
  'code-printer': printerType,
};

const printOptions: OptionTable = {
  ...formatOptions,
  'on-break': flag,
  ...breakQualifiers,
  wrap: (scanner) => [readOperand(scanner), readOperand(scanner)],
  ...wrapQualifiers,
  match: readMatch,
  ...otherOptions,
};

function formatOf(options: GivenOptions): Format | undefined {
  const kind = options.oneOf('edit', 'number', 'money', 'date');
  if (kind !== 'edit') return kind && { kind };
  return { kind: 'mask', mask: options.value('edit') as TextLiteral | Variable };
}

function refuseWithout(scanner: Scanner, options: GivenOptions, qualifiers: OptionTable, owner: string): undefined {
  const qualifier = options.all.find(({ name }) => Object.hasOwn(qualifiers, name));
  if (qualifier) scanner.fail(qualifier.place, syntaxMessages.needsOption(qualifier.name, owner));
  return undefined;
}

function onBreakOf(scanner: Scanner, parser: Parser, options: GivenOptions, printed: Operand): OnBreak | undefined {
  const place = options.get('on-break')?.place;
  if (!place) return refuseWithout(scanner, options, breakQualifiers, 'on-break');
  if (printed.kind === 'variable' && printed.sigil === '#') scanner.fail(place, syntaxMessages.numericBreak());
  for (const name of ['before', 'after']) {
    options.oneOf('procedure', name);
    const option = options.get(name);
    if (option && !parser.select && parser.section !== 'fragment') {
      scanner.fail(option.place, syntaxMessages.onlyInside(`ON-BREAK ${name.toUpperCase()}`, ['begin-select']));
    }
  }
  return {
    print: (options.word('print') ?? 'change') as OnBreak['print'],
    skipLines: options.value('skiplines'),
    procedure: options.call('procedure'),
    before: options.call('before'),
    after: options.call('after'),
    save: options.variable('save'),
    level: options.number('level'),
    set: options.number('set'),
    place,
  };
}

function wrapOf(scanner: Scanner, options: GivenOptions): Wrap | undefined {
  const [lineLength, maxLines] = options.get('wrap')?.values ?? [];
  if (!lineLength || !maxLines) return refuseWithout(scanner, options, wrapQualifiers, 'wrap');
  return {
    lineLength,
    maxLines,
    keepTop: options.has('keep-top'),
    reverse: options.has('r'),
    strip: options.value('strip'),
    on: options.value('on'),
    lineHeight: options.value('line-height'),
  };
}

function matchOf(options: GivenOptions): Print['match'] {
  const values = options.get('match')?.values;
  if (!values) return undefined;
  return Array.from({ length: values.length / 4 }, (_, group) => {
    const [key, line, column, text] = values.slice(group * 4, group * 4 + 4) as [
      Operand,
      NumberLiteral,
      NumberLiteral,
      Operand,
    ];
    return { key, line: Number(line.digits), column: Number(column.digits), text };
  });
}

/** Reads the options of a PRINT, or of a column that has a position, up to the end or to a comma. */
export function readPrintOptions(
  scanner: Scanner,
  parser: Parser,
  printed: Operand,
  position: Position,
  place: Place,
): Print {
  if (scanner.done) return { kind: 'print', value: printed, position, options: [], place };
  const options = new GivenOptions(scanner, printOptions);
  while (!scanner.done && scanner.next !== ',') if (!options.take()) options.refuseNext();
  options.oneOf('fill', 'match', 'wrap');
  return {
    kind: 'print',
    value: printed,
    position,
    format: formatOf(options),
    onBreak: onBreakOf(scanner, parser, options, printed),
    wrap: wrapOf(scanner, options),
    match: matchOf(options),
    options: options.all.filter(({ name }) => Object.hasOwn(otherOptions, name)),
    place,
  };
}

const directOptions = { nolf: flag, printer: printerType };

function readPrintDirect(scanner: Scanner): Statement {
  const operands: Operand[] = [];
  const options = new GivenOptions(scanner, directOptions).readAll(() => {
    const operand = takeOperand(scanner);
    return operand !== undefined && operands.push(operand) > 0;
  });
  return { kind: 'command', name: 'print-direct', operands, options: options.all, place: scanner.place };
}

export const printCommands: CommandTable = {
  print: {
    options: printOptions,
    parse(scanner, parser) {
      const printed = readOperand(scanner, endings.bracket);
      return readPrintOptions(scanner, parser, printed, readPosition(scanner), scanner.place);
    },
  },
  'print-direct': { options: directOptions, parse: readPrintDirect },
  'set-delay-print': {
    parse(scanner) {
      const variable = readTarget(scanner);
      scanner.expectKeyword('with');
      return { kind: 'set-delay-print', variable, value: readOperand(scanner), place: scanner.place };
    },
  },
};
