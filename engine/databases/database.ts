import type { Place } from '../base/messages/diagnostic';
import type { ColumnKind, DateFormats, Value } from '../base/values/value';
import type { SqlDialect } from '../sql/lexer';
import type { BindType, SqlPieces } from '../sql/statement';
import type { TableDescription } from './connection-settings';

/** Each value agrees with its column's kind. The caller copies them out before it asks for the next row. */
export type Row = readonly Value[];

export interface Cursor {
  readonly kinds: readonly ColumnKind[];
  next(): Row | undefined;
  /** Safe to call twice, and after an error. */
  close(): void;
}

export interface StatementOptions {
  readonly bindTypes: readonly BindType[];
  /** The program goes on after a failure (ON-ERROR), so a failure must undo this statement alone. */
  readonly guarded: boolean;
  /** Each bind's variable. In a PL/SQL block, one that is assigned must have its new value where it next stands. */
  readonly bindNames?: readonly string[];
  /** Where it stands in the program. */
  readonly place?: Place;
}

export interface Outcome {
  /** Rows changed; undefined when the statement is not DML. */
  readonly rowCount: number | undefined;
  /** After a PL/SQL block, the binds that it assigned, by their index. */
  readonly assigned?: ReadonlyMap<number, Value>;
}

/** Runs any number of times, also while one of its own cursors is still open. */
export interface PreparedStatement {
  /** Has the database check the statement, executing nothing. Does nothing for DDL and procedural blocks. */
  check(): void;
  query(binds: readonly Value[]): Cursor;
  /** COMMIT and ROLLBACK as statements work like the commands. */
  execute(binds: readonly Value[]): Outcome;
  close(): void;
}

export interface ProcedureParameter {
  /** Without its `@`. */
  readonly name?: string;
  readonly type: BindType;
  readonly value: Value;
  readonly output: boolean;
}

/** The EXECUTE command. */
export interface ProcedureRequest {
  readonly name: string;
  readonly parameters: readonly ProcedureParameter[];
  /** The type of the variable that takes the status or the function's result, if there is one. */
  readonly returns?: BindType;
  readonly recompile: boolean;
  readonly guarded: boolean;
}

export interface ProcedureResult {
  readonly rows: Cursor | undefined;
  /** Drops unread rows. `outputs` holds the OUTPUT parameters by their index among all parameters. */
  finish(): { readonly returned: Value; readonly outputs: ReadonlyMap<number, Value> };
}

export interface DatabaseTraits {
  /** `$sqr-database`, and the name of its `[Environment:...]` section. */
  readonly port: string;
  readonly dialect: SqlDialect;
  readonly dateFormats: DateFormats;
  /** Each change is permanent at once, as in a spreadsheet that is reached through ODBC. */
  readonly lacksTransactions?: boolean;
}

/**
 * One session. Every call blocks until it has its answer. Cursors nest to any depth, and stay open across other
 * statements, COMMIT and ROLLBACK. Empty text is bound as NULL.
 */
export interface Database {
  readonly traits: DatabaseTraits;
  readonly username: string;
  /** Costs nothing until the statement is first used. */
  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement;
  call(request: ProcedureRequest): ProcedureResult;
  /** The USE command. */
  use(database: string): void;
  /** The tables and views that the user can read, by name. */
  tables(): TableDescription[];
  /** Asks the server. Missing where only the program's own statements can end a transaction. */
  isInTransaction?(): boolean;
  commit(): void;
  rollback(): void;
  /** Rolls back what is not committed. Never throws. */
  close(): void;
}
