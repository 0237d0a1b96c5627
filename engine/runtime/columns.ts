import { SqrDate } from '../base/values/date';
import type { Formats } from '../base/values/formats';
import { divide, fixed, numberToText, truncateTo } from '../base/values/numbers';
import { Rank, type ColumnKind, type Numeric, type Value } from '../base/values/value';
import type { BindType } from '../sql/statement';

/** What a running program knows of a value whose type only the database could tell. */
export interface ColumnType {
  readonly kind: ColumnKind;
  readonly rank: Rank;
  /** Its NULL is a zero. */
  readonly numeric: boolean;
}

const typeOf = (kind: ColumnKind, rank: Rank, numeric: boolean): ColumnType => ({ kind, rank, numeric });

export const columnTypes: Readonly<Record<ColumnKind, ColumnType>> = {
  text: typeOf('text', Rank.float, false),
  integer: typeOf('integer', Rank.integer, true),
  whole: typeOf('whole', Rank.decimal, true),
  float: typeOf('float', Rank.float, true),
  decimal: typeOf('decimal', Rank.decimal, true),
  number: typeOf('number', Rank.decimal, true),
  datetime: typeOf('datetime', Rank.float, false),
  date: typeOf('date', Rank.float, false),
  time: typeOf('time', Rank.float, false),
  any: typeOf('any', Rank.decimal, false),
};

export function columnTypeOfRank(rank: Rank): ColumnType {
  return [columnTypes.integer, columnTypes.float, columnTypes.decimal][rank]!;
}

/** For a value that may come from either of two columns. */
export function widestType(a: ColumnType, b: ColumnType): ColumnType {
  if (a === b || (!a.numeric && b === columnTypes.text)) return a;
  return a.numeric && b.numeric ? (a.rank >= b.rank ? a : b) : columnTypes.any;
}

/** Integer columns divide as integers, but they may hold more than an integer variable's 32 bits. */
export function divideColumns(rank: Rank, a: Numeric, b: Numeric): Numeric {
  return rank === Rank.integer ? truncateTo(divide(Rank.decimal, a, b), 0) : divide(rank, a, b);
}

/** A number with no mask: an integer's digits, else so many decimals. */
export function plainNumber(value: Numeric, rank: Rank, decimals: number): string {
  return rank === Rank.integer ? numberToText(value) : fixed(value, decimals);
}

export function bindTypeOfColumn(value: Value, { kind, numeric }: ColumnType): BindType {
  if (value === null) return kind === 'any' ? 'unknown' : kind === 'text' ? 'text' : numeric ? 'number' : 'date';
  return typeof value === 'string' ? 'text' : value instanceof SqrDate ? 'date' : 'number';
}

export function isNull(value: Value): boolean {
  return value === null || value === '';
}

export const PRINT_DECIMALS = 2;
export const TEXT_DECIMALS = 6;

/** Conversions of column values. Each tries the usual case first, so that it inlines well. */
export class ColumnValues {
  constructor(
    private readonly formats: Formats,
    /** -TZ */
    private readonly trimZeros: boolean = false,
  ) {}

  number(value: Value): Numeric {
    return typeof value === 'number' ? value : this.formats.toNumber(value);
  }

  notDate(value: Value): Value {
    return value instanceof SqrDate ? this.formats.toNumber(value) : value;
  }

  text(value: Value, type: ColumnType): string {
    if (typeof value === 'string') return value;
    return value === null && type.numeric ? '0' : this.formats.toText(value, type.kind);
  }

  /** As PRINT shows it with no mask. */
  printed(value: Value, type: ColumnType): string {
    if (typeof value === 'string') return value;
    const text = this.text(value, type);
    if (text === '' || value instanceof SqrDate) return text;
    const whole = type.kind !== 'float' && type.kind !== 'decimal' && !text.includes('.');
    if (whole) return text;
    const rounded = fixed(value ?? 0, PRINT_DECIMALS);
    return this.trimZeros ? rounded.replace(/\.?0+$/, '') : rounded;
  }

  equal(a: Value, b: Value): boolean {
    if (typeof a === 'string' && typeof b === 'string') return a === b;
    return this.formats.compare(a, b) === 0;
  }

  /** For ON-BREAK, where a NULL differs from a zero, and no conversion may fail. */
  same(a: Value, b: Value): boolean {
    if (typeof a === 'object' && typeof b === 'object' && a && b) return this.formats.compare(a, b) === 0;
    return a === b || (isNull(a) && isNull(b));
  }
}
