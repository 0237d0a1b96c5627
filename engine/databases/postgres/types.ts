import type { FieldDef } from 'pg';
import type { SqlPieces } from '../../sql/statement';
import { integerSize } from '../bridge/conversions';
import type { Bind, DriverCell } from '../bridge/driver';
import type { Column } from '../rows/cells';

// prettier-ignore
export const Oid = {
  unknown: 0, bool: 16, bytea: 17, int8: 20, int2: 21, int4: 23, text: 25, float4: 700, float8: 701, money: 790,
  date: 1082, time: 1083, timestamp: 1114, timestamptz: 1184, timetz: 1266, numeric: 1700, refcursor: 1790,
} as const;

const integerTypes = { 32: Oid.int4, 64: Oid.int8 };

/** Text is left untyped, like a quoted literal, so that it can be compared with a date or a number. */
export function bindTypes(sql: SqlPieces, binds: readonly Bind[]): number[] {
  return binds.map(({ type, text }, index) => {
    if (type !== 'number') return type === 'date' ? Oid.timestamp : Oid.unknown;
    const size = integerSize(text, sql, index);
    return size ? integerTypes[size] : Oid.numeric;
  });
}

export function bindText({ type, text }: Bind): string | null {
  return type === 'date' && text?.startsWith('-') ? `${text.slice(1)} BC` : text;
}

const TYPE_MODIFIER_OFFSET = 4;

/** The kinds are those that SQLite gives for the same declarations, so that a report is the same on both. */
function kindOf({ dataTypeID, dataTypeModifier, tableID }: FieldDef): Column['kind'] {
  const declared = (kind: Column['kind']): Column['kind'] => (tableID === 0 ? 'number' : kind);
  switch (dataTypeID) {
    case Oid.bool:
    case Oid.int2:
    case Oid.int4:
    case Oid.int8:
      return declared('whole');
    case Oid.numeric:
      if (dataTypeModifier < 0) return 'number';
      return declared(((dataTypeModifier - TYPE_MODIFIER_OFFSET) & 0xffff) === 0 ? 'whole' : 'decimal');
    case Oid.money:
      return 'decimal';
    case Oid.float4:
    case Oid.float8:
      return 'float';
    case Oid.date:
    case Oid.timestamp:
    case Oid.timestamptz:
      return 'datetime';
    case Oid.time:
    case Oid.timetz:
      return 'time';
    default:
      return 'text';
  }
}

function repairOf(type: number, moneyScale: number): ((text: string) => DriverCell) | undefined {
  switch (type) {
    case Oid.bool:
      return (text) => (text === 't' ? 1 : 0);
    case Oid.bytea:
      return (text) => text.slice('\\x'.length).toUpperCase();
    case Oid.money:
      // Its signs and separators follow the server's locale.
      return (text) => `${/[-(]/.test(text) ? '-' : ''}${text.replace(/\D/g, '')}e-${moneyScale}`;
    case Oid.date:
    case Oid.timestamp:
    case Oid.timestamptz:
      return (text) => (text.endsWith(' BC') ? `-${text.slice(0, -' BC'.length)}` : text);
    default:
      return undefined;
  }
}

/** Turns the server's text into cells. */
export class ResultShape {
  readonly columns: readonly Column[];
  private readonly repairs;

  constructor(
    readonly fields: readonly FieldDef[],
    moneyScale: number,
  ) {
    this.columns = fields.map((field) => ({ name: field.name, kind: kindOf(field) }));
    this.repairs = fields.map(({ dataTypeID }) => repairOf(dataTypeID, moneyScale));
  }

  repair(cells: DriverCell[]): DriverCell[] {
    this.repairs.forEach((repair, column) => {
      for (let at = column; repair && at < cells.length; at += this.fields.length) {
        if (cells[at] !== null) cells[at] = repair(cells[at] as string);
      }
    });
    return cells;
  }
}
