import { globPattern } from '../functions/text';
import { quoteText } from '../parse/tokens';
import { asDate, asNumber, asText, computed, condition, isNumber, listOf, type TypedSql } from './typed';

/** Oracle turns text into the date or number that it is compared with. */
export function convertedFor(other: TypedSql, value: TypedSql): TypedSql {
  if (value.type === 'any') return value;
  if (other.type === 'date') return asDate(value);
  return isNumber(other) && value.type === 'text' ? asNumber(value) : value;
}

/** A column may hold midnight as `YYYY-MM-DD`, which sorts just below its full form. */
function shortForm(date: TypedSql): TypedSql {
  return date.type === 'null' ? date : computed('short_date', [date], 'text');
}

function mayBeShort(value: TypedSql): boolean {
  return value.type === 'date' && !value.isFullDate;
}

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=', '=': '=', '<>': '<>' };

/** Leaves the column bare, so that its index still serves. */
function compareStoredDate(stored: TypedSql, operator: string, full: TypedSql): TypedSql {
  if (operator === '=' || operator === '<>') {
    return condition(`${stored.sql} ${operator === '=' ? 'in' : 'not in'} (${listOf([shortForm(full), full])})`);
  }
  return condition(`${stored.sql} ${operator} ${(operator === '<' || operator === '>=' ? shortForm(full) : full).sql}`);
}

export function comparison(left: TypedSql, operator: string, right: TypedSql): TypedSql {
  const [a, b] = [convertedFor(right, left), convertedFor(left, right)];
  const mirrored = MIRRORED[operator];
  if (mirrored && mayBeShort(a) && b.isFullDate) return compareStoredDate(a, operator, b);
  if (mirrored && mayBeShort(b) && a.isFullDate) return compareStoredDate(b, mirrored, a);
  return condition(`${a.sql} ${operator} ${b.sql}`);
}

export function between(operand: TypedSql, low: TypedSql, high: TypedSql): TypedSql {
  return condition(`${comparison(operand, '>=', low).sql} and ${comparison(operand, '<=', high).sql}`);
}

export function membership(operand: TypedSql, among: readonly TypedSql[]): TypedSql {
  const value = convertedFor(among.find(({ type }) => type !== 'null') ?? operand, operand);
  const list = among.map((each) => convertedFor(value, each));
  const shortForms = mayBeShort(value) ? list.filter(({ isFullDate }) => isFullDate).map(shortForm) : [];
  return condition(`${value.sql} in (${listOf([...list, ...shortForms])})`);
}

/** SQLite's LIKE ignores case; Oracle's does not. */
export function like(operand: TypedSql, pattern: TypedSql, escape: TypedSql | undefined): TypedSql {
  const operands = (escape ? [pattern, escape] : [pattern]).map(asText);
  const glob = operands.every(({ literal }) => literal !== undefined)
    ? quoteText(globPattern(pattern.literal!, escape?.literal))
    : computed('glob_pattern', operands, 'text').sql;
  return condition(`${asText(operand).sql} glob ${glob}`);
}
