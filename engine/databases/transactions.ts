import type { Value } from '../base/values/value';
import type { SqlPieces } from '../sql/statement';
import { holdsCommit, locksRows, plainWords, statementKind } from '../sql/statement-kind';
import type { TableDescription } from './connection-settings';
import type {
  Cursor,
  Database,
  DatabaseTraits,
  Outcome,
  PreparedStatement,
  ProcedureRequest,
  ProcedureResult,
  StatementOptions,
} from './database';

const NO_ROWS: Outcome = { rowCount: undefined };

/** Whoever answers for a session's commits. Nothing becomes permanent unless it goes through here. */
export interface CommitOwner {
  /** Calls `send`, which commits. */
  commit<Result>(hasChanges: boolean, send: () => Result): Result;
  /** The session has nothing uncommitted any more. */
  afterCommit(): void;
  /** A procedure or a block is about to run, and it may commit unseen. */
  beforeServerCode(): void;
}

/** For a session outside any run, which has no files to keep in step. */
export const plainCommits: CommitOwner = {
  commit: (_hasChanges, send) => send(),
  afterCommit() {},
  beforeServerCode() {},
};

/**
 * Gives every database one implicit transaction, and one meaning for BEGIN, COMMIT, ROLLBACK and DDL written as SQL.
 * An adapter only has to open a transaction before a change.
 */
export class DatabaseSession implements Database {
  readonly traits: DatabaseTraits;
  readonly username: string;
  /** There is work that a rollback would undo. */
  hasChanges = false;
  /** The transaction has locks or settings, which a commit of ours would drop. */
  private isHeld = false;
  /** The program's own open BEGIN TRANSACTIONs, each by its name or ''. */
  private begun: string[] = [];

  constructor(
    private readonly adapter: Database,
    /** As on Oracle. Otherwise DDL joins the changes that are not yet committed, if there are any. */
    private readonly definitionCommits: boolean,
    private readonly owner: CommitOwner,
  ) {
    this.traits = adapter.traits;
    this.username = adapter.username;
  }

  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement {
    const statement = this.adapter.prepare(sql, options);
    return {
      check: () => statement.check(),
      query: locksRows(sql, this.traits.dialect)
        ? (binds) => this.lock(statement, binds)
        : statement.query.bind(statement),
      execute: this.executor(sql, statement),
      close: () => statement.close(),
    };
  }

  call(request: ProcedureRequest): ProcedureResult {
    this.owner.beforeServerCode();
    this.hasChanges = true;
    const result = this.adapter.call(request);
    this.followServer();
    return result;
  }

  use(database: string): void {
    this.adapter.use(database);
  }

  tables(): TableDescription[] {
    return this.adapter.tables();
  }

  commit(): void {
    this.owner.commit(this.hasChanges, () => this.adapter.commit());
    this.forgetTransaction();
    this.owner.afterCommit();
  }

  rollback(): void {
    this.adapter.rollback();
    this.forgetTransaction();
  }

  close(): void {
    this.adapter.close();
  }

  private forgetTransaction(): void {
    this.hasChanges = false;
    this.isHeld = false;
    this.begun = [];
  }

  /** Nothing would be kept or lost by a commit now. */
  private get isIdle(): boolean {
    return !this.hasChanges && !this.isHeld && this.begun.length === 0;
  }

  /** Server code may have ended the program's own transaction, whose next BEGIN must then not count as a nested one. */
  private followServer(): void {
    if (this.begun.length > 0 && this.adapter.isInTransaction?.() === false) this.forgetTransaction();
  }

  private lock(statement: PreparedStatement, binds: readonly Value[]): Cursor {
    this.isHeld = true;
    return statement.query(binds);
  }

  private executor(sql: SqlPieces, statement: PreparedStatement): PreparedStatement['execute'] {
    const kind = statementKind(sql, this.traits.dialect);
    switch (kind) {
      case 'begin':
      case 'commit':
      case 'rollback':
      case 'savepoint':
        return () => this.control(kind, plainWords(sql, this.traits.dialect), statement);
      case 'definition':
        return (binds) => this.define(statement, binds);
      case 'session':
        return (binds) => this.setSession(statement, binds);
      case 'transaction':
        return (binds) => this.setTransaction(statement, binds);
      default:
        if (holdsCommit(sql, this.traits.dialect))
          return (binds) => this.owner.commit(true, () => this.runBlock(statement, binds));
        if (kind === 'block') return (binds) => this.runBlock(statement, binds);
        return (binds) => this.change(statement, binds);
    }
  }

  private control(
    kind: 'begin' | 'commit' | 'rollback' | 'savepoint',
    words: string,
    statement: PreparedStatement,
  ): Outcome {
    const name = /\btran(?:saction)? (\w+)$/.exec(words)?.[1] ?? '';
    const undoesOutermost = words.startsWith('rollback') && name !== '' && name === this.begun[0];
    if (kind === 'rollback' || undoesOutermost) this.rollback();
    else if (kind === 'begin') this.begin(name);
    else if (kind === 'savepoint') this.change(statement, []);
    else if (this.begun.length > 1) this.begun.pop();
    else this.commit();
    return NO_ROWS;
  }

  /** A program that says BEGIN expects its ROLLBACK to reach back no further. */
  private begin(name: string): void {
    if (this.begun.length === 0) this.commit();
    this.begun.push(name);
  }

  private change(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    this.hasChanges = true;
    return statement.execute(binds);
  }

  private runBlock(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    this.owner.beforeServerCode();
    const outcome = this.change(statement, binds);
    this.followServer();
    return outcome;
  }

  /** DDL that stands by itself is committed at once, so that no later ROLLBACK takes a table away. */
  private define(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    if (this.begun.length > 0 || (!this.isIdle && !this.definitionCommits)) return this.change(statement, binds);
    if (this.definitionCommits) this.commit();
    const outcome = this.owner.commit(true, () => statement.execute(binds));
    this.commit();
    return outcome;
  }

  /** Some databases take a setting away at the next ROLLBACK, unless it has been committed. */
  private setSession(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    const outcome = statement.execute(binds);
    if (this.isIdle) this.commit();
    return outcome;
  }

  /** It must come first in its transaction, and on PostgreSQL even the compiler's checks have begun one. */
  private setTransaction(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    if (this.isIdle) this.commit();
    this.isHeld = true;
    return statement.execute(binds);
  }
}
