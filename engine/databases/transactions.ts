import type { Value } from '../base/values/value';
import type { SqlPieces } from '../sql/statement';
import { plainWords, statementKind } from '../sql/statement-kind';
import type { TableDescription } from './connection-settings';
import type {
  Database,
  DatabaseTraits,
  Outcome,
  PreparedStatement,
  ProcedureRequest,
  ProcedureResult,
  StatementOptions,
} from './database';

const NO_ROWS: Outcome = { rowCount: undefined };

/**
 * Gives every database one implicit transaction, and one meaning for BEGIN, COMMIT, ROLLBACK and DDL written as SQL.
 * An adapter only has to open a transaction before a change.
 */
export class TransactionRules implements Database {
  readonly traits: DatabaseTraits;
  readonly username: string;
  private uncommitted = false;
  /** The program's own open BEGIN TRANSACTIONs, each by its name or ''. */
  private begun: string[] = [];

  constructor(
    private readonly adapter: Database,
    /** As on Oracle. Otherwise DDL joins the changes that are not yet committed, if there are any. */
    private readonly definitionCommits: boolean,
  ) {
    this.traits = adapter.traits;
    this.username = adapter.username;
  }

  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement {
    const statement = this.adapter.prepare(sql, options);
    const execute = this.executor(sql, statement);
    return {
      check: () => statement.check(),
      query: statement.query.bind(statement),
      execute,
      close: () => statement.close(),
    };
  }

  call(request: ProcedureRequest): ProcedureResult {
    this.uncommitted = true;
    return this.adapter.call(request);
  }

  use(database: string): void {
    this.adapter.use(database);
  }

  tables(): TableDescription[] {
    return this.adapter.tables();
  }

  commit(): void {
    this.adapter.commit();
    this.uncommitted = false;
    this.begun = [];
  }

  rollback(): void {
    this.adapter.rollback();
    this.uncommitted = false;
    this.begun = [];
  }

  close(): void {
    this.adapter.close();
  }

  private executor(sql: SqlPieces, statement: PreparedStatement): PreparedStatement['execute'] {
    const name = (): string => /\btran(?:saction)? (\w+)$/.exec(plainWords(sql))?.[1] ?? '';
    const control = (action: () => unknown) => (): Outcome => (action(), NO_ROWS);
    switch (statementKind(sql)) {
      case 'begin':
        return control(() => this.begin(name()));
      case 'commit':
        return control(() => (this.begun.length > 1 ? this.begun.pop() : this.commit()));
      case 'rollback':
        return control(() => this.rollback());
      case 'savepoint':
        return control(() => {
          const outermost = name() !== '' && name() === this.begun[0] && plainWords(sql).startsWith('rollback');
          return outermost ? this.rollback() : this.change(statement, []);
        });
      case 'definition':
        return (binds) => this.define(statement, binds);
      case 'session':
        return (binds) => this.alone(statement, binds);
      default:
        return (binds) => this.change(statement, binds);
    }
  }

  /** A program that says BEGIN expects its ROLLBACK to reach back no further. */
  private begin(name: string): void {
    if (this.begun.length === 0) this.commit();
    this.begun.push(name);
  }

  private change(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    this.uncommitted = true;
    return statement.execute(binds);
  }

  private define(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    if (this.definitionCommits && this.begun.length === 0) this.commit();
    return this.alone(statement, binds);
  }

  /** Commits a statement that stands by itself, so that no later ROLLBACK takes away a table or a setting. */
  private alone(statement: PreparedStatement, binds: readonly Value[]): Outcome {
    const outcome = statement.execute(binds);
    if (!this.uncommitted && this.begun.length === 0) this.commit();
    return outcome;
  }
}
