// Ways to visit a parsed program. A function that takes one statement never looks into its child blocks.
import type { ArrayRow, Print, SqlPart, Statement, StatementOf } from './statements';
import type { Expression, Format, Option, Position, ProcedureCall, Variable } from './tree';

/** `define` is the making of a column variable, or a declaration. */
export type Access = 'read' | 'write' | 'both' | 'define';

export interface VariableUse {
  readonly variable: Variable;
  readonly access: Access;
}

type Maybe = Expression | undefined;

/** What one statement does with values. */
interface Parts {
  readonly read?: readonly Maybe[];
  readonly write?: readonly Maybe[];
  readonly both?: readonly Maybe[];
  readonly define?: readonly Maybe[];
  readonly calls?: readonly (ProcedureCall | string | undefined)[];
}

const ofFormat = (format: Format | undefined): Maybe => (format?.kind === 'mask' ? format.mask : undefined);
const ofPosition = (at: Position | undefined): Maybe[] => [at?.line?.value, at?.column?.value, at?.width];
const ofOptions = (options: readonly Option[]): Maybe[] => options.flatMap((option) => option.values);
const ofRow = (row: ArrayRow): Maybe[] => [row.index, ...row.fields.map((field) => field.occurrence)];
const ofSql = (sql: readonly SqlPart[]): Maybe[] =>
  sql.map((part) => (part.kind === 'sql' ? undefined : part.variable));

function ofPrint({ value, position, format, onBreak, wrap, match = [], options }: Print): Parts {
  return {
    read: [
      value,
      ...ofPosition(position),
      ofFormat(format),
      onBreak?.skipLines,
      ...(wrap ? [wrap.lineLength, wrap.maxLines, wrap.strip, wrap.on, wrap.lineHeight] : []),
      ...match.flatMap((group) => [group.key, group.text]),
      ...ofOptions(options),
    ],
    write: [onBreak?.save],
    calls: [onBreak?.procedure, onBreak?.before, onBreak?.after],
  };
}

/** With each variable's name in its place. */
export function sqlText(sql: readonly SqlPart[]): string {
  const written = (part: SqlPart): string => {
    if (part.kind === 'sql') return part.text;
    const name = part.variable.sigil + part.variable.name;
    return part.kind === 'paste' ? `[${name}]` : name;
  };
  return sql.map(written).join('');
}

/** A PL/SQL block may set the variables that it binds. */
export function isProceduralBlock(sql: readonly SqlPart[]): boolean {
  const [first] = sql;
  return first?.kind === 'sql' && /^\s*(declare\b|begin\b(?!\s+(tran|transaction|work)\b)|call\b)/i.test(first.text);
}

function ofSqlParagraph({ statements, onError }: StatementOf<'sql'>): Parts {
  const read: Maybe[] = [];
  const both: Maybe[] = [];
  for (const { sql } of statements) {
    const procedural = isProceduralBlock(sql);
    for (const part of sql) {
      if (part.kind === 'sql') continue;
      (procedural && part.kind === 'bind' && part.variable.sigil !== '&' ? both : read).push(part.variable);
    }
  }
  return { read, both, calls: [onError] };
}

const arithmetic = (s: StatementOf<'add' | 'subtract' | 'multiply' | 'divide'>): Parts => ({
  read: [s.source, s.round],
  both: [s.target],
});
const inPlace = (s: { target: Variable }): Parts => ({ both: [s.target] });
const pageCount = (s: StatementOf<'page-number' | 'last-page'>): Parts => ({
  read: [...ofPosition(s.position), s.before, s.after],
});

const partsByKind: { readonly [Kind in Statement['kind']]?: (statement: StatementOf<Kind>) => Parts } = {
  if: (s) => ({ read: [s.condition] }),
  while: (s) => ({ read: [s.condition] }),
  evaluate: (s) => ({ read: [s.subject, ...s.whens.flatMap((when) => when.tests.map((test) => test.value))] }),
  do: (s) => ({ calls: [s.call] }),
  let: (s) => ({ read: [s.value], write: [s.target] }),
  move: (s) => ({ read: [s.source, ofFormat(s.format)], write: [s.target] }),
  add: arithmetic,
  subtract: arithmetic,
  multiply: arithmetic,
  divide: arithmetic,
  concat: (s) => ({ read: [s.source, ofFormat(s.format)], both: [s.target] }),
  string: (s) => ({ read: [...s.sources, s.delimiter], write: [s.target] }),
  unstring: (s) => ({ read: [s.source, s.delimiter], write: s.targets }),
  extract: (s) => ({ read: [s.source, s.start, s.length], write: [s.target] }),
  find: (s) => ({ read: [s.wanted, s.source, s.start], write: [s.target] }),
  encode: (s) => ({ read: [s.source], write: [s.target] }),
  uppercase: inPlace,
  lowercase: inPlace,
  mbtosbs: inPlace,
  sbtombs: inPlace,
  put: (s) => ({ read: [...s.sources, ...ofRow(s.row)] }),
  get: (s) => ({ read: ofRow(s.row), write: s.targets }),
  'array-arithmetic': (s) => ({ read: [...s.sources, ...ofRow(s.row)] }),
  open: (s) => ({ read: [s.name, s.file, s.recordLength, s.encoding], write: [s.status] }),
  read: (s) => ({
    read: [s.file, ...s.fields.map((field) => field.length)],
    write: [...s.fields.map((field) => field.target), s.status],
  }),
  write: (s) => ({ read: [s.file, ...s.fields.flatMap((field) => [field.source, field.length])], write: [s.status] }),
  close: (s) => ({ read: [s.file] }),
  show: (s) => ({
    read: s.parts.flatMap((part) => {
      if (part.kind === 'value') return [part.value, ofFormat(part.format)];
      return part.kind === 'position' ? ofPosition(part.position) : [];
    }),
  }),
  input: (s) => ({ read: [s.maxLength, s.mask], write: [s.target, s.status] }),
  'call-system': (s) => ({ read: [s.command], write: [s.status] }),
  call: (s) => ({ read: [s.source, s.parameter], write: [s.target] }),
  print: ofPrint,
  position: (s) => ({ read: [...ofPosition(s.position), ...(s.columns ?? [])] }),
  'page-number': pageCount,
  'last-page': pageCount,
  'date-time': (s) => ({ read: [...ofPosition(s.position), s.mask], define: [s.column] }),
  document: (s) => ({
    read: [...ofPosition(s.position), ...s.pieces.map((piece) => (piece.kind === 'value' ? piece.value : undefined))],
  }),
  'set-delay-print': (s) => ({ read: [s.value], write: [s.variable] }),
  'use-procedure': (s) => ({ calls: s.events.map((binding) => binding.call) }),
  'declare-toc': (s) => ({ read: ofOptions(s.options), calls: s.events.map((binding) => binding.call) }),
  command: (s) =>
    s.name === 'get-color'
      ? { write: ofOptions(s.options) }
      : { read: [...ofPosition(s.position), ...s.operands, ...ofOptions(s.options)] },
  select: (s) => ({
    read: [...s.columns.flatMap((column) => ofSql(column.sql)), ...ofSql(s.from), s.loops],
    define: s.columns.map((column) => column.variable),
    calls: [s.onError],
  }),
  sql: ofSqlParagraph,
  connect: (s) => ({ read: [s.connectivity], calls: [s.onError] }),
  lookup: (s) => ({ read: [s.key], write: [s.target] }),
  execute: (s) => ({
    read: [...ofSql(s.procedure), ...s.parameters.filter((one) => !one.output).map((one) => one.value)],
    write: [s.returned],
    both: s.parameters.filter((one) => one.output).map((one) => one.value),
    define: s.into.map((column) => column.variable),
    calls: [s.eachRow, s.onError],
  }),
  'declare-variable': (s) => ({ define: s.variables.map((declared) => declared.variable) }),
};

function partsOf(statement: Statement): Parts {
  const parts = partsByKind[statement.kind] as ((statement: Statement) => Parts) | undefined;
  return parts?.(statement) ?? {};
}

function callsIn({ calls = [] }: Parts): ProcedureCall[] {
  return calls.filter((call) => typeof call === 'object');
}

export function childBlocks(statement: Statement): (readonly Statement[])[] {
  switch (statement.kind) {
    case 'if':
      return [statement.body, statement.otherwise];
    case 'while':
    case 'select':
      return [statement.body];
    case 'evaluate':
      return [...statement.whens.map((when) => when.body), ...(statement.otherwise ? [statement.otherwise] : [])];
    default:
      return [];
  }
}

/** Visits each statement and then those inside it, in source order. */
export function walkStatements(block: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    for (const child of childBlocks(statement)) walkStatements(child, visit);
  }
}

function childExpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'binary':
      return [expression.left, expression.right];
    case 'unary':
      return [expression.operand];
    case 'function':
      return expression.arguments;
    case 'element':
      return expression.occurrence ? [expression.index, expression.occurrence] : [expression.index];
    default:
      return [];
  }
}

/** Visits an expression and then its parts, left to right. */
export function walkExpression(expression: Expression, visit: (expression: Expression) => void): void {
  visit(expression);
  for (const child of childExpressions(expression)) walkExpression(child, visit);
}

/** The procedures that a statement names: by DO, ON-BREAK, ON-ERROR or a page event. */
export function procedureCalls(statement: Statement): ProcedureCall[] {
  return callsIn(partsOf(statement));
}

/** Every outermost expression and operand of a statement, its targets and its calls' arguments included. */
export function expressionsOf(statement: Statement): Expression[] {
  const parts = partsOf(statement);
  const { read = [], write = [], both = [], define = [] } = parts;
  const passed = callsIn(parts).flatMap((call) => call.arguments);
  return [...read, ...passed, ...both, ...write, ...define].filter((expression) => expression !== undefined);
}

/** A variable passed to a procedure is `read`: only the procedure's own parameters tell whether it is also set. */
export function variableUses(statement: Statement): VariableUse[] {
  const parts = partsOf(statement);
  const uses: VariableUse[] = [];
  const add = (expressions: readonly Maybe[] | undefined, access: Access): void => {
    for (const outermost of expressions ?? []) {
      if (!outermost) continue;
      walkExpression(outermost, (variable) => {
        if (variable.kind === 'variable') uses.push({ variable, access: variable === outermost ? access : 'read' });
      });
    }
  };
  add(parts.read, 'read');
  for (const call of callsIn(parts)) add(call.arguments, 'read');
  add(parts.both, 'both');
  add(parts.write, 'write');
  add(parts.define, 'define');
  return uses;
}
