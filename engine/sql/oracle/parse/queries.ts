import { unsupported } from '../refusal';
import { parseArithmetic, parseExpression, parseExpressions } from './expressions';
import type { TokenStream } from './tokens';
import type {
  CommonTable,
  FromItem,
  Ordering,
  SelectItem,
  SqlExpression,
  SqlName,
  SqlQuery,
  SqlSelect,
  TableReference,
  Term,
} from './tree';

const JOIN_WORDS = ['natural', 'inner', 'cross', 'left', 'right', 'full', 'outer', 'join'];
const SET_OPERATORS = ['union', 'intersect', 'minus', 'except'];
/** Never a column. */
const CLAUSE_WORDS: ReadonlySet<string> = new Set([
  ...SET_OPERATORS,
  ...'select from where group having order on as set values for connect and or when then else'.split(' '),
]);
/** Never an alias without AS. */
const FOLLOWING_WORDS: ReadonlySet<string> = new Set([
  ...JOIN_WORDS,
  ...'using limit offset fetch start with window returning indexed not isnull notnull default'.split(' '),
]);

export function isClauseWord(tokens: TokenStream): boolean {
  return CLAUSE_WORDS.has(tokens.peek().key);
}

export function seesQuery(tokens: TokenStream, ahead: number): boolean {
  return ['select', 'with', 'values'].includes(tokens.peek(ahead).key);
}

export function parseAlias(tokens: TokenStream): SqlName | undefined {
  const isBare = tokens.seesName() && !isClauseWord(tokens) && !FOLLOWING_WORDS.has(tokens.peek().key);
  return isBare || tokens.accept('as') ? tokens.name() : undefined;
}

export function parseNames(tokens: TokenStream): SqlName[] {
  return tokens.bracketed(() => tokens.list(() => tokens.name()));
}

export function parseWhere(tokens: TokenStream): SqlExpression | undefined {
  return tokens.accept('where') ? parseExpression(tokens) : undefined;
}

export function parseOrderBy(tokens: TokenStream): Ordering[] {
  if (!tokens.accept('order', 'by')) return [];
  return tokens.list(() => ({
    expression: parseExpression(tokens),
    isDescending: tokens.acceptOneOf('asc', 'desc') === 'desc',
    nulls: tokens.accept('nulls') ? tokens.acceptOneOf('first', 'last') : undefined,
  }));
}

function parseItem(tokens: TokenStream): SelectItem {
  if (tokens.accept('*')) return { kind: 'all' };
  const expression = parseExpression(tokens);
  if (expression.kind === 'column' && tokens.accept('.', '*')) return { kind: 'all', of: expression.path };
  return { kind: 'value', expression, alias: parseAlias(tokens) };
}

function parseTable(tokens: TokenStream): TableReference {
  if (tokens.sees('(')) {
    const bracketed = (): SqlQuery => tokens.bracketed(() => parseQuery(tokens));
    const query = seesQuery(tokens, 1) ? bracketed() : tokens.attempt(bracketed);
    if (query) return { kind: 'derived', query, alias: parseAlias(tokens) };
    return { kind: 'joined', tables: tokens.bracketed(() => parseFrom(tokens)) };
  }
  if (isClauseWord(tokens)) throw tokens.unexpected();
  const path = tokens.path();
  if (tokens.sees('@')) throw unsupported('a database link');
  const operands = tokens.sees('(') ? tokens.bracketed(() => parseExpressions(tokens)) : undefined;
  return { kind: 'named', path, operands, alias: parseAlias(tokens) };
}

function parseJoint(tokens: TokenStream): string {
  const words = [];
  for (let word; words.at(-1) !== 'join' && (word = tokens.acceptOneOf(...JOIN_WORDS));) words.push(word);
  return words.length === 0 && tokens.accept(',') ? ',' : words.join(' ');
}

function parseFrom(tokens: TokenStream): FromItem[] {
  const items: FromItem[] = [];
  for (let joint = ','; joint !== ''; joint = parseJoint(tokens)) {
    const table = parseTable(tokens);
    const on = tokens.accept('on') ? parseExpression(tokens) : undefined;
    items.push({ joint, table, on, using: tokens.accept('using') ? parseNames(tokens) : undefined });
  }
  return items;
}

function parseSelect(tokens: TokenStream): SqlSelect {
  tokens.expect('select');
  const isDistinct = (tokens.acceptOneOf('distinct', 'unique', 'all') ?? 'all') !== 'all';
  const items = tokens.list(() => parseItem(tokens));
  const from = tokens.accept('from') ? parseFrom(tokens) : [];
  const where = parseWhere(tokens);
  if (tokens.sees('connect') || tokens.sees('start', 'with')) throw unsupported('CONNECT BY', 'Use a recursive WITH.');
  // Oracle takes HAVING before GROUP BY too.
  const early = tokens.accept('having') ? parseExpression(tokens) : undefined;
  const groupBy = tokens.accept('group', 'by') ? parseExpressions(tokens) : [];
  const having = early ?? (tokens.accept('having') ? parseExpression(tokens) : undefined);
  return { kind: 'select', isDistinct, items, from, where, groupBy, having };
}

function parseTerm(tokens: TokenStream): Term {
  if (tokens.sees('(')) return tokens.bracketed(() => parseQuery(tokens));
  if (!tokens.accept('values')) return parseSelect(tokens);
  return { kind: 'values', rows: tokens.list(() => tokens.bracketed(() => parseExpressions(tokens))) };
}

function parseCommonTable(tokens: TokenStream): CommonTable {
  const name = tokens.name();
  const columns = tokens.sees('(') ? parseNames(tokens) : undefined;
  tokens.expect('as');
  return { name, columns, query: tokens.bracketed(() => parseQuery(tokens)) };
}

function parseRowLimits(tokens: TokenStream): Pick<SqlQuery, 'limit' | 'offset'> {
  let limit = tokens.accept('limit') ? parseArithmetic(tokens) : undefined;
  if (limit && tokens.accept(',')) return { offset: limit, limit: parseArithmetic(tokens) };
  const offset = tokens.accept('offset') ? parseArithmetic(tokens) : undefined;
  tokens.acceptOneOf('row', 'rows');
  if (tokens.accept('fetch', 'first') || tokens.accept('fetch', 'next')) {
    limit =
      tokens.sees('row') || tokens.sees('rows')
        ? { kind: 'literal', type: 'number', value: '1' }
        : parseArithmetic(tokens);
    if (!tokens.acceptOneOf('row', 'rows') || !tokens.accept('only'))
      throw unsupported('FETCH with PERCENT or WITH TIES');
  }
  return { limit, offset };
}

/** One session has the file to itself while it writes, so there are no rows to lock. */
function skipForUpdate(tokens: TokenStream): void {
  if (!tokens.accept('for', 'update')) return;
  if (tokens.accept('of')) tokens.list(() => tokens.path());
  if (tokens.accept('wait')) tokens.take();
  else if (!tokens.accept('nowait')) tokens.accept('skip', 'locked');
}

export function parseQuery(tokens: TokenStream): SqlQuery {
  const hasWith = tokens.accept('with', 'recursive') || tokens.accept('with');
  const commonTables = hasWith ? tokens.list(() => parseCommonTable(tokens)) : [];
  const first = parseTerm(tokens);
  const rest = [];
  for (let word; (word = tokens.acceptOneOf(...SET_OPERATORS));) {
    const operator = (word === 'minus' ? 'except' : word) + (tokens.accept('all') ? ' all' : '');
    rest.push({ operator, term: parseTerm(tokens) });
  }
  skipForUpdate(tokens);
  const query: SqlQuery = {
    kind: 'query',
    with: commonTables,
    first,
    rest,
    orderBy: parseOrderBy(tokens),
    ...parseRowLimits(tokens),
  };
  skipForUpdate(tokens);
  return query;
}
