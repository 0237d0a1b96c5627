import type { FetchTypeResponse, Metadata, ResultSet } from 'oracledb';
import { driverTexts } from '../../base/messages/databases';
import { loadPackage } from '../../base/package';
import { dateCell, hexCell, instantCell, singleCell } from '../bridge/conversions';
import type { Chunk, DriverCell, RowStream } from '../bridge/driver';
import { FaultError } from '../fault';
import type { Column } from '../rows/cells';
import type { OracleDb } from './logon';

interface ThinCodec {
  parseOracleDate(bytes: Buffer, isWallClock?: boolean, isDatabaseZone?: boolean): Date | string;
}

interface ThickCodec {
  _makeDate(isWallClock: boolean, ...fields: number[]): Date | string;
}

const TIMESTAMP_BYTES = 11;
const REGION_FLAG = 0x80;
const FLOATING_SCALE = -127;

/** A zone given as an offset follows the timestamp. A region's name is not to be had, so that shows as local time. */
function minutesEast(bytes: Buffer, instant: Date): number {
  const hasOffset = bytes.length > TIMESTAMP_BYTES && (bytes[11]! & REGION_FLAG) === 0;
  return hasOffset ? (bytes[11]! - 20) * 60 + bytes[12]! - 60 : -instant.getTimezoneOffset();
}

/**
 * The driver makes each date a local Date, which moves those in a daylight-saving gap and before the year 100, and cuts
 * microseconds. It has no option against this, so both its decoders are wrapped. This ties us to its exact version.
 */
export function keepDatesExact(): void {
  const thin = loadPackage<{ BaseBuffer: { prototype: ThinCodec } }>('oracledb/lib/impl/datahandlers/buffer.js')
    .BaseBuffer.prototype;
  const { parseOracleDate } = thin;
  thin.parseOracleDate = function (bytes, isWallClock = true, isDatabaseZone = false) {
    const nanoseconds = bytes.length >= TIMESTAMP_BYTES ? bytes.readUInt32BE(7) : 0;
    const [century = 0, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = bytes;
    if (isWallClock)
      return dateCell([(century - 100) * 100 + year - 100, month, day, hour - 1, minute - 1, second - 1], nanoseconds);
    const instant = parseOracleDate.call(this, bytes, isWallClock, isDatabaseZone) as Date;
    return instantCell(instant, minutesEast(bytes, instant), nanoseconds);
  };
  const thick = loadPackage<ThickCodec>('oracledb/lib/settings.js');
  const { _makeDate: makeDate } = thick;
  thick._makeDate = (isWallClock, ...fields) => {
    const [milliseconds = 0, east = 0] = fields.slice(6);
    if (isWallClock) return dateCell(fields.slice(0, 6), Math.round(milliseconds * 1e6));
    const instant = makeDate(isWallClock, ...fields) as Date;
    return instantCell(instant, east || -instant.getTimezoneOffset(), Math.round(milliseconds * 1e6));
  };
}

/** Numbers come as their digits, and LOBs whole. */
export function fetchTypes(oracledb: OracleDb): (column: Metadata<unknown>) => FetchTypeResponse | undefined {
  const { DB_TYPE_NUMBER, DB_TYPE_CLOB, DB_TYPE_NCLOB, DB_TYPE_BLOB, DB_TYPE_VARCHAR, DB_TYPE_RAW } = oracledb;
  return ({ dbType }) => {
    if (dbType === DB_TYPE_NUMBER || dbType === DB_TYPE_CLOB || dbType === DB_TYPE_NCLOB)
      return { type: DB_TYPE_VARCHAR };
    return dbType === DB_TYPE_BLOB ? { type: DB_TYPE_RAW } : undefined;
  };
}

type Reader = readonly [kind: Column['kind'], read: (value: never) => DriverCell];

function numberKind({ precision = 0, scale = 0 }: Metadata<unknown>): Column['kind'] {
  if (precision === 0 || scale === FLOATING_SCALE) return 'number';
  return scale > 0 ? 'decimal' : 'whole';
}

function readerOf(column: Metadata<unknown>): Reader {
  const type = column.dbType?.name.replace('DB_TYPE_', '') ?? '';
  // In thick mode the session's decimal mark is used.
  if (type === 'NUMBER') return [numberKind(column), (text: string) => text.replace(',', '.')];
  if (type === 'BINARY_DOUBLE') return ['float', Number];
  if (type === 'BINARY_FLOAT') return ['float', singleCell];
  if (type === 'BOOLEAN' || type === 'BINARY_INTEGER') return ['whole', Number];
  if (/^(DATE|TIMESTAMP)/.test(type)) return ['datetime', String];
  if (/RAW|BLOB/.test(type)) return ['text', hexCell];
  if (/CHAR|CLOB|LONG|ROWID|XMLTYPE/.test(type)) return ['text', String];
  throw new FaultError({ text: driverTexts.unreadableType(column.name, type) });
}

export async function resultStream(resultSet: ResultSet<unknown>): Promise<RowStream> {
  let readers: Reader[];
  try {
    readers = resultSet.metaData.map(readerOf);
  } catch (error) {
    await resultSet.close();
    throw error;
  }
  const read = async (wanted: number): Promise<Chunk> => {
    const cells: DriverCell[] = [];
    try {
      // Only an empty answer is a sure end.
      for (let left = wanted; left > 0;) {
        const rows = (await resultSet.getRows(left)) as never[][];
        if (rows.length === 0) return { cells, done: true };
        for (const row of rows)
          row.forEach((value, index) => cells.push(value === null ? null : readers[index]![1](value)));
        left -= rows.length;
      }
      return { cells, done: false };
    } catch (error) {
      return { cells, done: true, error };
    }
  };
  const columns = resultSet.metaData.map(({ name }, index) => ({ name, kind: readers[index]![0] }));
  return { columns, read, close: () => resultSet.close() };
}
