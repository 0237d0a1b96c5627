import { databaseMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { isoDate, SqrDate } from '../../base/values/date';
import { numberToText } from '../../base/values/digits';
import type { Value } from '../../base/values/value';
import type { BindType, SqlPieces } from '../../sql/statement';
import { isCheckable, locksRows, statementKind } from '../../sql/statement-kind';
import type { ServerSettings, TableDescription } from '../connection-settings';
import type {
  Database,
  DatabaseTraits,
  Outcome,
  PreparedStatement,
  ProcedureRequest,
  ProcedureResult,
  StatementOptions,
} from '../database';
import { logonError, statementError, type Fault } from '../fault';
import { ports } from '../ports';
import { readCell, rowShape } from '../rows/cells';
import { BatchCursor, OpenCursors, readCatalogue, type BatchSource, type RowBatch } from '../rows/cursor';
import type { Channel, Ticket } from './channel';
import type { Assigned, Bind, DriverCell, DriverCommand, DriverContext, SessionEvent, SessionFacts } from './driver';
import type { FirstPage, Operation, Operations, RowsReply } from './protocol';

/** Text is what every database converts most readily. */
function known(type: BindType): Bind['type'] {
  return type === 'number' || type === 'date' ? type : 'text';
}

function toBind(value: Value, type: BindType): Bind {
  if (value === null || value === '') return { type: known(type), text: null };
  if (typeof value === 'string') return { type: 'text', text: value };
  return value instanceof SqrDate
    ? { type: 'date', text: isoDate(value) }
    : { type: 'number', text: numberToText(value) };
}

function toValue(cell: DriverCell, type: BindType, name: string): Value {
  const kind = known(type);
  return readCell({ name, kind: kind === 'date' ? 'datetime' : kind }, cell);
}

function toValues(assigned: Assigned, types: readonly BindType[]): Map<number, Value> {
  return new Map(assigned.map(([index, cell]) => [index, toValue(cell, types[index]!, `:${index + 1}`)]));
}

/** A session whose driver runs in another thread. */
export class RemoteDatabase implements Database {
  readonly facts: SessionFacts;
  readonly traits: DatabaseTraits;
  readonly username: string;
  private readonly kind: ServerSettings['kind'];
  private readonly cursors = new OpenCursors();

  constructor(
    private readonly channel: Channel,
    settings: ServerSettings,
    context: DriverContext,
  ) {
    this.kind = settings.kind;
    const { result, fault } = channel.receive(channel.send('connect', settings, context), false);
    if (fault) {
      const error = logonError(this.kind, fault);
      channel.end(error);
      throw error;
    }
    this.facts = result as SessionFacts;
    const port = ports[this.facts.port];
    const { dialect = port.dialect, lacksTransactions } = this.facts;
    this.traits = { ...port, dialect, lacksTransactions };
    this.username = this.facts.username;
  }

  prepare(sql: SqlPieces, { bindTypes, bindNames, guarded }: StatementOptions): PreparedStatement {
    const kind = statementKind(sql, this.traits.dialect);
    const locks = locksRows(sql, this.traits.dialect);
    const command = (values: readonly Value[]): DriverCommand => {
      const binds = bindTypes.map((type, index) => toBind(values[index] ?? null, type));
      return { sql, kind, guarded, locksRows: locks, binds, bindNames: kind === 'block' ? bindNames : undefined };
    };
    const execute = (values: readonly Value[]): Outcome => {
      if (kind === 'savepoint' || kind === 'definition') this.cursors.detachAll();
      const { rowCount, assigned } = this.run('execute', command(values));
      return assigned ? { rowCount, assigned: toValues(assigned, bindTypes) } : { rowCount };
    };
    return {
      check: () => (isCheckable(kind) ? this.run('check', command([])) : undefined),
      query: (values) => this.cursor(this.run('query', command(values))),
      execute,
      close: () => {},
    };
  }

  /** The procedure runs to its end at once, its rows going to the spool, so that the session is free for the loop. */
  call({ name, parameters, returns, recompile }: ProcedureRequest): ProcedureResult {
    const sent = parameters.map(({ name, type, value, output }) => {
      const bind = toBind(value, type);
      return { name, output, type: output ? known(type) : bind.type, text: bind.text };
    });
    const page = this.run('call', { name, parameters: sent, returns: returns && known(returns), recompile });
    const rows = page && this.cursor(page);
    rows?.detach();
    const ticket = this.channel.send('finishCall');
    this.channel.receive(ticket, true);
    const finish: ProcedureResult['finish'] = () => {
      rows?.close();
      const { returned, outputs } = this.answer<'finishCall'>(ticket);

      const types = parameters.map(({ type }) => type);
      return { returned: returns ? toValue(returned, returns, name) : null, outputs: toValues(outputs, types) };
    };
    return { rows, finish };
  }

  use(database: string): void {
    this.run('use', database);
  }

  tables(): TableDescription[] {
    return readCatalogue(this.cursor(this.run('catalogue')));
  }

  isInTransaction(): boolean {
    return this.run('isInTransaction');
  }

  commit(): void {
    this.prepareFor('commit');
    const { fault } = this.channel.receive(this.channel.send('commit'), false);
    if (fault) throw statementError(this.kind, fault);
  }

  /** A session that has ended, in whatever way, has been rolled back by its server. */
  rollback(): void {
    try {
      this.prepareFor('rollback');
    } catch {
      // The cursor keeps the error for its loop.
    }
    const fault = this.tidy('rollback');
    if (fault && fault.lost !== 'connection') throw statementError(this.kind, fault);
  }

  close(): void {
    for (const cursor of this.cursors.attached) cursor.close();
    this.tidy('close');
    this.channel.end(new SqrError(databaseMessages.closed()));
  }

  private tidy(operation: 'rollback' | 'close'): Fault | undefined {
    try {
      return this.channel.receive(this.channel.send(operation), false).fault;
    } catch {
      // The thread is gone, and its connection with it.
      return undefined;
    }
  }

  private prepareFor(event: SessionEvent): void {
    if (!this.facts.cursorsSurvive.includes(event)) this.cursors.detachAll();
  }

  private run<Name extends Operation>(
    operation: Name,
    ...parameters: Parameters<Operations[Name]>
  ): ReturnType<Operations[Name]> {
    this.prepareFor('statement');
    this.stopIfCancelled();
    return this.answer<Name>(this.channel.send(operation, ...parameters));
  }

  private answer<Name extends Operation>(ticket: Ticket): ReturnType<Operations[Name]> {
    const { result, fault } = this.channel.receive(ticket, true);
    if (fault) throw this.failure(fault);
    return result as ReturnType<Operations[Name]>;
  }

  private stopIfCancelled(): void {
    if (this.channel.isCancelled) throw new SqrError(databaseMessages.cancelled());
  }

  /** An interrupted statement must not reach the program's ON-ERROR procedure. */
  private failure(fault: Fault): SqrError {
    if (fault.lost !== 'connection') this.stopIfCancelled();
    return statementError(this.kind, fault);
  }

  private cursor(page: FirstPage): BatchCursor {
    const { cells } = page;
    if (page.fault && cells.length === 0) throw this.failure(page.fault);
    const source = page.more === undefined && !page.fault ? undefined : this.source(page);
    return new BatchCursor(rowShape(page.columns, this.facts.trimBlanks), this.cursors, cells, source);
  }

  /** From the second page on, always one ahead, so that the driver fetches while the program works. */
  private source(first: RowsReply): BatchSource {
    let page = first;
    let next: Ticket | undefined;
    const read = (): RowBatch | undefined => {
      if (page.fault) throw this.failure(page.fault);
      if (page.more === undefined) return undefined;
      this.stopIfCancelled();
      page = this.answer<'fetch'>(next ?? this.channel.send('fetch', page.more));
      next = page.more === undefined ? undefined : this.channel.send('fetch', page.more);
      return page.cells;
    };
    const close = (): void => {
      if (page.more !== undefined) this.channel.send('closeCursor', page.more);
    };
    return { read, close };
  }
}
