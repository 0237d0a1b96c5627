// Settles the settings and the database together: each can change the other.
import { environmentFrom } from '../base/environment';
import type { Warn } from '../base/files/text-file';
import { configure, type Configuration } from '../base/settings';
import { iniEnvironment } from '../base/settings/ini';
import { connectionFlags } from '../base/settings/words';
import { portOf, recordingIn, resolveConnection, type ResolvedConnection } from '../databases';
import type { SourceJob } from './job';
import type { RecordedStart } from './recording/entries';
import { readStart } from './recording/player';

export interface SetUp extends Configuration {
  /** Missing under -XL, and in a replay. */
  readonly connection?: ResolvedConnection;
  readonly replay?: { readonly file: string; readonly start: RecordedStart };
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
  if (!usesDatabase) return first;
  const recording = typeof job.connectivity === 'string' ? recordingIn(job.connectivity, job.folder) : undefined;
  if (recording !== undefined) {
    const replay = { file: recording, start: readStart(recording) };
    return { ...configure({ ...job, args, port: replay.start.port, warn, earlier: first }), replay };
  }
  if (first.flags.has('XL')) return first;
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
