import { driverTexts } from '../../base/messages/databases';
import type { SqlPieces } from '../../sql/statement';
import { decimalSize, integerSize, isAscii } from '../bridge/conversions';
import type { Bind, DriverCell } from '../bridge/driver';
import { FaultError } from '../fault';
import { CType, NULL_DATA, signedLength, SqlType, type Koffi } from './api';

export const Direction = { input: 1, both: 2, output: 4 } as const;

/** DB2's limit, the lowest among the databases. */
const USUAL_DIGITS = 31;
const MOST_DIGITS = 38;
const OUTPUT_SCALE = 10;
const LONGEST_VARCHAR = 4000;

export interface Declaration {
  readonly sqlType: number;
  readonly size: number;
  readonly digits: number;
}

export function inputDeclaration({ type, text }: Bind, sql: SqlPieces, index: number): Declaration {
  if (type === 'date') {
    const digits = !text?.includes('.') ? 0 : text.endsWith('000') ? 3 : 6;
    return { sqlType: SqlType.timestamp, size: 'YYYY-MM-DD HH:MM:SS'.length + (digits && digits + 1), digits };
  }
  if (type === 'number') {
    if (integerSize(text, sql, index) === 32) return { sqlType: SqlType.integer, size: 0, digits: 0 };
    const { precision, scale } = decimalSize(text, MOST_DIGITS);
    return { sqlType: SqlType.decimal, size: precision, digits: scale };
  }
  const length = text?.length ?? 0;
  const [short, long] = isAscii(text ?? '')
    ? [SqlType.varchar, SqlType.longVarchar]
    : [SqlType.wideVarchar, SqlType.wideLongVarchar];
  return { sqlType: length > LONGEST_VARCHAR ? long : short, size: Math.max(length, LONGEST_VARCHAR), digits: 0 };
}

export function outputDeclaration({ type }: Bind): Declaration {
  if (type === 'date') return { sqlType: SqlType.timestamp, size: 'YYYY-MM-DD HH:MM:SS.ffffff'.length, digits: 6 };
  if (type === 'number') return { sqlType: SqlType.decimal, size: USUAL_DIGITS, digits: OUTPUT_SCALE };
  return { sqlType: SqlType.wideVarchar, size: LONGEST_VARCHAR, digits: 0 };
}

/** A parameter as text, in memory that stays in place while the driver uses it. */
export class BoundParameter {
  private readonly characters: number;
  private readonly value: bigint;
  private readonly length: bigint;

  constructor(
    private readonly koffi: Koffi,
    { type, text }: Bind,
    private readonly declaration: Declaration,
    private readonly direction: number,
  ) {
    const sent = type === 'date' ? text?.slice(0, declaration.size) : text;
    this.characters = Math.max(sent?.length ?? 0, direction === Direction.input ? 0 : LONGEST_VARCHAR);
    this.value = koffi.alloc('char16_t', this.characters + 1);
    this.length = koffi.alloc('intptr_t', 1);
    if (sent) koffi.encode(this.value, 'char16_t', sent, sent.length + 1);
    koffi.encode(this.length, 'intptr_t', sent ? sent.length * 2 : NULL_DATA);
  }

  /** The arguments of SQLBindParameter that follow the parameter's number. */
  get binding(): unknown[] {
    const { sqlType, size, digits } = this.declaration;
    return [this.direction, CType.wide, sqlType, size, digits, this.value, (this.characters + 1) * 2, this.length];
  }

  result(): DriverCell {
    const bytes = signedLength(this.koffi.decode(this.length, 'intptr_t'));
    if (bytes === NULL_DATA) return null;
    if (bytes < 0 || bytes > this.characters * 2)
      throw new FaultError({ text: driverTexts.outputTooLong(this.characters) });
    const text = this.koffi.decode.string16(this.value, bytes / 2);
    return this.declaration.sqlType === SqlType.decimal ? text.replace(',', '.') : text;
  }

  free(): void {
    this.koffi.free(this.value);
    this.koffi.free(this.length);
  }
}
