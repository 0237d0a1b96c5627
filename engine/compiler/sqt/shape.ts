// The shapes of the tree in an .sqt. Whatever is not text here is safe to put into generated code.
import {
  either,
  isFlag,
  isText,
  listOf,
  oneOf,
  record,
  wholeBetween,
  type Check,
  type FieldChecks,
} from '../../base/stored/checks';
import type { Statement } from '../syntax/statements';

const count = wholeBetween(0, Number.MAX_SAFE_INTEGER);
const whole = wholeBetween(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
const place = record({ file: isText, line: count, column: count, length: count });

const node = (required: FieldChecks, optional?: FieldChecks): Check => record({ ...required, place }, optional);

/** One of several shapes, chosen by `kind`. */
function byKind(shapes: FieldChecks): Check {
  return (value) => {
    const kind = (value as { kind?: unknown } | null | undefined)?.kind;
    return typeof kind === 'string' && Object.hasOwn(shapes, kind) && shapes[kind]!(value);
  };
}

const digits: Check = (value) =>
  typeof value === 'string' && /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|0x[\da-f]+)$/i.test(value);

const name = node({ name: isText });
const text = node({ kind: oneOf('text'), value: isText }, { bare: isFlag });
const number = node({ kind: oneOf('number'), digits });
const variable = node({ kind: oneOf('variable'), sigil: oneOf('$', '#', '&'), name: isText, scope: isText });
const operand = byKind({ text, number, variable });

const comparisons = ['=', '<>', '<', '>', '<=', '>='];
const comparison = oneOf(...comparisons);
const operator = oneOf(
  ...comparisons,
  '+',
  '-',
  '*',
  '/',
  '%',
  '^',
  '||',
  'and',
  'or',
  'xor',
  'bitand',
  'bitor',
  'bitxor',
);

const expression: Check = (value) => anyExpression(value);
const element = node({ array: isText, field: isText, index: expression }, { occurrence: expression });
const anyExpression = byKind({
  ...{ text, number, variable, element },
  function: node({ name: isText, arguments: listOf(expression) }),
  unary: node({ operator: oneOf('+', '-', 'not'), operand: expression }),
  binary: node({ operator, left: expression, right: expression }),
});

const call = node({ name: isText, arguments: listOf(operand) });
const coordinate = record({ value: operand }, { sign: oneOf('+', '-') });
const position = node({}, { line: coordinate, column: coordinate, width: operand });
const format = either(
  record({ kind: oneOf('mask'), mask: byKind({ text, variable }) }),
  record({ kind: oneOf('number', 'money', 'date') }),
);
const options = listOf(node({ name: isText, values: listOf(operand) }));
const numericType = either(
  record({ kind: oneOf('integer', 'float') }),
  record({ kind: oneOf('decimal'), precision: wholeBetween(1, 38) }),
);
const dataType = either(numericType, record({ kind: oneOf('text', 'date') }));

function statementShapes(block: Check): Record<Statement['kind'], Check> {
  const [operands, variables, texts] = [listOf(operand), listOf(variable), listOf(isText)];
  const bare = node({});
  const transfer = { source: operand, target: variable };
  const arithmetic = node(transfer, { round: operand, onError: oneOf('high', 'zero') });
  const inPlace = node({ target: variable });
  const row = record({ array: name, index: operand, fields: listOf(node({ name: isText }, { occurrence: operand })) });
  const field = node({ name: isText, occurs: count }, { type: dataType, initial: either(text, number) });
  const when = node({ tests: listOf(node({ operator: comparison, value: operand })), body: block });
  const effect = oneOf('clear-screen', 'clear-line', 'beep', 'bold', 'blink', 'underline', 'reverse', 'normal');
  const showPart = byKind({
    value: record({ value: operand }, { format }),
    position: record({ position }),
    effect: record({ effect }),
  });
  const onBreak = node(
    { print: oneOf('always', 'change', 'change/top-page', 'never') },
    { skipLines: operand, procedure: call, before: call, after: call, save: variable, level: whole, set: whole },
  );
  const wrap = record(
    { lineLength: operand, maxLines: operand, keepTop: isFlag, reverse: isFlag },
    { strip: operand, on: operand, lineHeight: operand },
  );
  const match = listOf(record({ key: operand, line: whole, column: whole, text: operand }));
  const pageNumber = node({ position }, { before: operand, after: operand });
  const cell = { line: count, column: count };
  const piece = byKind({
    value: record({ ...cell, value: either(text, variable) }),
    marker: record({ ...cell, name: isText }),
  });
  const event = oneOf('before-report', 'after-report', 'before-page', 'after-page', 'before-toc', 'after-toc', 'entry');
  const events = listOf(record({ event }, { call }));
  const sql = listOf(
    byKind({
      sql: record({ text: isText }),
      bind: record({ variable }),
      paste: record({ variable }, { standIn: isText }),
    }),
  );
  const column = node({ sql, variable }, { declaredType: oneOf('text', 'number', 'date') });

  return {
    if: node({ condition: expression, body: block, otherwise: block, end: place }),
    while: node({ condition: expression, body: block, end: place }),
    evaluate: node({ subject: operand, whens: listOf(when), end: place }, { otherwise: block }),
    ...{ break: bare, continue: bare, 'exit-select': bare, label: name },
    goto: node({ label: name }),
    do: node({ call }),
    stop: node({ quiet: isFlag }),
    let: node({ target: byKind({ variable, element: element }), value: expression }),
    move: node(transfer, { format }),
    concat: node(transfer, { format }),
    ...{ add: arithmetic, subtract: arithmetic, multiply: arithmetic, divide: arithmetic },
    string: node({ sources: operands, delimiter: operand, target: variable }),
    unstring: node({ source: operand, delimiter: operand, targets: variables }),
    extract: node({ ...transfer, start: operand, length: operand }),
    find: node({ ...transfer, wanted: operand, start: operand }),
    encode: node(transfer),
    ...{ uppercase: inPlace, lowercase: inPlace, mbtosbs: inPlace, sbtombs: inPlace },
    'create-array': node({ array: name, size: count, fields: listOf(field) }, { extent: count }),
    'clear-array': node({ array: name }),
    put: node({ sources: operands, row }),
    get: node({ targets: variables, row }),
    'array-arithmetic': node({ operation: oneOf('add', 'subtract', 'multiply', 'divide'), sources: operands, row }),
    open: node(
      {
        name: operand,
        file: operand,
        mode: oneOf('reading', 'writing', 'append'),
        recordType: oneOf('vary', 'fixed', 'fixed_nolf'),
      },
      { recordLength: operand, status: variable, encoding: operand },
    ),
    read: node({ file: operand, fields: listOf(record({ target: variable, length: operand })) }, { status: variable }),
    write: node(
      { file: operand, fields: listOf(record({ source: operand }, { length: operand })) },
      { status: variable },
    ),
    close: node({ file: operand }),
    show: node({ parts: listOf(showPart), noLine: isFlag }),
    input: node(
      { target: variable, prompt: isText, batchMode: isFlag },
      { type: oneOf('text', 'number', 'integer', 'date'), maxLength: operand, status: variable, mask: operand },
    ),
    'call-system': node({ command: operand, status: variable }, { wait: isFlag }),
    call: node({ routine: name, ...transfer }, { parameter: operand }),
    print: node({ value: operand, position, options }, { format, onBreak, wrap, match }),
    position: node({ position }, { marker: name, columns: operands }),
    ...{ 'page-number': pageNumber, 'last-page': pageNumber },
    'date-time': node({ position }, { mask: operand, column: variable }),
    document: node({ position, pieces: listOf(piece), end: place }),
    'set-delay-print': node({ variable, value: operand }),
    'use-procedure': node({ events }, { forReports: texts }),
    'declare-toc': node({ name, options, events }),
    command: node({ name: isText, operands, options }, { position }),
    select: node(
      { prefix: isText, columns: listOf(column), body: block, from: sql, end: place },
      { loops: operand, onError: call, connection: isText },
    ),
    sql: node(
      { statements: listOf(node({ sql })), end: place },
      { onError: either(call, oneOf('stop', 'warn', 'skip')), connection: isText },
    ),
    connect: node({ connectivity: operand }, { onError: call }),
    lookup: node({ table: name, key: operand, target: variable }),
    execute: node(
      {
        procedure: sql,
        parameters: listOf(record({ value: operand, output: isFlag }, { name: isText })),
        into: listOf(record({ variable, type: isText })),
        recompile: isFlag,
      },
      { returned: variable, eachRow: call, onError: call },
    ),
    'declare-variable': node(
      { variables: listOf(record({ variable, type: dataType })) },
      { defaultNumeric: numericType },
    ),
  };
}

export function compiledProgramCheck(version: number): Check {
  const block = listOf((value) => statement(value));
  const statement: Check = byKind(statementShapes(block));
  const section = { body: block, end: place };
  const parameters = listOf(record({ variable, returned: isFlag }));
  const pageSection = node(
    { ...section, lines: count },
    { name: isText, forReports: listOf(isText), forTocs: listOf(isText) },
  );
  const sections = byKind({
    ...{ setup: node(section), program: node(section), heading: pageSection, footing: pageSection },
    procedure: node({ ...section, name: isText, title: text, local: isFlag, parameters }),
  });
  const fields = { program: record({ file: isText, sections: listOf(sections) }), defaultNumeric: numericType };
  const silencers = listOf(record({ file: isText, line: count, codes: listOf(count) }));
  return record(version > 1 ? { ...fields, silencers } : fields);
}
