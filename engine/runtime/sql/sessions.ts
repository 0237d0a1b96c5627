import { SqrError } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { Database } from '../../databases/database';
import type { World } from '../world';

/** The database sessions of a run: the main one, and any that paragraphs ask for with -DB. */
export class Sessions {
  activeQueries = 0;
  private main: Database | undefined;
  private readonly others = new Map<string, Database>();
  /** Opened here, so closed here. */
  private readonly owned = new Set<Database>();

  constructor(private readonly world: World) {
    this.main = world.database;
  }

  get current(): Database | undefined {
    return this.main;
  }

  get isTrial(): boolean {
    return this.world.trialPages !== undefined;
  }

  database(connection?: string): Database {
    if (connection === undefined) {
      if (!this.main) throw new SqrError(sqlMessages.noDatabase());
      return this.main;
    }
    if (!this.others.has(connection)) this.others.set(connection, this.open(connection));
    return this.others.get(connection)!;
  }

  /** CONNECT. The old session stays when the new logon fails. */
  switchTo(connectivity: string): Database {
    if (this.activeQueries > 0) throw new SqrError(sqlMessages.connectInQuery());
    const next = this.open(connectivity);
    if (this.isTrial) this.main?.rollback();
    else this.main?.commit();
    if (this.main && this.owned.delete(this.main)) this.main.close();
    return (this.main = next);
  }

  /** A trial run keeps nothing. */
  commit(): void {
    if (!this.isTrial) for (const database of this.all()) database.commit();
  }

  rollback(): void {
    for (const database of this.all()) database.rollback();
  }

  close(): void {
    for (const database of this.owned) database.close();
  }

  private all(): Database[] {
    return [...(this.main ? [this.main] : []), ...this.others.values()];
  }

  private open(connectivity: string): Database {
    const database = this.world.connect(connectivity);
    this.owned.add(database);
    return database;
  }
}
