import { databaseMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { shortened } from '../../base/messages/wording';
import { trimRight } from '../../base/values/characters';
import { parseIsoDate, type SqrDate } from '../../base/values/date';
import { numberToText, parseDecimal, tryParseDecimal } from '../../base/values/digits';
import { scaleOf, UNITS_LIMIT } from '../../base/values/scaled';
import type { ColumnKind, Numeric, Value } from '../../base/values/value';
import type { Cell } from '../../sql/statement';

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
}

/** Undefined for a cell that does not fit. */
type Conversion = (cell: Exclude<Cell, null>) => Value | undefined;

export interface RowShape {
  readonly kinds: readonly ColumnKind[];
  readonly columns: readonly Column[];
  readonly conversions: readonly Conversion[];
  /** Filled anew for each row. */
  readonly row: Value[];
}

/** From here up a double's 16th and 17th digits may be cents. Below, they are the noise of binary fractions. */
const LARGE_AMOUNT = 1e12;
/** SQR's dates always have a day, so a time alone gets SQL Server's. */
const DAY_OF_TIMES = '1900-01-01 ';
const FLOAT_TEXT = /^[-+.\de]+$/i;
const SHOWN_LENGTH = 40;

function fromDouble(double: number): Numeric | undefined {
  if (scaleOf(double) >= 0) return double;
  if (!Number.isFinite(double)) return undefined;
  return parseDecimal(Math.abs(double) < LARGE_AMOUNT ? numberToText(double) : String(double));
}

function fromBigInt(whole: bigint): Numeric {
  const number = Number(whole);
  return Math.abs(number) < UNITS_LIMIT ? number : parseDecimal(String(whole));
}

function toDecimal(cell: Cell): Numeric | null | undefined {
  if (typeof cell === 'number') return fromDouble(cell);
  if (typeof cell === 'bigint') return fromBigInt(cell);
  if (typeof cell !== 'string') return undefined;
  return cell === '' ? null : tryParseDecimal(cell);
}

function toWhole(cell: Cell): Value | undefined {
  const number = toDecimal(cell);
  if (number === null || number === undefined) return number;
  return (typeof number === 'number' ? Number.isInteger(number) : number.isInteger()) ? number : undefined;
}

function toFloat(cell: Cell): Value | undefined {
  if (cell === '') return null;
  const isNumeric = typeof cell === 'string' ? FLOAT_TEXT.test(cell) : !(cell instanceof Uint8Array);
  return isNumeric && Number.isFinite(Number(cell)) ? Number(cell) : undefined;
}

/** Binary data reads as Oracle shows a RAW. */
function toText(cell: Exclude<Cell, null>): string {
  if (typeof cell === 'string') return cell;
  if (cell instanceof Uint8Array) return Buffer.from(cell).toString('hex').toUpperCase();
  return typeof cell === 'number' && Number.isFinite(cell) ? numberToText(cell) : String(cell);
}

/** A zone is dropped: the wall-clock value is what a report shows. */
function toDate(cell: Cell): SqrDate | null | undefined {
  if (typeof cell !== 'string') return undefined;
  if (cell === '') return null;
  return parseIsoDate(cell) ?? parseIsoDate(cell.replace(/(:\d\d(?:\.\d+)?) ?(Z|[+-]\d\d(:?\d\d){0,2})$/, '$1'));
}

const conversions: Readonly<Record<Column['kind'], Conversion>> = {
  text: toText,
  integer: toWhole,
  whole: toWhole,
  float: toFloat,
  decimal: toDecimal,
  number: toDecimal,
  datetime: toDate,
  date: toDate,
  time: (cell) => (typeof cell === 'string' && cell[2] === ':' ? toDate(DAY_OF_TIMES + cell) : toDate(cell)),
  any: (cell) => (typeof cell === 'string' || cell instanceof Uint8Array ? toText(cell) : toDecimal(cell)),
};

const toTrimmedText: Conversion = (cell) => trimRight(toText(cell), ' ');
const toTrimmedAny: Conversion = (cell) => (typeof cell === 'string' ? toTrimmedText(cell) : conversions.any(cell));

export function rowShape(columns: readonly Column[], trimBlanks: boolean): RowShape {
  const table = trimBlanks ? { ...conversions, text: toTrimmedText, any: toTrimmedAny } : conversions;
  return {
    columns,
    kinds: columns.map(({ kind }) => kind),
    conversions: columns.map(({ kind }) => table[kind]),
    row: columns.map(() => null),
  };
}

export function readCell(column: Column, cell: Cell): Value {
  const value = cell === null ? null : conversions[column.kind](cell);
  if (value === undefined) throw unfitCell(column, cell!);
  return value;
}

export function unfitCell({ name, kind }: Column, cell: Exclude<Cell, null>): SqrError {
  const shown = shortened(toText(cell), SHOWN_LENGTH);
  const wanted = /date|time/.test(kind) ? 'date' : /integer|whole/.test(kind) ? 'whole' : 'number';
  return new SqrError(databaseMessages.unfitValue(name, typeof cell === 'string' ? `'${shown}'` : shown, wanted));
}
