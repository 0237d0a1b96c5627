import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { loadPackage } from '../../base/package';
import { remembered } from '../../base/remembered';
import type { Settings } from '../../base/settings/settings';
import { installOracleSql, type Translator } from '../../sql/oracle';
import type { Cell } from '../../sql/statement';
import { logonError, statementError, type Fault } from '../fault';
import { OpenCursors } from '../rows/cursor';
import { BIND, columnsKey, unpreparedText } from './unprepared';

export const LOCK_WAIT_MILLISECONDS = 5000;

/** The SQL function that adds a row to `SqliteConnection.batch`, and says whether that is full. */
export const COLLECT = 'squire_collect';
/** The same, but slower, since it takes every integer as a BigInt. */
export const COLLECT_BIGINTS = 'squire_collect_bigints';

/** Each keeps some memory for the rest of the run. */
const FREELY_COMPILED = 1000;
/** A statement that runs more often than this is worth its memory. */
const UNPREPARED_RUNS = 20;

export interface DeclaredColumn {
  readonly name: string;
  readonly type: string | null;
}

function faultOf(error: unknown): Fault {
  const { message, errcode } = error as Error & { errcode?: number };
  return { text: message, status: errcode };
}

/** The driver's connection, with its locks. Between SELECT paragraphs it holds none, unless it has written. */
export class SqliteConnection {
  readonly cursors = new OpenCursors(() => this.endReading());
  readonly translate: Translator;
  /** Grows whenever tables may have changed, which outdates what was compiled. */
  schemaAge = 0;
  batch: Cell[] = [];
  batchCells = 0;
  private readonly driver: DatabaseSyncInstance;
  private transaction: 'none' | 'reading' | 'writing' = 'none';
  private compiledCount = 0;
  private unpreparedBinds: readonly Cell[] = [];
  private changesQuery: StatementSyncInstance | undefined;
  private readonly knownColumns = new Map<string, readonly DeclaredColumn[]>();

  constructor(file: string, environment: Settings['environment']) {
    this.driver = open(file);
    const collect = (...cells: Cell[]): 1 | null => {
      const { batch } = this;
      for (let index = 0; index < cells.length; index++) batch[batch.length] = cells[index] as Cell;
      return batch.length >= this.batchCells ? 1 : null;
    };
    const options = { varargs: true, directOnly: true };
    this.driver.function(COLLECT, options, collect);
    this.driver.function(COLLECT_BIGINTS, { ...options, useBigIntArguments: true }, collect);
    const bind = (number: number): Cell => this.unpreparedBinds[number - 1] ?? null;
    this.driver.function(BIND, { deterministic: true, directOnly: true }, bind);
    this.translate = installOracleSql(this.driver, environment);
  }

  compile(sql: string): StatementSyncInstance {
    const statement = this.attempt(() => this.driver.prepare(sql));
    statement.setReturnArrays(true);
    statement.setReadBigInts(true);
    this.compiledCount++;
    return statement;
  }

  /** Closing the connection may have freed it already. */
  release(statement: StatementSyncInstance | undefined): void {
    ignoringFaults(() => statement?.close());
  }

  /** Whether to compile a statement that has run so often, rather than run it unprepared. */
  shouldCompile(runs: number): boolean {
    return this.compiledCount < FREELY_COMPILED || runs >= UNPREPARED_RUNS;
  }

  /** False if it cannot be run so. */
  runUnprepared(sql: string, binds: readonly Cell[]): boolean {
    const text = unpreparedText(sql);
    if (text === undefined) return false;
    this.unpreparedBinds = binds;
    this.exec(text);
    return true;
  }

  /** The number of rows that the last INSERT, UPDATE or DELETE changed. */
  lastChanges(): number {
    this.changesQuery ??= this.compile('select changes()');
    return Number(this.changesQuery.get()[0]);
  }

  /** `compiled` is asked only when no query like this one is known. */
  columnsOf(sql: string, compiled: () => StatementSyncInstance): readonly DeclaredColumn[] {
    if (this.shouldCompile(0)) return compiled().columns();
    if (this.knownColumns.size >= FREELY_COMPILED) this.knownColumns.clear();
    return remembered(this.knownColumns, columnsKey(sql), () => compiled().columns());
  }

  /** Taking the file's lock costs ten times as much as an inner select, so it is kept until the outer loop ends. */
  beforeQuery(): void {
    if (this.transaction !== 'none' || this.cursors.count === 0) return;
    this.exec('begin');
    this.transaction = 'reading';
  }

  /** SQLite's cursors would see the change. And it waits for another writer only while it holds no read lock. */
  beforeChange(): void {
    this.cursors.detachAll();
    if (this.transaction === 'writing') return;
    this.endReading();
    this.exec('begin immediate');
    this.transaction = 'writing';
  }

  /** For what cannot run inside a transaction, such as VACUUM. */
  beforeDefinition(): void {
    this.cursors.detachAll();
    this.endReading();
    this.schemaAge++;
    this.knownColumns.clear();
  }

  /** Definitions that stand for one of Oracle's, so that all of them happen or none. */
  runScript(script: string): void {
    this.beforeDefinition();
    this.exec('savepoint squire_script');
    try {
      this.exec(script);
    } catch (error) {
      if (this.driver.isTransaction) this.exec('rollback to squire_script');
      throw error;
    } finally {
      if (this.driver.isTransaction) this.exec('release squire_script');
    }
  }

  finish(how: 'commit' | 'rollback'): void {
    if (this.transaction !== 'writing') return;
    if (how === 'rollback') {
      this.cursors.detachAll();
      this.knownColumns.clear();
    }
    this.exec(how);
    this.transaction = 'none';
  }

  close(): void {
    if (!this.driver.isOpen) return;
    for (const cursor of this.cursors.attached) cursor.close();
    this.transaction = 'none';
    this.driver.close();
  }

  attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw this.explain(error);
    }
  }

  explain(error: unknown): SqrError {
    const rolledBack = this.transaction !== 'none' && this.driver.isOpen && !this.driver.isTransaction;
    const lost = rolledBack && this.transaction === 'writing' ? 'transaction' : undefined;
    if (rolledBack) this.transaction = 'none';
    return error instanceof SqrError && !lost ? error : statementError('sqlite', { ...faultOf(error), lost });
  }

  private exec(sql: string): void {
    this.attempt(() => this.driver.exec(sql));
  }

  private endReading(): void {
    if (this.transaction !== 'reading') return;
    this.transaction = 'none';
    this.exec('commit');
  }
}

function open(file: string): DatabaseSyncInstance {
  let driver: DatabaseSyncInstance | undefined;
  try {
    const { DatabaseSync } = loadPackage<typeof import('@photostructure/sqlite')>('@photostructure/sqlite');
    driver = new DatabaseSync(file, { timeout: LOCK_WAIT_MILLISECONDS });
    // Reading the header shows at once whether this is a database.
    driver.exec('pragma schema_version');
    return driver;
  } catch (error) {
    driver?.close();
    const fault = faultOf(error);
    throw logonError('sqlite', { ...fault, text: `${file}: ${fault.text.replace('Failed to open database: ', '')}` });
  }
}
