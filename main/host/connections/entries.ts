// What is done with the connection manager's form. It may wait for a database or the password store.
import { resolve } from 'node:path';
import { configure, connectionFlags, connectionMessages, flagsIn, splitWords, SqrError } from '../../../engine/base';
import {
  asking,
  checkSettings,
  missingPassword,
  SavedConnections,
  testConnection,
  type ConnectionSettings,
} from '../../../engine/databases';
import type { Workplace } from '../child/protocol';
import type { ConnectionEntry } from '../contract/connections';
import { causeOf } from '../failure';
import {
  accountOf,
  newsOf,
  secretsIn,
  withRemembered,
  type PasswordNews,
  type RememberedPasswords,
} from './password-memory';

const PATHS = ['file', 'certificateFile', 'configFolder', 'walletFolder', 'clientFolder'];

/** Its paths are made absolute, or they would mean other files in the folder of each program. */
function settingsOf(entry: ConnectionEntry, folder: string): ConnectionSettings {
  const settings = { ...entry.settings };
  for (const key of PATHS) {
    const path = settings[key];
    if (typeof path === 'string' && path !== '' && path !== ':memory:') settings[key] = resolve(folder, path);
  }
  try {
    return checkSettings(settings);
  } catch (error) {
    throw new SqrError(connectionMessages.invalid(causeOf(error)));
  }
}

/** Gives the passwords that the store has not taken, for the window's memory. */
export function saveEntry(entry: ConnectionEntry, { environment, folder }: Workplace): PasswordNews {
  const { replaces, ...connection } = entry;
  const flags = splitWords(entry.flags);
  // A flag that does not exist is refused now, rather than at every run.
  flagsIn(connectionFlags(flags));
  const settings = settingsOf(entry, folder);
  const saved = new SavedConnections(environment).save({ ...connection, settings, flags }, { replaces });
  return saved.passwordSaved ? { account: accountOf(settings) } : newsOf(settings);
}

export function testEntry(
  { entry, remembered }: { entry: ConnectionEntry; remembered: RememberedPasswords },
  where: Workplace,
): void {
  const connections = new SavedConnections(where.environment);
  const saved = entry.replaces === undefined ? undefined : connections.find(entry.replaces);
  const stored = saved && secretsIn(connections.settingsOf(saved));
  const connection = withRemembered({ ...stored, ...settingsOf(entry, where.folder) }, remembered);
  // A logon that is bound to fail could lock the account. An ODBC data source may hold the password itself.
  if (asking(connection).needsPassword && connection.kind !== 'odbc') throw missingPassword(connection.kind);
  const { settings } = configure({ ...where, args: splitWords(entry.flags) });
  const fault = testConnection(connection, { settings });
  if (fault) throw new SqrError(fault);
}
