import { SqrError, type Place } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { Value } from '../../base/values/value';
import { variableKey } from '../../compiler/check/symbols';
import type { SqlPart } from '../../compiler/syntax/statements';
import type { Database, PreparedStatement } from '../../databases/database';
import { DatabaseError } from '../../sql/database-error';
import { displayText, type BindType } from '../../sql/statement';
import type { Sessions } from './sessions';
import { SqlTallies, type SqlTally } from './tally';
import { piecesOf, variablesOf } from './template';

/** What the statements of one run share. */
export class SqlState {
  /** `#sql-status`, `$sql-error` and `#sql-count`. */
  status = 0;
  error = '';
  count = 0;
  rowsFetched = 0;
  /** The last fault that ON-ERROR was left to handle. */
  handled: DatabaseError | undefined = undefined;
  last: SqlSite | undefined = undefined;
  /** In source order. */
  readonly sites: SqlSite[] = [];

  constructor(
    readonly sessions: Sessions,
    readonly heartbeat: () => void = () => {},
    /** Gives milliseconds; only when the run is profiled. */
    readonly clock?: () => number,
    readonly allowDateAsChar: boolean = false,
  ) {}

  /** Returns only when the program has an ON-ERROR procedure, and the fault is one that it may handle. */
  fail(error: unknown, guarded: boolean, sql?: string): void {
    if (!(error instanceof DatabaseError)) throw error;
    this.status = error.status;
    this.error = error.databaseText;
    if (!guarded || error.fatal)
      throw sql === undefined ? error : new SqrError(sqlMessages.withSql(error.diagnostic, sql));
    this.handled = error;
  }
}

export interface SiteOptions {
  readonly place: Place;
  readonly parts: readonly SqlPart[];
  /** It has ON-ERROR. */
  readonly guarded: boolean;
  readonly connection?: string;
}

function alike(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

export const NONE: readonly never[] = [];

/** One SQL statement of the program. It is prepared again only when its text, types or session change. */
export class SqlSite {
  text = '';
  binds: readonly Value[] = NONE;
  compiles = 0;
  readonly tallies = new SqlTallies();
  /** That of its present text. */
  tally: SqlTally = this.tallies.rest;
  /** Cursors that are open on it. */
  active = 0;
  private statement: PreparedStatement | undefined = undefined;
  private database: Database | undefined = undefined;
  private types: readonly BindType[] = NONE;
  private pastes: readonly string[] = NONE;
  /** Replaced while one of their cursors was open. */
  private retired: PreparedStatement[] = [];

  constructor(
    readonly state: SqlState,
    readonly options: SiteOptions,
  ) {
    state.sites.push(this);
  }

  /** Counts an execution, and gives the statement to make it with. */
  protected start(binds: readonly Value[], types: readonly BindType[], pastes: readonly string[]): PreparedStatement {
    const { state } = this;
    const database = state.sessions.database(this.options.connection);
    state.last = this;
    state.status = 0;
    this.binds = binds;
    const isCurrent = database === this.database && alike(types, this.types) && alike(pastes, this.pastes);
    try {
      return isCurrent ? this.statement! : this.prepare(database, types, pastes);
    } finally {
      this.tally.executions++;
      if (state.sessions.activeQueries > 0) this.tally.nestedExecutions++;
    }
  }

  protected setText(text: string): void {
    this.text = text;
    this.tally = this.tallies.of(text);
  }

  private prepare(database: Database, types: readonly BindType[], pastes: readonly string[]): PreparedStatement {
    if (this.statement && database === this.database) this.retired.push(this.statement);
    if (this.active === 0) for (const statement of this.retired.splice(0)) statement.close();
    const pieces = piecesOf(this.options.parts, pastes);
    // If this text is refused, the statement of the last one must not be used again: it may be closed.
    this.database = undefined;
    this.setText(displayText(pieces));
    const bindNames = variablesOf(this.options.parts, 'bind').map(variableKey);
    const { guarded, place } = this.options;
    this.statement = database.prepare(pieces, { bindTypes: types, bindNames, guarded, place });
    this.database = database;
    this.types = types;
    this.pastes = pastes;
    this.compiles++;
    return this.statement;
  }

  /** For the profiler: adds the time that `action` takes to a tally, or else to that of the text that it ran. */
  timed<Result>(action: () => Result, tally?: SqlTally): Result {
    const { clock } = this.state;
    if (!clock) return action();
    const started = clock();
    try {
      return action();
    } finally {
      (tally ?? this.tally).time += clock() - started;
    }
  }

  fail(error: unknown): void {
    this.state.fail(error, this.options.guarded, this.text);
  }
}
