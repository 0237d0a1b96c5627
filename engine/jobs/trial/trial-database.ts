import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError, warningAt, type Diagnostic } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import type { TableDescription } from '../../databases/connection-settings';
import type {
  Database,
  DatabaseTraits,
  PreparedStatement,
  ProcedureRequest,
  ProcedureResult,
  StatementOptions,
} from '../../databases/database';
import type { SqlPieces } from '../../sql/statement';
import { isContextRoutine } from './context-calls';
import { HeldTransaction } from './held-transaction';
import { UncommittedRows, type SqlLedger } from './ledger';
import { TrialStatementRunner, type HeldSession } from './trial-statement';

/**
 * Stands between a session and its adapter, and never asks that to commit. The session above it has already turned
 * BEGIN, COMMIT and ROLLBACK, however they are spelled, into calls of `commit` and `rollback`.
 */
export class TrialDatabase implements Database {
  readonly traits: DatabaseTraits;
  readonly username: string;
  /** How many of the run's sessions use it. */
  users = 0;
  private readonly session: HeldSession;

  constructor(adapter: Database, ledger: SqlLedger, warn: (warning: Diagnostic) => void) {
    this.traits = adapter.traits;
    this.username = adapter.username;
    this.session = { adapter, ledger, warn, transaction: new HeldTransaction(adapter), rows: new UncommittedRows() };
  }

  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement {
    return new TrialStatementRunner(this.session, sql, options);
  }

  call(request: ProcedureRequest): ProcedureResult {
    if (this.traits.dialect === 'oracle' && isContextRoutine(request.name)) return this.session.adapter.call(request);
    this.session.ledger.hasRefused = true;
    throw new SqrError(trialMessages.refused(`EXECUTE ${request.name}`));
  }

  use(database: string): void {
    this.session.adapter.use(database);
  }

  tables(): TableDescription[] {
    return this.session.adapter.tables();
  }

  commit(): void {
    this.session.transaction.commit();
    this.session.rows.keep();
  }

  rollback(): void {
    const { transaction, rows, ledger } = this.session;
    if (!ledger.hasRefused) rows.undo();
    transaction.rollback();
  }

  close(): void {
    const { adapter, transaction, ledger, warn } = this.session;
    this.users--;
    if (this.users > 0) return;
    if (transaction.hasKept && !ledger.hasEnded) warn(warningAt(undefined, trialMessages.undoneByConnect()));
    ignoringFaults(() => adapter.rollback());
    adapter.close();
  }
}
