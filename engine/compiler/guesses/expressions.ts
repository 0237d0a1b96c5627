import type { Symbols } from '../check/symbols';
import type { Binary, DataType, Expression, FunctionCall } from '../syntax/tree';
import { walkExpression } from '../syntax/walk';
import type { GuessId } from './list';

const comparisons = new Set(['=', '<>', '<', '>', '<=', '>=']);

/** Undefined for all but a literal or a variable, and for a column, whose type only the database knows. */
export function kindOf(expression: Expression, symbols: Symbols): DataType['kind'] | undefined {
  if (expression.kind === 'variable') return symbols.typeOf(expression)?.kind;
  if (expression.kind === 'number') return 'float';
  return expression.kind === 'text' ? 'text' : undefined;
}

export const isNumberKind = (kind: DataType['kind'] | undefined): boolean =>
  kind === 'float' || kind === 'decimal' || kind === 'integer';

export const isWholeLiteral = (expression: Expression | undefined): boolean =>
  expression?.kind === 'number' && /^[-+]?\d+$/.test(expression.digits);

/** The guesses that a literal mask brings in when a value is edited with it. */
export function guessesOfMask(mask: Expression | undefined): GuessId[] {
  if (mask?.kind !== 'text') return [];
  const ids: GuessId[] = [];
  if (/[089]\.[089]/.test(mask.value)) ids.push('halves');
  if (/\bcc\b/i.test(mask.value)) ids.push('mask-century');
  if (/ss\.?n/i.test(mask.value)) ids.push('mask-second-fraction');
  if (/yddd|dddy/i.test(mask.value)) ids.push('mask-year-day');
  return ids;
}

function guessesOfDateAdd([, unit, amount]: readonly Expression[]): GuessId[] {
  if (unit?.kind === 'text' && !/^(month|quarter|year)/i.test(unit.value)) return [];
  const size = amount?.kind === 'unary' ? amount.operand : amount;
  return isWholeLiteral(size) ? ['month-end'] : ['month-end', 'month-fraction'];
}

function guessesOfCall({ name, arguments: given }: FunctionCall): GuessId[] {
  const [, second, third] = given;
  const isNegative = second?.kind === 'unary' || (second?.kind === 'number' && second.digits.startsWith('-'));
  switch (name) {
    case 'round':
      return isNegative ? ['halves', 'negative-places'] : ['halves'];
    case 'trunc':
      return isNegative ? ['negative-places'] : [];
    case 'lpad':
    case 'rpad':
      return ['pad-never-cuts'];
    case 'translate': {
      const isPaired = second?.kind === 'text' && third?.kind === 'text' && third.value.length >= second.value.length;
      return isPaired ? [] : ['translate-keeps'];
    }
    case 'dateadd':
      return guessesOfDateAdd(given);
    case 'to_number':
      return ['text-to-number'];
    case 'strtodate':
      return ['date-reading'];
    case 'edit':
    case 'datetostr':
      return guessesOfMask(second);
    default:
      return [];
  }
}

/** Whether working it out may be an error, so that it matters if it is skipped. */
function canFail(expression: Expression): boolean {
  let found = false;
  walkExpression(expression, (part) => {
    if (part.kind === 'element' || (part.kind === 'binary' && part.operator === '/')) found = true;
  });
  return found;
}

function guessesOfBinary({ operator, left, right }: Binary, symbols: Symbols): GuessId[] {
  if (operator === 'and' || operator === 'or') return canFail(right) ? ['short-circuit'] : [];
  const kinds = [kindOf(left, symbols), kindOf(right, symbols)];
  if (comparisons.has(operator)) return kinds.includes('text') && kinds.some(isNumberKind) ? ['text-meets-number'] : [];
  if (operator !== '/') return [];
  if (kinds.includes('decimal')) return ['decimal-digits'];
  const sides = [left, right];
  if (sides.every((side) => side.kind === 'variable' && side.sigil === '&')) return ['integer-columns'];
  const areWhole = sides.every((side) => isWholeLiteral(side) || kindOf(side, symbols) === 'integer');
  return areWhole && sides.some(isWholeLiteral) ? ['float-literals'] : [];
}

/** Of one node, without its parts. */
export function guessesOfExpression(expression: Expression, symbols: Symbols): GuessId[] {
  if (expression.kind === 'function') return guessesOfCall(expression);
  return expression.kind === 'binary' ? guessesOfBinary(expression, symbols) : [];
}
