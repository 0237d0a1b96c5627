import type { ColumnKind } from '../../base/values/value';
import { DatabaseError } from '../../sql/database-error';
import type { Cell } from '../../sql/statement';
import type { TableDescription } from '../connection-settings';
import type { Cursor, Row } from '../database';
import { unfitCell, type RowShape } from './cells';
import { RowSpool } from './spool';

/** The cells of whole rows, one row after the other. */
export type RowBatch = readonly Cell[];

/** The rows of a query that are still in the database. */
export interface BatchSource {
  /** Undefined after the last batch. */
  read(): RowBatch | undefined;
  close(): void;
}

/** A session's open cursors. */
export class OpenCursors {
  count = 0;
  /** Those that still have rows in the database. */
  readonly attached = new Set<BatchCursor>();

  constructor(readonly onLastClosed?: () => void) {}

  /** Fetches all their remaining rows, so that what the session does next cannot reach them. */
  detachAll(): void {
    if (this.attached.size > 0) for (const cursor of this.attached) cursor.detach();
  }
}

export class BatchCursor implements Cursor {
  readonly kinds: readonly ColumnKind[];
  private position = 0;
  private spool: RowSpool<RowBatch> | undefined;
  /** Met while detaching, and held until the loop gets that far. */
  private failure: unknown;
  private closed = false;

  constructor(
    private readonly shape: RowShape,
    private readonly open: OpenCursors,
    private batch: RowBatch,
    private source?: BatchSource,
  ) {
    this.kinds = shape.kinds;
    open.count++;
    if (source) open.attached.add(this);
  }

  next(): Row | undefined {
    while (this.position === this.batch.length) if (!this.refill()) return undefined;
    const { conversions, row, columns } = this.shape;
    for (let column = 0; column < conversions.length; column++) {
      const cell = this.batch[this.position + column] as Cell;
      const value = cell === null ? null : conversions[column]!(cell);
      if (value === undefined) throw unfitCell(columns[column]!, cell!);
      row[column] = value;
    }
    this.position += conversions.length;
    return row;
  }

  detach(): void {
    const spool = (this.spool = new RowSpool<RowBatch>());
    try {
      for (let batch = this.fetch(); batch; batch = this.fetch()) spool.add(batch);
    } catch (error) {
      this.failure = error;
      this.release();
      if (!(error instanceof DatabaseError) || error.fatal) throw error;
    }
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.position = this.batch.length;
    this.failure = undefined;
    this.release();
    this.spool?.close();
    if (--this.open.count === 0) this.open.onLastClosed?.();
  }

  private refill(): boolean {
    const batch = this.spool ? this.spool.take() : this.fetch();
    if (batch === undefined) {
      if (this.failure) throw this.failure;
      this.close();
      return false;
    }
    this.batch = batch;
    this.position = 0;
    return true;
  }

  private fetch(): RowBatch | undefined {
    let batch;
    try {
      return (batch = this.source?.read());
    } finally {
      if (batch === undefined) this.release();
    }
  }

  private release(): void {
    const { source } = this;
    if (!source) return;
    this.source = undefined;
    this.open.attached.delete(this);
    source.close();
  }
}

/** Gathers rows of table name, column name and type, which come in the order of the columns. */
export function readCatalogue(cursor: Cursor): TableDescription[] {
  const tables = new Map<string, { name: string; type: string }[]>();
  try {
    for (let row = cursor.next(); row; row = cursor.next()) {
      const [table, name, type] = row.map((value) => String(value ?? '')) as [string, string, string];
      if (!tables.has(table)) tables.set(table, []);
      tables.get(table)!.push({ name, type });
    }
  } finally {
    cursor.close();
  }
  return [...tables].map(([name, columns]) => ({ name, columns })).sort((a, b) => a.name.localeCompare(b.name));
}
