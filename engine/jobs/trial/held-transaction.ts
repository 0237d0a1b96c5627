import { SqrError } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import type { Database } from '../../databases/database';
import { DatabaseError } from '../../sql/database-error';

const SAVEPOINT = 'squire_trial';

/** `release` is for a database where a savepoint does not replace an older one of its name. */
interface SavepointSql {
  readonly set: string;
  readonly rollBack: string;
  readonly release?: string;
}

function savepointSql({ dialect, port }: Database['traits']): SavepointSql {
  if (dialect === 'transact')
    return { set: `save transaction ${SAVEPOINT}`, rollBack: `rollback transaction ${SAVEPOINT}` };
  const set = `savepoint ${SAVEPOINT}${port === 'DB2' ? ' on rollback retain cursors' : ''}`;
  const nests = dialect === 'postgres' || dialect === 'sqlite';
  return {
    set,
    rollBack: `rollback to savepoint ${SAVEPOINT}`,
    release: nests ? `release savepoint ${SAVEPOINT}` : undefined,
  };
}

/**
 * The one transaction of a trial's session, in which a savepoint stands for the program's last COMMIT. It is set only
 * when more work follows, so that a program which just reads takes no lock.
 */
export class HeldTransaction {
  /** The program has committed some work. */
  hasKept = false;
  private hasUncommitted = false;
  private hasSavepoint = false;
  /** Only one that stands for a COMMIT is sure to be there still: the program may roll back past another. */
  private isReleasable = false;
  /** Why the database set no savepoint. That matters only once the program rolls back. */
  private refusal: DatabaseError | undefined;
  private readonly sql: SavepointSql;

  constructor(private readonly adapter: Database) {
    this.sql = savepointSql(adapter.traits);
  }

  /** Before a statement for which every adapter opens a transaction by itself. */
  beforeChange(): void {
    this.beginWork(false);
  }

  /** Before one that an adapter might send outside any transaction. The savepoint opens one. */
  beforeOtherWork(): void {
    this.beginWork(true);
  }

  commit(): void {
    this.hasKept ||= this.hasUncommitted;
    this.hasUncommitted = false;
  }

  rollback(): void {
    if (!this.hasKept) {
      this.adapter.rollback();
      this.hasSavepoint = false;
    } else if (this.hasUncommitted) {
      if (this.refusal) throw new SqrError(trialMessages.noSavepoint(this.refusal.databaseText));
      this.send(this.sql.rollBack);
    }
    this.hasUncommitted = false;
  }

  private beginWork(mustOpen: boolean): void {
    if (this.adapter.traits.lacksTransactions) throw new SqrError(trialMessages.noTransactions());
    const isDue = this.hasKept ? !this.hasUncommitted : mustOpen && !this.hasSavepoint;
    if (isDue) this.setSavepoint();
    this.hasUncommitted = true;
  }

  private setSavepoint(): void {
    if (this.isReleasable && this.sql.release) this.send(this.sql.release);
    try {
      this.send(this.sql.set);
      this.hasSavepoint = true;
      this.isReleasable = this.hasKept;
      this.refusal = undefined;
    } catch (error) {
      // Only a database of unknown make may have no savepoints. Elsewhere the fault is another, such as a lock.
      if (!(error instanceof DatabaseError) || error.fatal || this.adapter.traits.dialect !== 'standard') throw error;
      this.refusal = error;
    }
  }

  private send(sql: string): void {
    const statement = this.adapter.prepare([sql], { bindTypes: [], guarded: false });
    try {
      statement.execute([]);
    } finally {
      statement.close();
    }
  }
}
