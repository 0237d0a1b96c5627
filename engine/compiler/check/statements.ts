import { checkMessages } from '../../base/messages/check';
import type { Statement } from '../syntax/statements';
import type { Expression, Format, Operand, Variable } from '../syntax/tree';
import { expressionsOf, procedureCalls, variableUses, walkExpression } from '../syntax/walk';
import { checkArrayDeclaration, checkElement, checkRow, findArray } from './arrays';
import { checkFunctionCall, checkProcedureCall } from './calls';
import type { Checker } from './checker';
import { isNumeric, variableKey } from './symbols';

function checkColumn(variable: Variable, checker: Checker): void {
  const { columns } = checker.symbols;
  if (variable.sigil !== '&' || columns.has(variableKey(variable))) return;
  const isGlobal = columns.has(variableKey({ ...variable, scope: '' }));
  const hint = isGlobal ? checkMessages.globalColumnHint(variable.name) : undefined;
  checker.error(variable.place, checkMessages.undefinedColumn(`&${variable.name}`, hint));
}

function checkFormat(value: Operand, format: Format | undefined, checker: Checker): void {
  const type = checker.typeOf(value);
  if (!format || !type || format.kind === 'mask') return;
  if (format.kind === 'date' ? isNumeric(type) : type.kind === 'date') {
    checker.error(value.place, checkMessages.keywordMismatch(format.kind, isNumeric(type) ? 'a number' : 'a date'));
  }
}

function checkConversion(source: Operand, target: Variable, checker: Checker): void {
  const types = [checker.typeOf(source), checker.typeOf(target)];
  if (types.some((type) => type?.kind === 'date') && types.some((type) => type && isNumeric(type))) {
    checker.error(source.place, checkMessages.dateAndNumber());
  }
}

function checkOwnRules(statement: Statement, checker: Checker): void {
  switch (statement.kind) {
    case 'create-array':
      return checkArrayDeclaration(statement, checker);
    case 'clear-array':
      findArray(statement.array.name, statement.array.place, checker);
      return;
    case 'put':
    case 'array-arithmetic':
      return checkRow(statement.row, statement.sources, statement.kind !== 'put', checker);
    case 'get':
      return checkRow(statement.row, statement.targets, false, checker);
    case 'move':
      if (!statement.format) checkConversion(statement.source, statement.target, checker);
      return checkFormat(statement.source, statement.format, checker);
    case 'concat':
      return checkFormat(statement.source, statement.format, checker);
    case 'print':
      return checkFormat(statement.value, statement.format, checker);
    case 'show':
      for (const part of statement.parts) if (part.kind === 'value') checkFormat(part.value, part.format, checker);
      return;
    case 'lookup': {
      const { lookups } = checker.symbols;
      if (!lookups.has(statement.table.name)) checker.undeclared('lookup table', statement.table, lookups);
    }
  }
}

export function checkExpression(expression: Expression, checker: Checker): void {
  walkExpression(expression, (node) => {
    if (node.kind === 'function') checkFunctionCall(node, checker);
    if (node.kind === 'element') checkElement(node, checker);
  });
}

/** One statement, without the blocks inside it. */
export function checkStatement(statement: Statement, checker: Checker): void {
  for (const { variable } of variableUses(statement)) checkColumn(variable, checker);
  for (const expression of expressionsOf(statement)) checkExpression(expression, checker);
  for (const call of procedureCalls(statement)) checkProcedureCall(call, checker);
  checkOwnRules(statement, checker);
}
