import { SqrError } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { ColumnKind, Value } from '../../base/values/value';
import type { SelectColumn } from '../../compiler/syntax/statements';
import type { Cursor, Row } from '../../databases/database';
import type { BindType } from '../../sql/statement';
import { columnTypes, type ColumnType } from '../columns';
import { SqlSite, type SiteOptions, type SqlState } from './site';
import type { SqlTally } from './tally';

const ROWS_PER_HEARTBEAT = 1024;

/** One run of a query. After a handled error it has no more rows, and `failed` is set. */
export class Rows {
  count = 0;
  failed = false;
  /** A recursive call may give the site another text meanwhile. */
  private readonly tally: SqlTally;

  constructor(
    private readonly site: SqlSite,
    private cursor: Cursor | undefined,
    /** Empty when the query could not start. */
    readonly types: readonly ColumnType[],
    private readonly limit: number,
  ) {
    this.tally = site.tally;
    if (!cursor) return;
    site.active++;
    site.state.sessions.activeQueries++;
  }

  next(): Row | undefined {
    const { cursor, site } = this;
    if (cursor === undefined || this.count >= this.limit) return undefined;
    let row: Row | undefined;
    try {
      row = site.state.clock ? this.timedNext(cursor) : cursor.next();
    } catch (error) {
      site.fail(error);
      this.failed = true;
    }
    if (row === undefined) return undefined;
    this.count++;
    this.tally.rows++;
    if (++site.state.rowsFetched % ROWS_PER_HEARTBEAT === 0) site.state.heartbeat();
    return row;
  }

  close(): void {
    const { cursor, site } = this;
    if (cursor === undefined) return;
    this.cursor = undefined;
    site.active--;
    site.state.sessions.activeQueries--;
    cursor.close();
  }

  private timedNext(cursor: Cursor): Row | undefined {
    return this.site.timed(() => cursor.next(), this.tally);
  }
}

export function failedRows(site: SqlSite, error: unknown): Rows {
  site.fail(error);
  const rows = new Rows(site, undefined, [], 0);
  rows.failed = true;
  return rows;
}

export type QueryColumn = Pick<SelectColumn, 'declaredType'> & { readonly name: string };

function agrees(
  declared: NonNullable<QueryColumn['declaredType']>,
  kind: ColumnKind,
  allowDateAsChar: boolean,
): boolean {
  if (kind === 'any') return true;
  const actual = kind === 'text' ? 'text' : columnTypes[kind].numeric ? 'number' : 'date';
  return actual === declared || (allowDateAsChar && declared === 'text' && actual === 'date');
}

/** A select paragraph's statement. */
export class Query extends SqlSite {
  private kinds: readonly ColumnKind[] | undefined = undefined;
  private columnTypes: readonly ColumnType[] = [];

  constructor(
    state: SqlState,
    options: SiteOptions,
    private readonly columns: readonly QueryColumn[],
  ) {
    super(state, options);
  }

  open(binds: readonly Value[], types: readonly BindType[], pastes: readonly string[], limit: number): Rows {
    let cursor: Cursor;
    try {
      cursor = this.state.clock ? this.timedQuery(binds, types, pastes) : this.start(binds, types, pastes).query(binds);
    } catch (error) {
      return failedRows(this, error);
    }
    if (cursor.kinds !== this.kinds) this.describe(cursor);
    return new Rows(this, cursor, this.columnTypes, limit);
  }

  private timedQuery(binds: readonly Value[], types: readonly BindType[], pastes: readonly string[]): Cursor {
    return this.timed(() => this.start(binds, types, pastes).query(binds));
  }

  private describe(cursor: Cursor): void {
    const { kinds } = cursor;
    const { columns, state } = this;
    const misfit = columns.find(
      ({ declaredType }, index) => declaredType && !agrees(declaredType, kinds[index] ?? 'any', state.allowDateAsChar),
    );
    if (kinds.length !== columns.length || misfit) {
      cursor.close();
      const fault = misfit
        ? sqlMessages.columnType(misfit.name, misfit.declaredType!)
        : sqlMessages.columnCount(columns.length, kinds.length);
      throw new SqrError(sqlMessages.withSql(fault, this.text));
    }
    this.kinds = kinds;
    this.columnTypes = kinds.map((kind) => columnTypes[kind]);
  }
}
