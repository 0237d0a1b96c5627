import type { Connection, Request } from 'tedious';
import { FIRST_ROWS, type Chunk, type DriverCell, type RowStream } from '../bridge/driver';
import { FaultError, plainFault, type Fault } from '../fault';
import type { Column } from '../rows/cells';
import type { SqlBatch } from './batches';
import type { Tedious } from './logon';
import { toCell, toColumn, type Metadata } from './values';

export interface ServerError extends Error {
  readonly code?: string;
  readonly number?: number;
  readonly class?: number;
}

/** From this class up the server ends the session. */
const FATAL_CLASS = 20;
const HARMLESS_CODES = ['EREQUEST', 'ECANCEL', 'EPARAM', 'UNKNOWN'];

export function faultOf(errors: readonly ServerError[], rolledBack: boolean): Fault {
  const disconnected = errors.some(
    ({ code = '', class: severity = 0 }) => severity >= FATAL_CLASS || !HARMLESS_CODES.includes(code),
  );
  return {
    text: errors.map((error) => plainFault(error).text).join(' '),
    status: errors[0]?.number,
    lost: disconnected ? 'connection' : rolledBack ? 'transaction' : undefined,
  };
}

/** One request and its answer. The connection takes no other until this one has ended. */
export class Exchange implements RowStream {
  columns: readonly Column[] = [];
  /** The last count, since those of triggers come before the statement's own. */
  rowCount: number | undefined;
  readonly outputs = new Map<string, DriverCell>();
  errors: readonly ServerError[] = [];
  private readonly request: Request;
  private cells: DriverCell[] = [];
  private wantedCells = Infinity;
  private takesRows = false;
  private failure: FaultError | undefined;
  private ended = false;
  private wake = (): void => {};

  constructor(
    tedious: Tedious,
    private readonly connection: Connection,
    { text, parameters }: SqlBatch,
    keepsRows: boolean,
  ) {
    const wasInTransaction = connection.inTransaction;
    const request = (this.request = new tedious.Request(text, (error) => this.end(error, wasInTransaction)));
    for (const { name, type, value, options } of parameters)
      request.addParameter(name, tedious.TYPES[type], value, options);
    const count = (rows: number | undefined): void => void (this.rowCount = rows ?? this.rowCount);
    request.on('done', count).on('doneInProc', count);
    request.on('returnValue', (name, value) => this.outputs.set(name, toCell(value)));
    if (keepsRows) request.on('columnMetadata', (columns) => this.describe(columns as Metadata[]));
    if (keepsRows) request.on('row', (row: { value: unknown }[]) => this.add(row));
    if (parameters.length > 0) connection.execSql(request);
    else connection.execSqlBatch(request);
  }

  /** Waits for the columns, or for the end if there are none. */
  async started(): Promise<this> {
    await this.until(() => this.columns.length > 0);
    return this.columns.length > 0 ? this : this.finished();
  }

  async finished(): Promise<this> {
    await this.until(() => false);
    if (this.failure) throw this.failure;
    return this;
  }

  async read(rows: number): Promise<Chunk> {
    this.wantedCells = rows * this.columns.length;
    await this.until(() => this.cells.length >= this.wantedCells);
    const { cells, ended } = this;
    this.cells = [];
    return { cells, done: ended, error: ended ? this.failure : undefined };
  }

  async close(): Promise<void> {
    if (!this.ended) this.connection.cancel();
    await this.until(() => false);
    if (this.failure?.fault.lost) throw this.failure;
  }

  private async until(isReady: () => boolean): Promise<void> {
    while (!this.ended && !isReady()) {
      const woken = new Promise<void>((resolve) => (this.wake = resolve));
      this.request.resume();
      await woken;
    }
  }

  /** A procedure's later results are read too, as long as they have the columns of its first. */
  private describe(metadata: readonly Metadata[]): void {
    try {
      const columns = metadata.map(toColumn);
      const kindsOf = (list: readonly Column[]): string => list.map(({ kind }) => kind).join();
      if (this.columns.length === 0) [this.columns, this.wantedCells] = [columns, FIRST_ROWS * columns.length];
      this.takesRows = kindsOf(columns) === kindsOf(this.columns);
    } catch (error) {
      this.failure = error as FaultError;
      this.connection.cancel();
    }
    this.wake();
  }

  private add(row: readonly { value: unknown }[]): void {
    if (!this.takesRows) return;
    for (const { value } of row) this.cells.push(toCell(value));
    if (this.cells.length < this.wantedCells) return;
    this.request.pause();
    this.wake();
  }

  private end(error: Error | null | undefined, wasInTransaction: boolean): void {
    if (error) {
      this.errors = error instanceof AggregateError ? error.errors : [error];
      const fault = faultOf(this.errors, wasInTransaction && !this.connection.inTransaction);
      if (fault.lost || !this.failure) this.failure = new FaultError(fault);
    }
    this.ended = true;
    this.wake();
  }
}
