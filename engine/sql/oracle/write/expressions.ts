import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { isoDate, parseIsoDate } from '../../../base/values/date';
import type { BindType } from '../../statement';
import { TOO_MANY_ROWS } from '../functions';
import { quoteText } from '../parse/tokens';
import type { Case, Chain, ColumnReference, In, Literal, Path, SqlExpression, SqlQuery } from '../parse/tree';
import { Refusal, unsupported } from '../refusal';
import { concatenation, dateSum, negative, product, quotient, sum } from './arithmetic';
import { writeCall } from './calls';
import { cast } from './casts';
import { choice } from './choices';
import { between, comparison, convertedFor, like, membership } from './comparisons';
import { writeQuery } from './queries';
import type { Scope } from './scope';
import { asDate, computed, condition, listOf, NULL_VALUE, numberLiteral, type SqlType, type TypedSql } from './typed';

const BIND_TYPES: Partial<Record<BindType, SqlType>> = { text: 'text', number: 'decimal', date: 'date' };

/** Names that are functions, unless a column has them. */
const BARE_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['sysdate', 'sysdate'],
  ['current_date', 'sysdate'],
  ['systimestamp', 'systimestamp'],
  ['current_timestamp', 'systimestamp'],
  ['localtimestamp', 'systimestamp'],
  ['user', 'user'],
]);

export function pathSql(path: Path): string {
  return path.map(({ sql }) => sql).join('.');
}

function textLiteral(value: string): TypedSql {
  return value === ''
    ? NULL_VALUE
    : { sql: quoteText(value), type: 'text', isCheap: true, isNeverNull: true, literal: value };
}

function writeLiteral({ type, value }: Literal): TypedSql {
  if (type === 'number') return numberLiteral(value);
  if (type === 'blob') return { sql: value, type: 'any' };
  if (type !== 'date') return textLiteral(value);
  const date = parseIsoDate(value);
  if (!date) throw new Refusal(oracleSqlMessages.invalidDate(value, 'YYYY-MM-DD HH24:MI:SS'));
  // As a call, it is still known for a date when a stored view is read again.
  return asDate(textLiteral(isoDate(date)));
}

function writeRownum(scope: Scope): TypedSql {
  if (scope.mentions) throw unsupported('this condition on ROWNUM', 'Write ROWNUM <= n as a condition of its own.');
  scope.hasRownum = true;
  return { sql: 'row_number() over ()', type: 'whole', isNeverNull: true };
}

function writeUnknownName(path: Path, scope: Scope): TypedSql {
  const { key } = path.at(-1)!;
  if (path.length > 1 && (key === 'nextval' || key === 'currval')) throw unsupported('a sequence');
  if (path.length === 1 && key === 'rownum') return writeRownum(scope);
  const name = path.length === 1 ? BARE_FUNCTIONS.get(key) : undefined;
  return name
    ? computed(name, [], scope.context.functions[name]!.returns)
    : { sql: pathSql(path), type: 'any', isCheap: true };
}

function writeColumn({ path, isOuter }: ColumnReference, scope: Scope): TypedSql {
  const found = scope.find(path);
  if (isOuter) {
    if (!scope.mentions) throw new Refusal(oracleSqlMessages.outerJoinPlace());
    if (!found || !scope.sources.includes(found.source))
      throw new Refusal(oracleSqlMessages.outerJoinColumn(pathSql(path)));
    scope.mentions.outer.add(found.source);
  }
  if (!found) return writeUnknownName(path, scope);
  const { type = 'any', declared, isNeverNull } = found.column ?? {};
  // SQLite puts the whole expression in the place of a column that a view or a subquery computes.
  const isCheap = declared !== undefined;
  return { sql: pathSql(path), type, declared, isCheap, isNeverNull: isNeverNull && !found.source.isOptional };
}

function withInterval(
  date: TypedSql,
  operator: string,
  { count, unit }: Extract<SqlExpression, { kind: 'interval' }>,
): TypedSql {
  const amount = operator === '-' ? negative(textLiteral(count)) : textLiteral(count);
  return computed('add_interval', [asDate(date), amount, textLiteral(unit)], 'date');
}

/** `+`, `-` and `||`. Neighbours of one kind go into one call. */
function writeAdditions({ first, rest }: Chain, scope: Scope): TypedSql {
  let run = [writeExpression(first, scope)];
  let combine = sum;
  const soFar = (): TypedSql => (run.length === 1 ? run[0]! : combine(run));
  for (const { operator, operand } of rest) {
    if (operand.kind === 'interval' && operator !== '||') {
      run = [withInterval(soFar(), operator, operand)];
      continue;
    }
    const value = writeExpression(operand, scope);
    const wanted = operator === '||' ? concatenation : sum;
    if (wanted !== combine) [run, combine] = [[soFar()], wanted];
    if (wanted === sum && (run[0]!.type === 'date' || value.type === 'date')) run = [dateSum(soFar(), operator, value)];
    else run.push(operator === '-' ? negative(value) : value);
  }
  return soFar();
}

function writeChain(chain: Chain, scope: Scope): TypedSql {
  const kind = chain.rest[0]!.operator;
  if (kind === '+' || kind === '-' || kind === '||') return writeAdditions(chain, scope);
  if (kind === 'and' || kind === 'or') {
    const marksBefore = scope.mentions?.outer.size;
    const operands = [chain.first, ...chain.rest.map(({ operand }) => operand)].map(
      (each) => writeExpression(each, scope).sql,
    );
    if (kind === 'or' && marksBefore !== scope.mentions?.outer.size)
      throw new Refusal(oracleSqlMessages.outerJoinWithOr());
    return condition(operands.join(` ${kind} `));
  }
  return chain.rest.reduce<TypedSql>(
    (left, { operator, operand }) => {
      const right = writeExpression(operand, scope);
      if (operator === '*' || operator === '/') return (operator === '*' ? product : quotient)(left, right);
      return { sql: `(${left.sql} ${operator} ${right.sql})`, type: operator.startsWith('->') ? 'any' : 'decimal' };
    },
    writeExpression(chain.first, scope),
  );
}

function writePrefix(operator: string, operand: TypedSql): TypedSql {
  if (operator === '+') return operand;
  if (operator !== '-') return condition(`${operator} ${operand.sql}`);
  return /^[\d.]+$/.test(operand.literal ?? '') ? numberLiteral(`-${operand.literal}`) : negative(operand);
}

function writeIn({ operand, among }: In, scope: Scope): TypedSql {
  const value = writeExpression(operand, scope);
  if (!('kind' in among)) return membership(value, writeAll(among, scope));
  const { sql, columns } = writeQuery(among, scope, { convert: (item) => convertedFor(value, item) });
  const converted = columns?.length === 1 ? convertedFor({ sql, ...columns[0]! }, value) : value;
  return condition(`${converted.sql} in (${sql})`);
}

/** SQLite would take the first of several rows, where Oracle stops. */
function writeSubquery(query: SqlQuery, scope: Scope): TypedSql {
  const { sql, columns, hasOneRow } = writeQuery(query, scope);
  if (columns?.length !== 1) return { sql: `(${sql})`, type: 'any' };
  const guarded = `with ora_rows(value) as (${sql}) select iif(count(*) > 1, ${TOO_MANY_ROWS}(), max(value)) from ora_rows`;
  return { sql: `(${hasOneRow ? sql : guarded})`, type: columns[0]!.type };
}

function writeCase({ operand, branches, otherwise }: Case, scope: Scope): TypedSql {
  const tests = branches.map(({ when }) => writeExpression(when, scope));
  const results = branches.map(({ result }) => writeExpression(result, scope));
  results.push(otherwise ? writeExpression(otherwise, scope) : NULL_VALUE);
  return choice(operand && writeExpression(operand, scope), tests, results);
}

export function writeAll(expressions: readonly SqlExpression[], scope: Scope): TypedSql[] {
  return expressions.map((expression) => writeExpression(expression, scope));
}

export function writeExpression(node: SqlExpression, scope: Scope): TypedSql {
  const write = (inner: SqlExpression): TypedSql => writeExpression(inner, scope);
  switch (node.kind) {
    case 'literal':
      return writeLiteral(node);
    case 'bind': {
      const type = BIND_TYPES[scope.context.bindTypes[node.number - 1]!] ?? 'any';
      return { sql: `?${node.number}`, type, isCheap: true, isFullDate: type === 'date' };
    }
    case 'column':
      return writeColumn(node, scope);
    case 'chain':
      return writeChain(node, scope);
    case 'prefix':
      return writePrefix(node.operator, write(node.operand));
    case 'comparison':
      return comparison(write(node.left), node.operator, write(node.right));
    case 'between':
      return between(write(node.operand), write(node.low), write(node.high));
    case 'like':
      return like(write(node.operand), write(node.pattern), node.escape && write(node.escape));
    case 'in':
      return writeIn(node, scope);
    case 'case':
      return writeCase(node, scope);
    case 'call':
      return writeCall(node, scope);
    case 'cast':
      return cast(write(node.operand), node.type);
    case 'collate': {
      const { sql, type } = write(node.operand);
      return { sql: `(${sql} collate ${node.collation.sql})`, type };
    }
    case 'row':
      return { sql: `(${listOf(writeAll(node.items, scope))})`, type: 'any' };
    case 'subquery':
      return writeSubquery(node.query, scope);
    case 'exists':
      return condition(`exists (${writeQuery(node.query, scope).sql})`);
    case 'interval':
      throw unsupported('an INTERVAL that does not follow a date');
  }
}
