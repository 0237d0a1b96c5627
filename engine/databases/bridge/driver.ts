import type { Environment } from '../../base/environment';
import type { DatabaseSettings } from '../../base/settings/settings';
import type { SqlDialect } from '../../sql/lexer';
import type { SqlPieces } from '../../sql/statement';
import type { StatementKind } from '../../sql/statement-kind';
import type { Fault } from '../fault';
import type { PortName } from '../ports';
import type { Column } from '../rows/cells';

/** A number is all its digits, with no exponent. A date is `YYYY-MM-DD HH:MM:SS[.ffffff]`. */
export interface Bind {
  readonly type: 'text' | 'number' | 'date';
  readonly text: string | null;
}

/** Dates and exact numbers are text. */
export type DriverCell = string | number | null;

export interface DriverCommand {
  readonly sql: SqlPieces;
  readonly kind: StatementKind;
  readonly binds: readonly Bind[];
  readonly bindNames?: readonly string[];
  readonly guarded: boolean;
  readonly locksRows?: boolean;
}

export interface DriverParameter extends Bind {
  readonly name?: string;
  readonly output: boolean;
}

export interface DriverCall {
  readonly name: string;
  readonly parameters: readonly DriverParameter[];
  readonly returns?: Bind['type'];
  readonly recompile: boolean;
}

/** Values by the index of their bind or parameter. */
export type Assigned = readonly (readonly [number, DriverCell])[];

export interface Executed {
  readonly rowCount: number | undefined;
  readonly assigned?: Assigned;
}

export interface Returned {
  readonly returned: DriverCell;
  readonly outputs: Assigned;
}

export interface Chunk {
  /** Whole rows, one after the other. */
  readonly cells: readonly DriverCell[];
  readonly done: boolean;
  /** What ended the rows early. */
  readonly error?: unknown;
}

export interface RowStream {
  readonly columns: readonly Column[];
  /** About so many rows. */
  read(rows: number): Promise<Chunk>;
  /** Called once, whether or not all rows were read. */
  close(): Promise<void>;
}

export interface RunningCall {
  readonly rows?: RowStream;
  /** Called after the rows are closed. */
  finish(): Promise<Returned>;
}

export type SessionEvent = 'statement' | 'commit' | 'rollback';

export interface SessionFacts {
  readonly port: PortName;
  /** Where the port does not tell it, as ODBC's does not. */
  readonly dialect?: SqlDialect;
  readonly username: string;
  /** Before anything else, the rest of each open query is fetched and spooled. */
  readonly cursorsSurvive: readonly SessionEvent[];
  readonly definitionCommits: boolean;
  readonly lacksTransactions?: boolean;
  readonly trimBlanks: boolean;
}

/** How many rows come with a query's first answer. */
export const FIRST_ROWS = 50;

/** One session of an asynchronous driver. It gets one call at a time, but for `interrupt`. */
export interface Driver {
  readonly facts: SessionFacts;
  /** The binds are all NULL and their types may be guesses, so a complaint about types is left for the run. */
  check(command: DriverCommand): Promise<void>;
  query(command: DriverCommand): Promise<RowStream>;
  /** Opens a transaction first, if the command may change data. */
  execute(command: DriverCommand): Promise<Executed>;
  call(call: DriverCall): Promise<RunningCall>;
  use(database: string): Promise<void>;
  /** Rows of table name, column name and type. */
  catalogue(): Promise<RowStream>;
  /** Missing where the server cannot tell. */
  isInTransaction?(): Promise<boolean>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  close(): Promise<void>;
  /** Asks the server to stop the call that is running. */
  interrupt(): Promise<void>;
  explain(error: unknown): Fault | Promise<Fault>;
}

export interface DriverContext {
  readonly environment: Environment;
  readonly flags: DatabaseSettings;
}

/** Runs native code that may keep the thread from showing that it lives. */
export type Blocking = <Result>(action: () => Result) => Result;

export const CONNECT_TIMEOUT_SECONDS = 15;
/** A connection that a firewall or a crash has dropped in silence is noticed through these probes. */
export const KEEP_ALIVE_SECONDS = 30;
