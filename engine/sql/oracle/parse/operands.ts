import { unsupported } from '../refusal';
import { NULL, parseExpression, parseExpressions, parseQueryOrList } from './expressions';
import { isClauseWord, parseOrderBy, parseQuery } from './queries';
import { textOf, type TokenStream } from './tokens';
import type { AnalyticWindow, SqlCall, SqlExpression } from './tree';

const TIME_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

function text(value: string): SqlExpression {
  return { kind: 'literal', type: 'text', value };
}

export function parseOperand(tokens: TokenStream): SqlExpression {
  const { kind } = tokens.peek();
  if (kind === 'text') return text(textOf(tokens.take()));
  if (kind === 'number' || kind === 'blob') return { kind: 'literal', type: kind, value: tokens.take().source };
  if (kind === 'bind') return { kind: 'bind', number: Number(tokens.take().source.slice(1)) };
  if (tokens.sees('(')) return parseBrackets(tokens);
  if (tokens.accept('null')) return NULL;
  if (tokens.accept('case')) return tokens.nested(() => parseCase(tokens));
  if (tokens.accept('exists')) return { kind: 'exists', query: tokens.bracketed(() => parseQuery(tokens)) };
  if (tokens.peek(1).kind === 'text') {
    if (tokens.acceptOneOf('date', 'timestamp')) return { kind: 'literal', type: 'date', value: textOf(tokens.take()) };
    if (tokens.accept('interval')) return parseInterval(tokens);
  }
  if (isClauseWord(tokens)) throw tokens.unexpected();
  if (kind === 'word' && tokens.peek(1).key === '(') return parseCall(tokens);
  return { kind: 'column', path: tokens.path(), isOuter: tokens.accept('(+)') };
}

function parseBrackets(tokens: TokenStream): SqlExpression {
  const inner = parseQueryOrList(tokens);
  if (!Array.isArray(inner)) return { kind: 'subquery', query: inner };
  return inner.length === 1 ? inner[0]! : { kind: 'row', items: inner };
}

function parseCase(tokens: TokenStream): SqlExpression {
  const operand = tokens.sees('when') ? undefined : parseExpression(tokens);
  const branches = [];
  do {
    tokens.expect('when');
    const when = parseExpression(tokens);
    tokens.expect('then');
    branches.push({ when, result: parseExpression(tokens) });
  } while (tokens.sees('when'));
  const otherwise = tokens.accept('else') ? parseExpression(tokens) : undefined;
  tokens.expect('end');
  return { kind: 'case', operand, branches, otherwise };
}

function parseTimeUnit(tokens: TokenStream): string {
  const unit = tokens.acceptOneOf(...TIME_UNITS);
  if (!unit) throw tokens.unexpected();
  return unit;
}

function parseInterval(tokens: TokenStream): SqlExpression {
  const count = textOf(tokens.take());
  const unit = parseTimeUnit(tokens);
  if (tokens.sees('(')) tokens.bracketed(() => tokens.restOfBrackets());
  if (tokens.sees('to')) throw unsupported('an INTERVAL of several units', 'Add one INTERVAL for each unit.');
  return { kind: 'interval', count, unit };
}

function restAsText(tokens: TokenStream): string {
  return tokens
    .restOfBrackets()
    .map(({ source }) => source)
    .join(' ');
}

function parseCast(tokens: TokenStream): SqlExpression {
  const operand = parseExpression(tokens);
  tokens.expect('as');
  return { kind: 'cast', operand, type: restAsText(tokens).toLowerCase() };
}

function parseExtract(tokens: TokenStream): SqlExpression {
  const unit = parseTimeUnit(tokens);
  tokens.expect('from');
  return { kind: 'call', name: 'extract', operands: [parseExpression(tokens), text(unit)] };
}

/** `TRIM([LEADING|TRAILING|BOTH] [c] FROM s)` becomes the plain call. */
function parseTrim(tokens: TokenStream): SqlExpression {
  const side = tokens.acceptOneOf('leading', 'trailing', 'both');
  const operands = tokens.sees('from') ? [] : parseExpressions(tokens);
  if (tokens.accept('from')) operands.unshift(parseExpression(tokens));
  return { kind: 'call', name: side === 'leading' ? 'ltrim' : side === 'trailing' ? 'rtrim' : 'trim', operands };
}

function parseWindow(tokens: TokenStream): AnalyticWindow {
  const partitionBy = tokens.accept('partition', 'by') ? parseExpressions(tokens) : [];
  return { partitionBy, orderBy: parseOrderBy(tokens), frame: restAsText(tokens) };
}

function parseOperands(tokens: TokenStream): Pick<SqlCall, 'operands' | 'isDistinct' | 'orderBy'> {
  if (tokens.accept('*') || tokens.sees(')')) return { operands: [] };
  const isDistinct = (tokens.acceptOneOf('distinct', 'unique', 'all') ?? 'all') !== 'all';
  return { isDistinct, operands: parseExpressions(tokens), orderBy: parseOrderBy(tokens) };
}

function parseCall(tokens: TokenStream): SqlExpression {
  const name = tokens.take().key;
  if (name === 'cast') return tokens.bracketed(() => parseCast(tokens));
  if (name === 'extract') return tokens.bracketed(() => parseExtract(tokens));
  if (name === 'trim') return tokens.bracketed(() => parseTrim(tokens));
  const call = tokens.bracketed(() => parseOperands(tokens));
  if (tokens.sees('keep', '(')) throw unsupported('KEEP (DENSE_RANK ...)', 'Use ROW_NUMBER() in a subquery.');
  const orderBy = tokens.accept('within', 'group') ? tokens.bracketed(() => parseOrderBy(tokens)) : call.orderBy;
  const filter = tokens.accept('filter', '(', 'where') ? parseExpression(tokens) : undefined;
  if (filter) tokens.expect(')');
  const over =
    tokens.sees('over', '(') && tokens.accept('over') ? tokens.bracketed(() => parseWindow(tokens)) : undefined;
  return { kind: 'call', name, ...call, orderBy, filter, over };
}
