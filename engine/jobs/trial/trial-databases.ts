import { dirname } from 'node:path';
import { statsOf } from '../../base/files/system-calls';
import type { Diagnostic } from '../../base/messages/diagnostic';
import { remembered } from '../../base/remembered';
import type { ConnectionSettings } from '../../databases/connection-settings';
import { openAdapter, type OpenAdapter, type OpenOptions } from '../../databases/open';
import { IdleCommitter, type Committer, type CommitWitness } from '../../runtime/sql/committer';
import type { DatabaseAccess } from '../surroundings';
import { SqlLedger } from './ledger';
import type { ScratchFolder } from './scratch-folder';
import { TrialDatabase } from './trial-database';

interface Logon extends OpenAdapter {
  readonly adapter: TrialDatabase;
}

/** The databases of a trial. */
export class TrialDatabases implements DatabaseAccess {
  readonly ledger = new SqlLedger();
  private readonly logons = new Map<string, Logon>();
  private readonly standIns = new Map<string, string>();

  constructor(
    private readonly folder: ScratchFolder,
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

  committer(witness: CommitWitness): Committer {
    return new IdleCommitter(witness);
  }

  /** A file whose folder is missing keeps its path, so that the trial fails as a real run would. */
  sqliteFile(file: string, makesFolder: boolean): string {
    const wouldBeMade = file !== ':memory:' && !statsOf(file)?.size && (makesFolder || statsOf(dirname(file)));
    return wouldBeMade ? remembered(this.standIns, file, () => this.folder.newFile()) : file;
  }

  /** Sessions with the same logon share one transaction: else one would not see the other's COMMIT, and wait for it. */
  open(connection: ConnectionSettings, options: OpenOptions): OpenAdapter {
    const key = JSON.stringify([Object.entries(connection).sort(), options.settings.database.database]);
    if (this.logons.get(key)?.adapter.users === 0) this.logons.delete(key);
    const logon = remembered(this.logons, key, () => {
      const real = openAdapter(connection, options);
      return { ...real, adapter: new TrialDatabase(real.adapter, this.ledger, this.warn) };
    });
    logon.adapter.users++;
    return logon;
  }
}
