import type { Value } from '../../base/values/value';
import type { Outcome } from '../../databases/database';
import type { BindType } from '../../sql/statement';
import { SqlSite } from './site';

/** A statement of a BEGIN-SQL paragraph. */
export class SqlCommand extends SqlSite {
  /** Undefined after a handled error. */
  run(binds: readonly Value[], types: readonly BindType[], pastes: readonly string[]): Outcome | undefined {
    try {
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
}
