import { SqrError } from '../../base/messages/diagnostic';
import { runtimeMessages } from '../../base/messages/runtime';
import type { Value } from '../../base/values/value';
import type { Outcome } from '../../databases/database';
import { sqlTokens } from '../../sql/lexer';
import type { BindType } from '../../sql/statement';
import { innerKinds, plainWords, statementKind } from '../../sql/statement-kind';
import { SqlSite } from './site';
import { piecesOf } from './template';

const NO_OUTCOME: Outcome = { rowCount: undefined };

/** A statement of a BEGIN-SQL paragraph. */
export class SqlCommand extends SqlSite {
  /** Undefined after a handled error. */
  run(binds: readonly Value[], types: readonly BindType[], pastes: readonly string[]): Outcome | undefined {
    try {
      if (this.state.sessions.isTrial && !this.admitToTrial(pastes)) return NO_OUTCOME;
      const outcome = this.timed(() => this.start(binds, types, pastes).execute(binds));
      this.state.count = outcome.rowCount ?? this.state.count;
      this.tally.rows += outcome.rowCount ?? 0;
      return outcome;
    } catch (error) {
      this.state.count = 0;
      this.fail(error);
      return undefined;
    }
  }

  /** Only plain DML can be undone on every database. The trial keeps its one transaction to itself. */
  private admitToTrial(pastes: readonly string[]): boolean {
    const pieces = piecesOf(this.options.parts, pastes);
    const { dialect } = this.state.sessions.database(this.options.connection).traits;
    const kind = statementKind(pieces, dialect);
    if (kind === 'rollback') this.state.sessions.rollback();
    if (kind === 'rollback' || kind === 'commit' || kind === 'begin') return false;
    const words = plainWords(pieces, dialect);
    // SQL Server needs no semicolon between two statements.
    const doesMore = dialect === 'transact' && innerKinds(pieces, dialect).some((inner) => inner !== 'change');
    const keys = sqlTokens(pieces.join('?'), dialect).map(({ key }) => key);
    if (keys.at(-1) === ';') keys.pop();
    const isSingle = !doesMore && !keys.some((key) => /^(;|commit|exec|execute)$/.test(key));
    if (isSingle && (kind === 'change' || kind === 'savepoint' || words.startsWith('alter session'))) return true;
    throw new SqrError(runtimeMessages.notInTrial(`the SQL statement "${words.split(' ', 3).join(' ')}"`));
  }
}
