import { builtPath } from '../base/package';
import type { Settings } from '../base/settings/settings';
import { Channel } from './bridge/channel';
import { RemoteDatabase } from './bridge/remote';
import type { ConnectionSettings } from './connection-settings';
import { missingPassword } from './fault';
import { SqliteDatabase } from './sqlite';
import { DatabaseSession, plainCommits, type CommitOwner } from './transactions';

export interface OpenOptions {
  readonly settings: Pick<Settings, 'environment' | 'database'>;
  /** In shared memory. While its first element is not 0, a server's running statement is interrupted. */
  readonly cancel?: Int32Array;
  readonly owner?: CommitOwner;
  /** The script of the driver's thread, if not the built one. */
  readonly driverScript?: string;
}

/** Logs on, or throws an error that says what to do next. */
export function openDatabase(
  connection: ConnectionSettings,
  { settings, cancel, owner = plainCommits, driverScript }: OpenOptions,
): DatabaseSession {
  if (connection.kind === 'sqlite')
    return new DatabaseSession(new SqliteDatabase(connection.file, settings), true, owner);
  // Oracle always wants a user's password, and would count the logon towards locking the account.
  if (connection.kind === 'oracle' && connection.user && !connection.password) throw missingPassword('oracle');
  const environment = { ...settings.environment };
  const channel = new Channel(driverScript ?? builtPath('database-worker.cjs'), environment, cancel);
  const remote = new RemoteDatabase(channel, connection, { environment, flags: settings.database });
  return new DatabaseSession(remote, remote.facts.definitionCommits, owner);
}
