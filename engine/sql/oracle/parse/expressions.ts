import { unsupported } from '../refusal';
import { parseOperand } from './operands';
import { parseQuery, seesQuery } from './queries';
import type { TokenStream } from './tokens';
import type { SqlExpression } from './tree';

export const NULL: SqlExpression = { kind: 'literal', type: 'null', value: '' };

const COMPARISONS: ReadonlyMap<string, string> = new Map([
  ...['=', '<>', '<', '>', '<=', '>='].map((operator) => [operator, operator] as const),
  ['==', '='],
  ['!=', '<>'],
  ['^=', '<>'],
]);

/** Loosest first. In Oracle `||` binds as `+` does; the first and the last level are SQLite's alone. */
const ARITHMETIC_LEVELS: readonly (readonly string[])[] = [
  ['&', '|', '<<', '>>'],
  ['+', '-', '||'],
  ['*', '/', '%'],
  ['->', '->>'],
];

function parseChain(tokens: TokenStream, operators: readonly string[], operand: () => SqlExpression): SqlExpression {
  const first = operand();
  const rest = [];
  for (let operator; (operator = tokens.acceptOneOf(...operators));) rest.push({ operator, operand: operand() });
  return rest.length === 0 ? first : { kind: 'chain', first, rest };
}

export function parseExpression(tokens: TokenStream): SqlExpression {
  return parseChain(tokens, ['or'], () => parseChain(tokens, ['and'], () => parseNegation(tokens)));
}

export function parseExpressions(tokens: TokenStream): SqlExpression[] {
  return tokens.list(() => parseExpression(tokens));
}

function negated(isNegated: boolean, operand: SqlExpression): SqlExpression {
  return isNegated ? { kind: 'prefix', operator: 'not', operand } : operand;
}

function parseNegation(tokens: TokenStream): SqlExpression {
  return tokens.accept('not')
    ? negated(
        true,
        tokens.nested(() => parseNegation(tokens)),
      )
    : parseCondition(tokens);
}

function parseCondition(tokens: TokenStream): SqlExpression {
  const left = parseArithmetic(tokens);
  const comparison = COMPARISONS.get(tokens.peek().key);
  if (comparison) {
    tokens.take();
    return parseComparison(tokens, left, comparison);
  }
  if (tokens.accept('is')) {
    const operator = tokens.accept('not') ? 'is not' : 'is';
    return { kind: 'comparison', operator, left, right: parseArithmetic(tokens) };
  }
  const isNegated = ['in', 'like', 'between', 'glob'].includes(tokens.peek(1).key) && tokens.accept('not');
  return negated(isNegated, parseMembership(tokens, left));
}

function parseComparison(tokens: TokenStream, left: SqlExpression, operator: string): SqlExpression {
  const quantifier = tokens.peek(1).key === '(' ? tokens.acceptOneOf('any', 'some', 'all') : undefined;
  if (!quantifier) return { kind: 'comparison', operator, left, right: parseArithmetic(tokens) };
  const isAll = quantifier === 'all';
  if (operator !== (isAll ? '<>' : '=')) {
    throw unsupported(`${operator} ${quantifier.toUpperCase()}`, 'Use EXISTS, or compare with MIN or MAX.');
  }
  return negated(isAll, parseIn(tokens, left));
}

function parseIn(tokens: TokenStream, operand: SqlExpression): SqlExpression {
  // Oracle needs no brackets round a single value.
  if (!tokens.sees('(')) return { kind: 'in', operand, among: [parseArithmetic(tokens)] };
  return { kind: 'in', operand, among: parseQueryOrList(tokens) };
}

/** What stands in the brackets that come next. */
export function parseQueryOrList(tokens: TokenStream): SqlExpression[] | ReturnType<typeof parseQuery> {
  const query = (): ReturnType<typeof parseQuery> => tokens.bracketed(() => parseQuery(tokens));
  if (seesQuery(tokens, 1)) return query();
  // `((select ...) union ...)` is a query, but `((select ...) + 1)` is not.
  const compound = tokens.peek(1).key === '(' && seesQuery(tokens, 2) ? tokens.attempt(query) : undefined;
  return compound ?? tokens.bracketed(() => parseExpressions(tokens));
}

function parseMembership(tokens: TokenStream, operand: SqlExpression): SqlExpression {
  if (tokens.accept('in')) return parseIn(tokens, operand);
  if (tokens.accept('glob'))
    return { kind: 'comparison', operator: 'glob', left: operand, right: parseArithmetic(tokens) };
  if (tokens.accept('like')) {
    const pattern = parseArithmetic(tokens);
    return { kind: 'like', operand, pattern, escape: tokens.accept('escape') ? parseArithmetic(tokens) : undefined };
  }
  if (!tokens.accept('between')) return operand;
  const low = parseArithmetic(tokens);
  tokens.expect('and');
  return { kind: 'between', operand, low, high: parseArithmetic(tokens) };
}

export function parseArithmetic(tokens: TokenStream, level: number = 0): SqlExpression {
  const operators = ARITHMETIC_LEVELS[level];
  return operators ? parseChain(tokens, operators, () => parseArithmetic(tokens, level + 1)) : parseSigned(tokens);
}

function parseSigned(tokens: TokenStream): SqlExpression {
  const operator = tokens.acceptOneOf('-', '+', '~');
  if (operator) return { kind: 'prefix', operator, operand: tokens.nested(() => parseSigned(tokens)) };
  const operand = parseOperand(tokens);
  return tokens.accept('collate') ? { kind: 'collate', operand, collation: tokens.name() } : operand;
}
