import { driverTexts } from '../../base/messages/databases';
import { loadPackage } from '../../base/package';
import { hexCell, instantCell, singleCell } from '../bridge/conversions';
import type { DriverCell } from '../bridge/driver';
import { FaultError } from '../fault';
import type { Column } from '../rows/cells';

export interface Metadata {
  readonly colName?: string;
  readonly type: { readonly name: string };
  readonly scale?: number;
}

type ReadValue = (
  buffer: Buffer,
  offset: number,
  metadata: Metadata,
  options: unknown,
) => { value: unknown; offset: number };
type DriverDate = Date & { readonly nanosecondsDelta?: number };

const MONEY_SCALE = 4;

function scaled(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${scale > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** After the length come a sign byte and the magnitude, low word first. */
function decimalText(buffer: Buffer, start: number, end: number, scale: number): string {
  let units = 0n;
  for (let at = end - 4; at >= start + 2; at -= 4) units = (units << 32n) | BigInt(buffer.readUInt32LE(at));
  return scaled(buffer[start + 1] === 1 ? units : -units, scale);
}

function moneyText(buffer: Buffer, end: number): string {
  return scaled((BigInt(buffer.readInt32LE(end - 8)) << 32n) + BigInt(buffer.readUInt32LE(end - 4)), MONEY_SCALE);
}

function dateText(date: DriverDate, minutesEast: number): string {
  const nanoseconds = date.getUTCMilliseconds() * 1e6 + Math.round((date.nanosecondsDelta ?? 0) * 1e9);
  return instantCell(date, minutesEast, nanoseconds);
}

function exactValue(
  value: unknown,
  buffer: Buffer,
  start: number,
  end: number,
  { type, scale = 0 }: Metadata,
): unknown {
  const hasEightBytes = end - start >= 8;
  switch (type.name) {
    case 'NumericN':
    case 'DecimalN':
      return decimalText(buffer, start, end, scale);
    case 'Money':
    case 'MoneyN':
      return hasEightBytes ? moneyText(buffer, end) : value;
    case 'Real':
    case 'FloatN':
      return hasEightBytes ? value : singleCell(value as number);
    case 'DateTimeOffset':
      return dateText(value as DriverDate, buffer.readInt16LE(end - 2));
    case 'Time':
      return dateText(value as DriverDate, 0).slice('1970-01-01 '.length);
    default:
      return value;
  }
}

/**
 * The driver turns decimals into doubles and drops a date's offset, and has no option against either. So its reader is
 * wrapped, to decode those again from their bytes. This ties us to the exact version in package.json.
 */
export function keepValuesExact(): void {
  const parser = loadPackage<{ readValue: ReadValue }>('tedious/lib/value-parser.js');
  const { readValue } = parser;
  parser.readValue = (buffer, start, metadata, options) => {
    const result = readValue(buffer, start, metadata, options);
    if (result.value !== null) result.value = exactValue(result.value, buffer, start, result.offset, metadata);
    return result;
  };
}

export function toCell(value: unknown): DriverCell {
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof Date) return dateText(value, 0);
  return Buffer.isBuffer(value) ? hexCell(value) : (value as DriverCell);
}

const kinds: readonly (readonly [RegExp, Column['kind']])[] = [
  [/^(Tiny|Small)?Int$|^Bit/, 'integer'],
  [/^(Real|Float)/, 'float'],
  [/Money|^(Numeric|Decimal)/, 'decimal'],
  [/DateTime/, 'datetime'],
  [/^Date$/, 'date'],
  [/^Time$/, 'time'],
];

export function toColumn({ colName = '', type, scale, dataLength }: Metadata & { dataLength?: number }): Column {
  if (type.name === 'Variant') throw new FaultError({ text: driverTexts.unreadableType(colName, 'sql_variant') });
  const name = type.name !== 'IntN' ? type.name : dataLength === 8 ? 'BigInt' : 'Int';
  if (name === 'BigInt' || (/^(Numeric|Decimal)/.test(name) && scale === 0)) return { name: colName, kind: 'whole' };
  return { name: colName, kind: kinds.find(([pattern]) => pattern.test(name))?.[1] ?? 'text' };
}
