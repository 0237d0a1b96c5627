import { join } from 'node:path';
import type { Environment } from '../../base/environment';
import { homeFolder } from '../../base/files/home';
import { connectionMessages, connectionNotices } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import type { ConnectionSettings, SavedConnection, SqliteSettings } from '../connection-settings';
import { parseConnectivity, settingsIn, type Logon } from './connectivity';
import type { PasswordStore } from './password-store';
import { SavedConnections } from './saved';

export interface ResolvedConnection {
  readonly settings: ConnectionSettings;
  /** For the log, when the database was not named. */
  readonly notice?: string;
  /** Brings its include folders and flags. */
  readonly saved?: SavedConnection;
  /** A saved connection, or Oracle, has a user and no password, and a logon without it could count as an attempt. */
  readonly needsPassword?: boolean;
}

export interface ResolveOptions {
  /** -V: the data source for `user/password` alone. */
  readonly server?: string;
  readonly passwords?: PasswordStore;
}

export function sampleDatabase(environment: Environment): SqliteSettings {
  return { kind: 'sqlite', file: join(homeFolder(environment), 'sample.db'), sample: true };
}

/** Decides which database a connectivity string means. Connects to nothing. */
export function resolveConnection(
  connectivity: string | undefined,
  environment: Environment,
  folder: string,
  { server, passwords }: ResolveOptions = {},
): ResolvedConnection {
  const sample = { settings: sampleDatabase(environment), notice: connectionNotices.sample };
  if (!connectivity?.trim()) return sample;
  const connections = new SavedConnections(environment, passwords);
  const fromSaved = (saved: SavedConnection, logon: Logon): ResolvedConnection => ({
    ...asking(withLogon(connections, saved, logon)),
    saved,
  });
  const fromSource = (settings: ConnectionSettings & Logon, source = ''): ResolvedConnection => {
    const saved = connections.find(source);
    return saved ? fromSaved(saved, settings) : { settings };
  };
  const parsed = parseConnectivity(connectivity, folder);
  switch (parsed.form) {
    case 'settings':
      return parsed.settings.kind === 'oracle' ? asking(parsed.settings) : { settings: parsed.settings };
    case 'source':
      return parsed.settings.attributes
        ? { settings: parsed.settings }
        : fromSource(parsed.settings, parsed.settings.source);
    case 'name': {
      const saved = connections.find(parsed.name);
      if (!saved) throw new SqrError(connectionMessages.unknownName(parsed.name));
      return fromSaved(saved, {});
    }
    case 'logon': {
      const fromServer = (source: string): ResolvedConnection =>
        fromSource({ kind: 'odbc', source, ...parsed.logon }, source);
      if (server) return fromServer(server);
      const service = environment.TWO_TASK || environment.LOCAL || (environment.ORACLE_SID ? '' : undefined);
      if (service !== undefined) return asking({ kind: 'oracle', service, ...parsed.logon });
      const saved = connections.list().find(({ isDefault }) => isDefault);
      if (!saved && environment.DSQUERY) return fromServer(environment.DSQUERY);
      if (!saved) return sample;
      return { ...fromSaved(saved, parsed.logon), notice: connectionNotices.defaultConnection(saved.name) };
    }
  }
}

/** The saved password belongs to the saved user alone. */
function withLogon(connections: SavedConnections, saved: SavedConnection, logon: Logon): ConnectionSettings {
  const settings = connections.settingsOf(saved);
  if (settings.kind === 'sqlite') return settings;
  const user = logon.user ?? settings.user;
  return { ...settings, user, password: logon.password ?? (user === settings.user ? settings.password : undefined) };
}

/** PostgreSQL says for itself whether it wants a password. */
export function asking(settings: ConnectionSettings): ResolvedConnection {
  if (settings.kind === 'sqlite' || settings.kind === 'postgres') return { settings };
  return settings.user && !settings.password ? { settings, needsPassword: true } : { settings };
}

/** Reads a connectivity string or URL, and asks neither the saved connections nor the environment. */
export function parseConnection(text: string, folder: string): ConnectionSettings {
  return settingsIn(parseConnectivity(text, folder));
}
