// What is done with the connection manager's form. It may wait for a database or the password store.
import { configure, connectionMessages, flagsIn, splitWords, SqrError } from '../../../engine/base';
import { checkSettings, SavedConnections, testConnection, type ConnectionSettings } from '../../../engine/databases';
import type { Workplace } from '../child/protocol';
import type { ConnectionEntry } from '../contract/connections';
import { causeOf } from '../failure';

function settingsOf(entry: ConnectionEntry): ConnectionSettings {
  try {
    return checkSettings(entry.settings);
  } catch (error) {
    throw new SqrError(connectionMessages.invalid(causeOf(error)));
  }
}

export function saveEntry(entry: ConnectionEntry, { environment }: Workplace): void {
  const { replaces, ...connection } = entry;
  const flags = splitWords(entry.flags);
  // A flag that does not exist is refused now, rather than at every run.
  flagsIn(flags);
  new SavedConnections(environment).save({ ...connection, settings: settingsOf(entry), flags }, { replaces });
}

export function testEntry(entry: ConnectionEntry, where: Workplace): void {
  const connections = new SavedConnections(where.environment);
  const saved = entry.replaces === undefined ? undefined : connections.find(entry.replaces);
  const { password, walletPassword } = (saved ? connections.settingsOf(saved) : {}) as Record<
    string,
    string | undefined
  >;
  const secrets = entry.settings.kind === 'sqlite' ? {} : { password, walletPassword };
  const { settings } = configure({ ...where, args: splitWords(entry.flags) });
  const fault = testConnection({ ...secrets, ...settingsOf(entry) }, { settings });
  if (fault) throw new SqrError(fault);
}
