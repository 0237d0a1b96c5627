// Values that meet one of another kind.
import type { Place } from '../../../base/messages/diagnostic';
import { warningMessages } from '../../../base/messages/warnings';
import { builtinFunctions } from '../../../base/values/functions';
import type { Statement } from '../../syntax/statements';
import type { DataType, Expression, FunctionCall } from '../../syntax/tree';
import { expressionsOf, walkExpression } from '../../syntax/walk';
import { variableKey, type Symbols } from '../symbols';
import type { StatementSite, Survey } from './survey';
import { nameOf } from './usage';

type Kind = 'text' | 'number' | 'date';

const NUMERIC_INTRINSICS = new Set(['isnull', 'range', 'mod']);

function kindOfType(type: DataType | undefined): Kind | undefined {
  return type && (type.kind === 'text' || type.kind === 'date' ? type.kind : 'number');
}

function kindOfCall({ name, arguments: values }: FunctionCall, symbols: Symbols): Kind | undefined {
  if (NUMERIC_INTRINSICS.has(name)) return 'number';
  if (name === 'cond' || name === 'nvl') {
    const [first, second] = values.slice(-2).map((value) => kindOf(value, symbols));
    return first === second ? first : undefined;
  }
  const returns = builtinFunctions.get(name)?.returns;
  return returns === 'float' || returns === 'same' ? 'number' : returns;
}

/** Undefined where only the database or an extension knows. */
function kindOf(expression: Expression, symbols: Symbols): Kind | undefined {
  switch (expression.kind) {
    case 'text':
    case 'number':
      return expression.kind;
    case 'variable':
      return kindOfType(symbols.typeOf(expression));
    case 'element': {
      const field = symbols.arrays.get(expression.array)?.fields.find(({ name }) => name === expression.field);
      return field && kindOfType(symbols.typeOfField(field));
    }
    case 'function':
      return kindOfCall(expression, symbols);
    default:
      return expression.operator === '||' ? 'text' : 'number';
  }
}

const COMPARISONS = new Set(['=', '<>', '<', '>', '<=', '>=']);

/** A mask makes text on purpose. */
function copiedValue(statement: Statement): Expression | undefined {
  if (statement.kind === 'let') return statement.value;
  return statement.kind === 'move' && !statement.format ? statement.source : undefined;
}

/** The line on which each text variable is first given a date. */
function datesInText({ sites, symbols }: Survey): Map<string, number> {
  const lines = new Map<string, number>();
  for (const { statement } of sites) {
    const value = copiedValue(statement);
    if (!value || !('target' in statement) || statement.target.kind !== 'variable') continue;
    const key = variableKey(statement.target);
    const holdsDate = kindOf(value, symbols) === 'date' || (value.kind === 'variable' && lines.has(variableKey(value)));
    if (holdsDate && kindOf(statement.target, symbols) === 'text' && !symbols.declared.has(key) && !lines.has(key)) {
      lines.set(key, statement.place.line);
    }
  }
  return lines;
}

class ComparisonCheck {
  /** A variable is taken out once it has been reported. */
  private readonly dates: Map<string, number>;

  constructor(private readonly survey: Survey) {
    this.dates = datesInText(survey);
  }

  check(site: StatementSite): void {
    const { statement } = site;
    if (statement.kind === 'evaluate') {
      for (const { tests } of statement.whens) {
        for (const { value } of tests) this.compare(site, value.place, statement.subject, value);
      }
    } else if (statement.kind === 'let' || statement.kind === 'if' || statement.kind === 'while') {
      for (const outermost of expressionsOf(statement)) walkExpression(outermost, (part) => this.visit(site, part));
    }
  }

  private visit(site: StatementSite, expression: Expression): void {
    if (expression.kind === 'function' && expression.name === 'range') {
      const [value, low] = expression.arguments;
      if (value && low) this.compare(site, expression.place, value, low);
    }
    if (expression.kind !== 'binary') return;
    const { operator, left, right, place } = expression;
    if (COMPARISONS.has(operator)) this.compare(site, place, left, right);
    const number = operator === '||' && [left, right].find((side) => this.showsDecimals(side));
    if (number) this.survey.warn(site.section, number.place, warningMessages.numberJoined());
  }

  private showsDecimals(value: Expression): boolean {
    const { symbols } = this.survey;
    return (
      kindOf(value, symbols) === 'number' && !(value.kind === 'variable' && symbols.typeOf(value)?.kind === 'integer')
    );
  }

  private compare({ section }: StatementSite, place: Place, left: Expression, right: Expression): void {
    const { survey } = this;
    const kinds = [kindOf(left, survey.symbols), kindOf(right, survey.symbols)];
    if (kinds.includes('text') && kinds.includes('number'))
      return survey.warn(section, place, warningMessages.textAndNumber());
    const testsForEmpty = [left, right].some((side) => side.kind === 'text' && side.value.trim() === '');
    if (testsForEmpty || kinds.some((kind) => kind !== 'text') || !survey.isUsed(section)) return;
    for (const side of [left, right]) {
      const line = side.kind === 'variable' ? this.dates.get(variableKey(side)) : undefined;
      if (side.kind !== 'variable' || line === undefined) continue;
      this.dates.delete(variableKey(side));
      survey.warn(section, side.place, warningMessages.dateAsText(nameOf(side), line));
    }
  }
}

export function warnOfComparisons(survey: Survey): void {
  const check = new ComparisonCheck(survey);
  for (const site of survey.sites) check.check(site);
}
