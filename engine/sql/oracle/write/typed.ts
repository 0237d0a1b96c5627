import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { declaredKind } from '../../sqlite-values';
import { PREFIX } from '../functions/sql-function';
import { Refusal } from '../refusal';

/** SQLite holds a `whole` as an integer. A `decimal` is Oracle's NUMBER, and a `float` a binary one. */
export type SqlType = 'whole' | 'decimal' | 'float' | 'text' | 'date' | 'null' | 'any';

/** An expression in SQLite's SQL, which needs no brackets round it, with what is known of its value. */
export interface TypedSql {
  readonly sql: string;
  readonly type: SqlType;
  /** Quicker than `sql`, but right to 15 digits only: for readers that round anyway. */
  readonly rough?: string;
  /** A column, literal or bind, which costs nothing to repeat. */
  readonly isCheap?: boolean;
  /** The value, if this is a literal. */
  readonly literal?: string;
  /** A date that is sure to have its time of day. A column may hold the day alone. */
  readonly isFullDate?: boolean;
  readonly isNeverNull?: boolean;
  /** The declared type, if this is a table's column. */
  readonly declared?: string;
}

export const NULL_VALUE: TypedSql = { sql: 'null', type: 'null', isCheap: true };

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

export function declaredType(declared: string): SqlType {
  const kind = declaredKind(declared);
  if (kind === 'any' || kind === 'number') return /^(number|numeric|dec)/i.test(declared) ? 'decimal' : 'any';
  if (kind === 'datetime' || kind === 'date') return 'date';
  return kind === 'time' ? 'any' : kind === 'integer' ? 'whole' : kind;
}

export function isNumber({ type }: Pick<TypedSql, 'type'>): boolean {
  return type === 'whole' || type === 'decimal' || type === 'float';
}

export function listOf(values: readonly TypedSql[]): string {
  return values.map(({ sql }) => sql).join(', ');
}

/** A call of one of SQLite's own functions. */
export function native(name: string, operands: readonly TypedSql[], type: SqlType): TypedSql {
  return { sql: `${name}(${listOf(operands)})`, type };
}

/** A call of a function that JavaScript computes. These take a number by its 15 digits. */
export function computed(name: string, operands: readonly TypedSql[], type: SqlType): TypedSql {
  const sql = `${PREFIX}${name}(${operands.map((operand) => operand.rough ?? operand.sql).join(', ')})`;
  return { sql, type, isFullDate: type === 'date' };
}

export function numberLiteral(digits: string): TypedSql {
  const type = /^(-?\d{1,18}|0x.*)$/i.test(digits) ? 'whole' : 'decimal';
  return {
    sql: digits.startsWith('-') ? `(${digits})` : digits,
    type,
    isCheap: true,
    isNeverNull: true,
    literal: digits,
  };
}

/** To Oracle, empty text is NULL. */
export function emptyAsNull(text: TypedSql): TypedSql {
  return text.literal === undefined ? { sql: `nullif(${text.sql}, '')`, type: 'text' } : text;
}

export function asNumber(value: TypedSql): TypedSql {
  if (value.type === 'date') throw new Refusal(oracleSqlMessages.dateAndNumber());
  if (isNumber(value) || value.type === 'null') return value;
  return PLAIN_NUMBER.test(value.literal ?? '')
    ? numberLiteral(value.literal!)
    : computed('to_number', [value], 'decimal');
}

export function asDate(value: TypedSql): TypedSql {
  if (isNumber(value)) throw new Refusal(oracleSqlMessages.dateAndNumber());
  return value.type === 'date' || value.type === 'null' ? value : computed('to_date', [value], 'date');
}

export function asText(value: TypedSql): TypedSql {
  if (value.type === 'text' || value.type === 'null') return value;
  if (value.type === 'whole') return { sql: `cast(${value.sql} as text)`, type: 'text' };
  return computed(value.type === 'date' ? 'date_to_char' : 'to_char', [value], 'text');
}

/** Converts as Oracle does by itself. A value of unknown type is trusted to be right. */
export function asTypeOf(model: Pick<TypedSql, 'type'>, value: TypedSql): TypedSql {
  if (value.type === 'any') return value;
  if (model.type === 'date') return asDate(value);
  return model.type === 'text' ? asText(value) : isNumber(model) ? asNumber(value) : value;
}

/** In DECODE, NVL, GREATEST and the like, the first value that is not the literal NULL gives the type. */
export function asTypeOfFirst(values: readonly TypedSql[]): TypedSql[] {
  const first = values.find(({ type }) => type !== 'null') ?? NULL_VALUE;
  return values.map((value) => asTypeOf(first, value));
}

/** The type of something that is any one of these. */
export function commonType(values: readonly Pick<TypedSql, 'type'>[]): SqlType {
  const known = values.filter(({ type }) => type !== 'null');
  const [first] = known;
  if (!first) return 'null';
  if (known.every(({ type }) => type === first.type)) return first.type;
  if (!known.every(isNumber)) return 'any';
  return known.some(({ type }) => type === 'float') ? 'float' : 'decimal';
}

/** `sql` gives one of the `choices`. */
export function oneOf(sql: string, choices: readonly TypedSql[]): TypedSql {
  const isFullDate = choices.every((choice) => choice.isFullDate || choice.type === 'null');
  return { sql, type: commonType(choices), isFullDate };
}

export function condition(sql: string): TypedSql {
  return { sql: `(${sql})`, type: 'whole' };
}
