import { builtPath } from '../base/package';
import type { Settings } from '../base/settings/settings';
import { Channel } from './bridge/channel';
import { RemoteDatabase } from './bridge/remote';
import type { ConnectionSettings } from './connection-settings';
import type { Database } from './database';
import { missingPassword } from './fault';
import { SqliteDatabase } from './sqlite';
import { DatabaseSession, plainCommits } from './transactions';

export interface OpenOptions {
  readonly settings: Pick<Settings, 'environment' | 'database'>;
  /** In shared memory. While its first element is not 0, a server's running statement is interrupted. */
  readonly cancel?: Int32Array;
  /** The script of the driver's thread, if not the built one. */
  readonly driverScript?: string;
}

/** A logon with none of a session's rules round it. */
export interface OpenAdapter {
  readonly adapter: Database;
  readonly definitionCommits: boolean;
}

export function openAdapter(
  connection: ConnectionSettings,
  { settings, cancel, driverScript }: OpenOptions,
): OpenAdapter {
  if (connection.kind === 'sqlite')
    return { adapter: new SqliteDatabase(connection.file, settings), definitionCommits: true };
  // Oracle always wants a user's password, and would count the logon towards locking the account.
  if (connection.kind === 'oracle' && connection.user && !connection.password) throw missingPassword('oracle');
  const environment = { ...settings.environment };
  const channel = new Channel(driverScript ?? builtPath('database-worker.cjs'), environment, cancel);
  const adapter = new RemoteDatabase(channel, connection, { environment, flags: settings.database });
  return { adapter, definitionCommits: adapter.facts.definitionCommits };
}

/** For use outside a run. Logs on, or throws an error that says what to do next. */
export function openDatabase(connection: ConnectionSettings, options: OpenOptions): DatabaseSession {
  const { adapter, definitionCommits } = openAdapter(connection, options);
  return new DatabaseSession(adapter, definitionCommits, plainCommits);
}
