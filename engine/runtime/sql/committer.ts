import { SqrError } from '../../base/messages/diagnostic';
import type { CommitState, Settlement } from '../../base/messages/settlement';
import type { CommitOwner, DatabaseSession } from '../../databases/transactions';
import { ConnectionLost, DriverGone } from '../../sql/database-error';

/** The program's files, which must be ahead of the database: a row marked as sent must not outlive its record. */
export interface WrittenFiles {
  flushFiles(): void;
  /** Flushes them, and waits until they are on the disk. */
  syncFiles(): void;
  /** Gives finished reports their names, unless some session still has uncommitted changes. */
  publishIfCommitted(): void;
}

export interface CommitWitness {
  /** Throws if the run is to stop. No commit is sent after that. */
  stopIfCancelled(): void;
  /** Told how the run would stand if it ended now, for whoever must say so if it dies. */
  settlementChanged(settlement: Settlement): void;
}

/** The database has answered, and the answer is no. */
function isRefusal(error: unknown): boolean {
  return error instanceof SqrError && !(error instanceof ConnectionLost || error instanceof DriverGone);
}

/** The one owner of a run's commits: the command's, BEGIN-SQL's, DDL's, CONNECT's and the closing one. */
export class Committer implements CommitOwner {
  settlement: Settlement = { state: 'rolled-back', commits: 0 };
  /** Missing until the program starts. */
  files: WrittenFiles | undefined;
  /** Several sessions commit one after the other. Once one has kept changes, the run is in doubt until all have. */
  private joint: 'no' | 'begun' | 'partly-kept' = 'no';

  constructor(private readonly witness: CommitWitness) {}

  commit<Result>(hasChanges: boolean, send: () => Result): Result {
    if (hasChanges) this.files?.syncFiles();
    else this.files?.flushFiles();
    if (this.joint !== 'partly-kept') this.witness.stopIfCancelled();
    this.announce('unknown');
    try {
      const result = send();
      if (hasChanges && this.joint !== 'no') this.joint = 'partly-kept';
      this.answered(hasChanges ? 1 : 0);
      return result;
    } catch (error) {
      if (isRefusal(error)) this.answered(0);
      throw error;
    }
  }

  afterCommit(): void {
    if (this.joint === 'no') this.files?.publishIfCommitted();
  }

  beforeServerCode(): void {
    this.files?.flushFiles();
  }

  /** Those with nothing to keep go first, so that a fault of theirs leaves no doubt. */
  commitAll(sessions: readonly DatabaseSession[], isLast: boolean): void {
    this.joint = 'begun';
    try {
      const inOrder = sessions.toSorted((one, other) => Number(one.hasChanges) - Number(other.hasChanges));
      for (const session of inOrder) session.commit();
    } finally {
      this.joint = 'no';
    }
    this.announce(isLast ? 'committed' : 'rolled-back');
    this.afterCommit();
  }

  private answered(newCommits: number): void {
    this.announce(this.joint === 'partly-kept' ? 'unknown' : 'rolled-back', newCommits);
  }

  protected announce(state: CommitState, newCommits = 0): void {
    this.settlement = { state, commits: this.settlement.commits + newCommits };
    this.witness.settlementChanged(this.settlement);
  }
}

/** The commits of a trial or a replay keep nothing, so it always stands as rolled back. */
export class IdleCommitter extends Committer {
  protected override announce(): void {}
}
