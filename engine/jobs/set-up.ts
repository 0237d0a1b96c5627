// Settles the settings and the database together: each can change the other.
import { environmentFrom } from '../base/environment';
import type { Warn } from '../base/files/text-file';
import { configure, type Configuration } from '../base/settings';
import { iniEnvironment } from '../base/settings/ini';
import { connectionFlags } from '../base/settings/words';
import { portOf, resolveConnection, type ResolvedConnection } from '../databases';
import type { SourceJob } from './job';

export interface SetUp extends Configuration {
  /** Missing under -XL. */
  readonly connection?: ResolvedConnection;
}

function connectionFor(
  { connectivity, folder }: SourceJob,
  { settings, iniEntries }: Configuration,
): ResolvedConnection {
  if (typeof connectivity === 'object') return { settings: connectivity };
  // TWO_TASK and ORACLE_SID decide what `user/password` means, and may stand in Oracle's section.
  const environment = environmentFrom(settings.environment, iniEnvironment(iniEntries, 'oracle'));
  return resolveConnection(connectivity, environment, folder, { server: settings.database.server });
}

/** `ownWords` are those of the program's `#!` line. */
export function setUp(job: SourceJob, ownWords: readonly string[], usesDatabase: boolean, warn: Warn): SetUp {
  const args = [...ownWords, ...job.args];
  const first = configure({ ...job, args, warn });
  if (!usesDatabase || first.flags.has('XL')) return first;
  const connection = connectionFor(job, first);
  const { flags, includeFolders = [] } = connection.saved ?? {};
  const final = configure({
    ...job,
    args: [...connectionFlags(flags), ...args],
    port: portOf(connection.settings),
    warn,
    earlier: first,
  });
  const settings = { ...final.settings, includeFolders: [...final.settings.includeFolders, ...includeFolders] };
  return { ...final, settings, connection };
}
