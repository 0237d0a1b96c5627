import { SqrError } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { CommitOwner, DatabaseSession } from '../../databases/transactions';
import type { Committer } from './committer';

export interface SessionsOptions {
  readonly committer: Committer;
  /** The connection that the run was given. Undefined under -XL. */
  logOn(owner: CommitOwner): DatabaseSession | undefined;
  /** A further one, for CONNECT and a paragraph's -DB. */
  connect(connectivity: string, owner: CommitOwner): DatabaseSession;
}

/** The database sessions of a run, from its SETUP to its end: the main one, and any that paragraphs ask for with -DB. */
export class Sessions {
  readonly committer: Committer;
  activeQueries = 0;
  private main: DatabaseSession | undefined;
  private readonly others = new Map<string, DatabaseSession>();

  constructor(private readonly options: SessionsOptions) {
    this.committer = options.committer;
    this.main = options.logOn(this.committer);
  }

  get current(): DatabaseSession | undefined {
    return this.main;
  }

  get hasChanges(): boolean {
    return this.all().some((session) => session.hasChanges);
  }

  database(connection?: string): DatabaseSession {
    if (connection === undefined) {
      if (!this.main) throw new SqrError(sqlMessages.noDatabase());
      return this.main;
    }
    if (!this.others.has(connection)) this.others.set(connection, this.options.connect(connection, this.committer));
    return this.others.get(connection)!;
  }

  /** CONNECT. The old session stays when the new logon fails. */
  switchTo(connectivity: string): DatabaseSession {
    if (this.activeQueries > 0) throw new SqrError(sqlMessages.connectInQuery());
    const next = this.options.connect(connectivity, this.committer);
    try {
      this.main?.commit();
    } catch (error) {
      next.close();
      throw error;
    }
    this.main?.close();
    this.main = next;
    return next;
  }

  commit(): void {
    this.committer.commitAll(this.all(), false);
  }

  /** The closing commit. */
  finish(): void {
    this.committer.commitAll(this.all(), true);
  }

  rollback(): void {
    for (const database of this.all()) database.rollback();
  }

  /** Rolls back what is not committed. Never throws. */
  close(): void {
    for (const database of this.all()) database.close();
  }

  private all(): DatabaseSession[] {
    return [...(this.main ? [this.main] : []), ...this.others.values()];
  }
}
