import type { StatementSyncInstance } from '@photostructure/sqlite';
import type { ColumnKind } from '../../base/values/value';
import { DatabaseError } from '../../sql/database-error';
import { declaredKind } from '../../sql/sqlite-values';
import type { Cell, Translation } from '../../sql/statement';
import type { Cursor } from '../database';
import { rowShape, type RowShape } from '../rows/cells';
import { BatchCursor, type BatchSource, type RowBatch } from '../rows/cursor';
import { COLLECT, COLLECT_BIGINTS, type SqliteConnection } from './connection';

const FIRST_BATCH_ROWS = 10;
const LARGEST_BATCH_ROWS = 160;
/** A query that has given no more rows than this is next fetched in one call. */
const FEW_ROWS = 100;
/** An unprepared query cannot pause, so one that has this many rows is compiled after all. */
const UNPREPARED_ROWS = 1000;
/** SQLite allows a result twice as many columns as it allows a function arguments. */
const MAX_ARGUMENTS = 1000;
const NO_CELLS: RowBatch = [];

/** Of a number, the declaration tells more than the rewritten SQL does. */
function kindOf(inferred: ColumnKind | undefined, declared: ColumnKind): ColumnKind {
  return !inferred || (inferred === 'number' && declared !== 'any') ? declared : inferred;
}

function longIntegerAsText(name: string): string {
  return `iif(${name} not between -1e15 and 1e15 and typeof(${name}) = 'integer', ${name} || '', ${name})`;
}

/**
 * A compiled SELECT. The driver's iterator is slow, both to open and for each row, so a long result is collected in
 * batches by a SQL function, and a query that proves short is fetched whole from then on.
 */
export class SqliteQuery {
  private readonly shape: RowShape;
  private plain: StatementSyncInstance | undefined;
  private limited: StatementSyncInstance | undefined;
  private runs = 0;
  /** Collecting statements that no cursor is using. Recursion needs several. */
  private readonly idle: StatementSyncInstance[] = [];
  private length: 'unknown' | 'short' | 'long' = 'unknown';
  private fetchWhole: ((binds: Cell[]) => RowBatch | undefined) | undefined;

  constructor(
    private readonly connection: SqliteConnection,
    private readonly translation: Translation,
    trimBlanks: boolean,
  ) {
    const columns = connection
      .columnsOf(translation.sql, () => this.compiled())
      .map(({ name, type }, index) => ({ name, kind: kindOf(translation.kinds?.[index], declaredKind(type)) }));
    this.shape = rowShape(columns, trimBlanks);
  }

  compiled(): StatementSyncInstance {
    return (this.plain ??= this.connection.compile(this.translation.sql));
  }

  open(binds: Cell[]): Cursor {
    this.connection.beforeQuery();
    const whole = this.length === 'long' ? undefined : this.tryWhole(binds);
    if (whole) return new BatchCursor(this.shape, this.connection.cursors, whole);
    const source = this.stream(binds);
    try {
      return new BatchCursor(this.shape, this.connection.cursors, source.read() ?? NO_CELLS, source);
    } catch (error) {
      source.close();
      throw error;
    }
  }

  close(): void {
    for (const statement of [this.plain, this.limited, ...this.idle]) this.connection.release(statement);
  }

  private tryWhole(binds: Cell[]): RowBatch | undefined {
    try {
      if (this.length === 'unknown') return this.fetchUnprepared(binds);
      return (this.fetchWhole ??= this.wholeFetcher())(binds);
    } catch (error) {
      const explained = this.connection.explain(error);
      // Streaming meets the same error again, but gives the rows before it.
      if (explained instanceof DatabaseError && !explained.fatal && !/locked/.test(explained.message)) return undefined;
      throw explained;
    }
  }

  private fetchUnprepared(binds: Cell[]): RowBatch | undefined {
    const { connection } = this;
    if (connection.shouldCompile(this.runs++)) return undefined;
    const batch: Cell[] = [];
    connection.batch = batch;
    connection.batchCells = UNPREPARED_ROWS * this.shape.kinds.length;
    if (!connection.runUnprepared(`${this.collectorSql()} limit 1`, binds)) return undefined;
    if (batch.length < connection.batchCells) return batch;
    this.length = 'long';
    return undefined;
  }

  private wholeFetcher(): (binds: Cell[]) => RowBatch | undefined {
    const plain = this.compiled();
    if (this.haltsAfterOneRow()) return (binds) => plain.get(...binds) ?? NO_CELLS;
    const limited = this.connection.compile(`select * from (${this.translation.sql}\n) limit ${FEW_ROWS} + 1`);
    this.limited = limited;
    return (binds) => {
      const rows: Cell[][] = limited.all(...binds);
      if (rows.length <= FEW_ROWS) return rows.length === 1 ? rows[0] : NO_CELLS.concat(...rows);
      this.length = 'long';
      return undefined;
    };
  }

  /** True of a lookup by a unique key, and of totals with no GROUP BY. */
  private haltsAfterOneRow(): boolean {
    const program = this.connection.compile(`explain ${this.translation.sql}`).all();
    const afterRows = program.filter((_, address) => program[address - 1]?.[1] === 'ResultRow');
    return afterRows.length === 1 && afterRows[0][1] === 'Halt';
  }

  /** The LIMIT keeps SQLite from moving the function into the query, before its joins and its ORDER BY. */
  private collectorSql(): string {
    const { kinds } = this.shape;
    const names = kinds.map((_, index) => `c${index}`);
    // A long integer can travel as text, except where text and numbers must be told apart.
    const cells = names.map((name, index) => (/text|date|any/.test(kinds[index]!) ? name : longIntegerAsText(name)));
    const collect = kinds.includes('any') ? COLLECT_BIGINTS : COLLECT;
    const calls: string[] = [];
    while (cells.length > 0) calls.push(`${collect}(${cells.splice(0, MAX_ARGUMENTS).join()})`);
    // A batch is full only at the end of a row, so every call but the last gives NULL.
    const isFull = calls.length === 1 ? calls[0] : `coalesce(${calls.join()})`;
    return `with squire_rows(${names.join()}) as (select * from (${this.translation.sql}\n) limit -1)
      select 1 from squire_rows where ${isFull}`;
  }

  private stream(binds: Cell[]): BatchSource {
    const { connection } = this;
    const width = this.shape.kinds.length;
    const statement = this.idle.pop() ?? connection.compile(this.collectorSql());
    const steps = connection.attempt(() => statement.iterate(...binds));
    let [batchRows, cells, done] = [FIRST_BATCH_ROWS, 0, false];
    let failure: unknown;
    const read = (): RowBatch | undefined => {
      if (failure) throw failure;
      if (done) return undefined;
      const batch: Cell[] = (connection.batch = []);
      connection.batchCells = batchRows * width;
      batchRows = Math.min(batchRows * 2, LARGEST_BATCH_ROWS);
      try {
        done = steps.next().done === true;
      } catch (error) {
        failure = connection.explain(error);
        if (batch.length === 0) throw failure;
      }
      cells += batch.length;
      return batch;
    };
    const close = (): void => {
      steps.return!();
      this.idle.push(statement);
      if (done && this.length === 'unknown') this.length = cells <= FEW_ROWS * width ? 'short' : 'long';
    };
    return { read, close };
  }
}
