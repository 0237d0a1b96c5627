import type { Place } from '../../base/messages/diagnostic';
import { remembered } from '../../base/remembered';
import type { TrialOmission, TrialStatement } from './result';

type Growing<Entry> = { -readonly [Key in keyof Entry]: Entry[Key] };
export type StatementTally = Growing<TrialStatement>;

const keyOf = (place: Place | undefined, text: string): string => JSON.stringify([place, text]);

/** What was left undone, each thing once, in the order of its first time. */
export class Omissions {
  private readonly entries = new Map<string, Growing<TrialOmission>>();

  get all(): TrialOmission[] {
    return [...this.entries.values()];
  }

  add(place: Place | undefined, text: string): void {
    remembered(this.entries, keyOf(place, text), () => ({ place, text, times: 0 })).times++;
  }
}

/** What the database sessions of a trial note together. */
export class SqlLedger {
  readonly skipped = new Omissions();
  /** The tables and the like that skipped DDL names, in lower case. */
  readonly unprepared = new Set<string>();
  isInSetup = true;
  hasEnded = false;
  /** The trial has ended where a real run would go on, so the closing rollback is not the program's. */
  hasRefused = false;
  private readonly tallies = new Map<string, StatementTally>();

  get statements(): TrialStatement[] {
    return [...this.tallies.values()];
  }

  /** `shape` is the statement without its literals. */
  tally(place: Place | undefined, shape: string, sql: string): StatementTally {
    return remembered(this.tallies, keyOf(place, shape), () => ({ place, sql, executions: 0, rows: 0, undoneRows: 0 }));
  }
}

interface Stretch {
  /** The program's savepoint at which it starts. The first starts at the last COMMIT. */
  readonly savepoint?: string;
  readonly rows: Map<StatementTally, number>;
}

/** The rows that one session has changed since its last COMMIT, so that a ROLLBACK can be set against them. */
export class UncommittedRows {
  private stretches: Stretch[] = [{ rows: new Map() }];

  add(tally: StatementTally, count: number): void {
    const { rows } = this.stretches.at(-1)!;
    tally.executions++;
    tally.rows += count;
    rows.set(tally, (rows.get(tally) ?? 0) + count);
  }

  mark(savepoint: string): void {
    this.stretches.push({ savepoint, rows: new Map() });
  }

  /** Back to the program's savepoint, or else to the last COMMIT. */
  undo(savepoint?: string): void {
    const start = this.stretches.findLastIndex((stretch) => stretch.savepoint === savepoint);
    if (start < 0) return;
    for (const { rows } of this.stretches.splice(start)) {
      for (const [tally, count] of rows) tally.undoneRows += count;
    }
    this.stretches.push({ savepoint, rows: new Map() });
  }

  keep(): void {
    this.stretches = [{ rows: new Map() }];
  }
}
