import { wanted } from '../../../base/messages/syntax';
import type { CommandTable } from '../command-syntax';
import {
  endings,
  readName,
  readOperand,
  readSeveral,
  readTarget,
  readValue,
  takeOperand,
  takeTarget,
  takeWord,
} from '../operands';
import { assigned, checkChoice, flag, readOptions, target, value } from '../options';
import type { Scanner } from '../scanner';
import type { Statement, StatementOf } from '../statements';
import type { Operand } from '../tree';

const RECORD_TYPES = ['vary', 'fixed', 'fixed_nolf', 'fixed-nolf'];
const MODES = { 'for-reading': 'reading', 'for-writing': 'writing', 'for-append': 'append' } as const;

function readRecord(scanner: Scanner): Operand[] {
  const length = readOperand(scanner, endings.colon);
  if (!scanner.accept(':')) return [length];
  return [
    length,
    checkChoice(scanner, takeWord(scanner) ?? scanner.expected(wanted.oneOf(RECORD_TYPES)), RECORD_TYPES),
  ];
}

const statusOption = { status: target('#') };
const openOptions = {
  'for-reading': flag,
  'for-writing': flag,
  'for-append': flag,
  record: assigned(readRecord),
  encoding: value,
  ...statusOption,
};

function readOpen(scanner: Scanner): Statement {
  const name = readValue(scanner);
  scanner.expectKeyword('as');
  const file = readOperand(scanner);
  const options = readOptions(scanner, openOptions);
  const [recordLength, type] = options.get('record')?.values ?? [];
  const recordType = type?.kind === 'text' ? type.value.toLowerCase().replace('-', '_') : 'vary';
  return {
    kind: 'open',
    name,
    file,
    mode: MODES[options.require('for-reading', 'for-writing', 'for-append')],
    recordLength,
    recordType: recordType as StatementOf<'open'>['recordType'],
    status: options.variable('status'),
    encoding: options.value('encoding'),
    place: scanner.place,
  };
}

function readLength(scanner: Scanner): Operand {
  if (!scanner.accept(':')) scanner.expected(wanted.length);
  return readOperand(scanner, endings.list);
}

function takeReadField(scanner: Scanner): StatementOf<'read'>['fields'][number] | undefined {
  const variable = takeTarget(scanner, '$#', endings.colon.variable);
  return variable && { target: variable, length: readLength(scanner) };
}

/** A number is written in binary, and so needs its length. */
function takeWriteField(scanner: Scanner): StatementOf<'write'>['fields'][number] | undefined {
  const source = takeOperand(scanner, endings.colon);
  if (!source) return undefined;
  const isNumber = source.kind === 'number' || (source.kind === 'variable' && source.sigil === '#');
  return isNumber || scanner.next === ':' ? { source, length: readLength(scanner) } : { source };
}

/** What READ and WRITE share. */
function readTransfer<Field>(
  scanner: Scanner,
  preposition: string,
  takeField: (scanner: Scanner) => Field | undefined,
): Pick<StatementOf<'read'>, 'file' | 'status' | 'place'> & { fields: Field[] } {
  const file = readOperand(scanner);
  scanner.expectKeyword(preposition);
  const fields = readSeveral(scanner, takeField, wanted.variable);
  return { file, fields, status: readOptions(scanner, statusOption).variable('status'), place: scanner.place };
}

const callOptions = { wait: flag, nowait: flag };

function readCallCommand(scanner: Scanner): Statement {
  const { place } = scanner;
  const routine = readName(scanner);
  scanner.expectKeyword('using');
  const source = readOperand(scanner);
  if (routine.name !== 'system') {
    return { kind: 'call', routine, source, target: readTarget(scanner), parameter: takeOperand(scanner), place };
  }
  const status = readTarget(scanner, '#');
  const waiting = readOptions(scanner, callOptions).oneOf('wait', 'nowait');
  return { kind: 'call-system', command: source, status, wait: waiting && waiting === 'wait', place };
}

export const fileCommands: CommandTable = {
  open: { options: openOptions, parse: readOpen },
  read: {
    options: statusOption,
    parse: (scanner) => ({ kind: 'read', ...readTransfer(scanner, 'into', takeReadField) }),
  },
  write: {
    options: statusOption,
    parse: (scanner) => ({ kind: 'write', ...readTransfer(scanner, 'from', takeWriteField) }),
  },
  close: { parse: (scanner) => ({ kind: 'close', file: readOperand(scanner), place: scanner.place }) },
  call: { options: callOptions, parse: readCallCommand },
};
