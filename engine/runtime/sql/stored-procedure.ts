import { SqrError } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { ProcedureRequest, ProcedureResult } from '../../databases/database';
import { columnTypes } from '../columns';
import { failedRows, Rows } from './query';
import { SqlSite } from './site';
import { piecesOf } from './template';

export interface ProcedureRun {
  readonly rows: Rows;
  /** Undefined after a handled error. */
  finish(): ReturnType<ProcedureResult['finish']> | undefined;
}

/** The EXECUTE command. */
export class StoredProcedure extends SqlSite {
  /** `columns` is the length of the INTO list, and `limit` the most rows to read into it. */
  call(
    request: Omit<ProcedureRequest, 'name' | 'guarded'>,
    pastes: readonly string[],
    columns: number,
    limit: number,
  ): ProcedureRun {
    const { state, options } = this;
    const name = piecesOf(options.parts, pastes).join('').trim();
    this.setText(`EXECUTE ${name}`);
    this.binds = request.parameters.map(({ value }) => value);
    this.tally.executions++;
    state.last = this;
    state.status = 0;
    let result: ProcedureResult;
    try {
      result = this.timed(() => state.sessions.database().call({ ...request, name, guarded: options.guarded }));
    } catch (error) {
      return { rows: failedRows(this, error), finish: () => undefined };
    }
    const cursor = columns > 0 ? result.rows : undefined;
    if (cursor && cursor.kinds.length < columns)
      throw new SqrError(sqlMessages.columnCount(columns, cursor.kinds.length));
    const rows = new Rows(this, cursor, cursor?.kinds.map((kind) => columnTypes[kind]) ?? [], limit);
    const finish: ProcedureRun['finish'] = () => {
      try {
        return rows.failed ? undefined : result.finish();
      } catch (error) {
        this.fail(error);
        return undefined;
      }
    };
    return { rows, finish };
  }
}
