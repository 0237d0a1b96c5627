import { SqrError, warningAt, type Diagnostic, type Message } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import { shortened } from '../../base/messages/wording';
import type { Value } from '../../base/values/value';
import type { Cursor, Database, Outcome, PreparedStatement, StatementOptions } from '../../databases/database';
import { DatabaseError } from '../../sql/database-error';
import type { SqlDialect } from '../../sql/lexer';
import { displayText, type SqlPieces } from '../../sql/statement';
import { plainWords, usesSequence } from '../../sql/statement-kind';
import { admit, definedName, namesIn, type Admission } from './admission';
import type { HeldTransaction } from './held-transaction';
import type { SqlLedger, StatementTally, UncommittedRows } from './ledger';

const NO_ROWS: Outcome = { rowCount: undefined };
const LONGEST_QUOTED = 60;

/** What the statements of one session share. */
export interface HeldSession {
  readonly adapter: Database;
  readonly transaction: HeldTransaction;
  readonly rows: UncommittedRows;
  readonly ledger: SqlLedger;
  warn(warning: Diagnostic): void;
}

/** A statement as a trial runs it: as it is, as a DELETE, or not at all. */
export class TrialStatementRunner implements PreparedStatement {
  private readonly dialect: SqlDialect;
  private readonly admission: Admission;
  private readonly statement: PreparedStatement;
  private readonly text: string;
  private readonly takesNumbers: boolean;
  private tally: StatementTally | undefined;

  constructor(
    private readonly session: HeldSession,
    private readonly sql: SqlPieces,
    private readonly options: StatementOptions,
  ) {
    this.dialect = session.adapter.traits.dialect;
    this.admission = admit(sql, this.dialect);
    this.statement = session.adapter.prepare(sql, options);
    this.text = displayText(sql).replace(/\s+/g, ' ');
    this.takesNumbers = usesSequence(sql, this.dialect);
  }

  /** A statement on a table that SETUP would have made is judged only if the program reaches it. */
  check(): void {
    if (this.admission.kind !== 'refuse' && this.unpreparedName() === undefined) this.statement.check();
  }

  query(binds: readonly Value[]): Cursor {
    if (this.admission.kind !== 'query') throw this.refusal();
    return this.sent(() => this.statement.query(binds));
  }

  execute(binds: readonly Value[]): Outcome {
    const { admission, session } = this;
    if (admission.kind === 'refuse' && !session.ledger.isInSetup) throw this.refusal();
    if (admission.kind === 'refuse' || admission.kind === 'skip') return this.skip();
    // SETUP may go on to fill the table that it has not made.
    if (session.ledger.isInSetup && this.unpreparedName() !== undefined) return this.skip();
    this.joinTransaction();
    if (admission.kind === 'truncate') return this.truncate(admission.tables);
    const outcome = this.sent(() => this.statement.execute(binds));
    if (admission.kind === 'change') this.count(outcome.rowCount ?? 0);
    else if (admission.kind === 'savepoint') session.rows.mark(admission.name);
    else if (admission.kind === 'rollback-to') session.rows.undo(admission.name);
    return outcome;
  }

  close(): void {
    this.statement.close();
  }

  /** On PostgreSQL a setting belongs to the transaction, and ODBC would commit to send one by itself. */
  private joinTransaction(): void {
    const { kind } = this.admission;
    const { transaction } = this.session;
    if (kind === 'setting' && this.dialect !== 'postgres' && this.dialect !== 'standard') return;
    if (kind === 'setting' || kind === 'query') transaction.beforeOtherWork();
    else transaction.beforeChange();
  }

  private skip(): Outcome {
    const { ledger } = this.session;
    const name = this.admission.kind === 'refuse' ? definedName(this.sql, this.dialect) : undefined;
    if (name !== undefined) ledger.unprepared.add(name);
    ledger.skipped.add(this.options.place, this.text);
    return NO_ROWS;
  }

  private truncate(tables: readonly string[]): Outcome {
    let rows = 0;
    for (const table of tables) {
      const deletion = this.session.adapter.prepare([`delete from ${table}`], this.options);
      rows += this.sent(() => deletion.execute([])).rowCount ?? 0;
      deletion.close();
    }
    this.count(rows);
    return NO_ROWS;
  }

  private count(rows: number): void {
    const shape = (): string => plainWords(this.sql, this.dialect).replace(/\b\d+\b/g, '0');
    this.tally ??= this.session.ledger.tally(this.options.place, shape(), this.text);
    this.session.rows.add(this.tally, rows);
  }

  /** A fault that the skipping of SETUP may have caused must not reach ON-ERROR, since a real run would not meet it. */
  private sent<Result>(send: () => Result): Result {
    if (this.takesNumbers) this.session.warn(warningAt(this.options.place, trialMessages.usesSequence()));
    try {
      return send();
    } catch (error) {
      const name = this.unpreparedName();
      if (name === undefined || !(error instanceof DatabaseError)) throw error;
      throw this.ending(trialMessages.needsSetup(name, error.databaseText));
    }
  }

  private unpreparedName(): string | undefined {
    const { unprepared } = this.session.ledger;
    return unprepared.size === 0 ? undefined : namesIn(this.sql, this.dialect).find((name) => unprepared.has(name));
  }

  private refusal(): SqrError {
    return this.ending(trialMessages.refused(`the SQL statement "${shortened(this.text, LONGEST_QUOTED)}"`));
  }

  private ending(why: Message): SqrError {
    this.session.ledger.hasRefused = true;
    return new SqrError(why);
  }
}
