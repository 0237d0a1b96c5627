/**
 * How a run ends. `rolled-back` reaches back to the last COMMIT. `unknown` is for a commit that was sent and not
 * answered, or that only some of the run's connections have made.
 */
export type CommitState = 'committed' | 'rolled-back' | 'unknown';

/** What has become of a run's changes to the database. */
export interface Settlement {
  readonly state: CommitState;
  /** How many commits have kept changes. These stand, whatever the state. */
  readonly commits: number;
}

/** The only place that tells a user what is committed: a fault's own message cannot know. */
export function settlementText({ state, commits }: Settlement): string {
  if (state === 'committed') return 'The changes to the database are committed.';
  if (state === 'unknown')
    return 'COMMIT was sent and not confirmed, so the outcome is unknown; check before you run again.';
  if (commits === 0) return 'Any changes to the database are rolled back.';
  return 'The changes since the last COMMIT are rolled back. The earlier ones stand, so check them before you run again.';
}
