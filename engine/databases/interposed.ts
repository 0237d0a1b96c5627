// Puts somebody between a run and its database, who sees each call as a request and an answer of plain data.
import type { Place } from '../base/messages/diagnostic';
import type { Value } from '../base/values/value';
import { displayText, type SqlPieces } from '../sql/statement';
import { statementKind, usesSequence } from '../sql/statement-kind';
import type {
  Cursor,
  Database,
  DatabaseTraits,
  PreparedStatement,
  ProcedureRequest,
  ProcedureResult,
  StatementOptions,
} from './database';

export interface DatabaseRequest {
  /**
   * A `question` leaves the data alone, and a `change` may alter it. An `order`, such as COMMIT, has no answer but a
   * fault. `inner` is a further step of a change, or a question of Squire's own.
   */
  readonly kind: 'question' | 'change' | 'order' | 'inner';
  readonly text: string;
  readonly binds: readonly Value[];
  readonly place?: Place;
}

/** `real` passes the request on to the database. */
export interface Intermediary {
  answer<Answer>(request: DatabaseRequest, real: () => Answer): Answer;
  rows(request: DatabaseRequest, real: () => Cursor): Cursor;
  /** The compiler's check of a statement. */
  check(text: string, real: () => void): void;
}

export interface LogonFacts {
  readonly traits: DatabaseTraits;
  readonly username: string;
  readonly knowsTransactionState: boolean;
}

export function factsOf({ traits, username, isInTransaction }: Database): LogonFacts {
  return { traits, username, knowsTransactionState: isInTransaction !== undefined };
}

/** With no database behind it, the intermediary must answer everything by itself. */
export class InterposedDatabase implements Database {
  readonly traits: DatabaseTraits;
  readonly username: string;
  readonly isInTransaction?: () => boolean;

  constructor(
    facts: LogonFacts,
    private readonly between: Intermediary,
    private readonly real?: Database,
  ) {
    this.traits = facts.traits;
    this.username = facts.username;
    if (facts.knowsTransactionState)
      this.isInTransaction = () => this.ask('inner', 'Is a transaction open?', () => real!.isInTransaction!());
  }

  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement {
    const statement = this.real?.prepare(sql, options);
    const { dialect } = this.traits;
    const { place } = options;
    const text = displayText(sql);
    const onlyReads = statementKind(sql, dialect) === 'query' && !usesSequence(sql, dialect);
    const kind = onlyReads ? 'question' : 'change';
    return {
      check: () => this.between.check(text, () => statement!.check()),
      query: (binds) => this.between.rows({ kind, text, binds, place }, () => statement!.query(binds)),
      execute: (binds) => this.between.answer({ kind: 'change', text, binds, place }, () => statement!.execute(binds)),
      close: () => statement?.close(),
    };
  }

  call(procedure: ProcedureRequest): ProcedureResult {
    const text = `EXECUTE ${procedure.name}`;
    const binds = procedure.parameters.map(({ value }) => value);
    let result: ProcedureResult | undefined;
    const hasRows = this.between.answer({ kind: 'change', text, binds }, () => {
      result = this.real!.call(procedure);
      return result.rows !== undefined;
    });
    const step = (name: string): DatabaseRequest => ({ kind: 'inner', text: `${text} (${name})`, binds });
    const rows = hasRows ? this.between.rows(step('rows'), () => result!.rows!) : undefined;
    const finish: ProcedureResult['finish'] = () => {
      rows?.close();
      return this.between.answer(step('outputs'), () => result!.finish());
    };
    return { rows, finish };
  }

  use(database: string): void {
    this.ask('change', `USE ${database}`, () => this.real!.use(database));
  }

  tables(): ReturnType<Database['tables']> {
    return this.ask('inner', 'Which tables are there?', () => this.real!.tables());
  }

  commit(): void {
    this.ask('order', 'COMMIT', () => this.real!.commit());
  }

  rollback(): void {
    this.ask('order', 'ROLLBACK', () => this.real!.rollback());
  }

  close(): void {
    this.real?.close();
  }

  private ask<Answer>(kind: DatabaseRequest['kind'], text: string, real: () => Answer): Answer {
    return this.between.answer({ kind, text, binds: [] }, real);
  }
}
