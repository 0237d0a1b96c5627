// What is done with the connection manager's form. It may wait for a database or the password store.
import { SavedConnections, testConnection, type ConnectionSettings } from '../../../engine/databases';
import { checkSettings } from '../../../engine/databases/connections/validation';
import { connectionMessages } from '../../../engine/base/messages/databases';
import { SqrError } from '../../../engine/base/messages/diagnostic';
import { configure, splitWords } from '../../../engine/base/settings';
import { flagsIn } from '../../../engine/base/settings/words';
import type { Surroundings } from '../child/protocol';
import type { ConnectionDraft } from '../contract/connections';
import { causeOf } from '../failure';

function settingsOf(draft: ConnectionDraft): ConnectionSettings {
  try {
    return checkSettings(draft.settings);
  } catch (error) {
    throw new SqrError(connectionMessages.invalid(causeOf(error)));
  }
}

export function saveDraft(draft: ConnectionDraft, { environment }: Surroundings): void {
  const { replaces, ...connection } = draft;
  const flags = splitWords(draft.flags);
  // A flag that does not exist is refused now, rather than at every run.
  flagsIn(flags);
  new SavedConnections(environment).save({ ...connection, settings: settingsOf(draft), flags }, { replaces });
}

export function testDraft(draft: ConnectionDraft, where: Surroundings): void {
  const connections = new SavedConnections(where.environment);
  const saved = draft.replaces === undefined ? undefined : connections.find(draft.replaces);
  const { password, walletPassword } = (saved ? connections.settingsOf(saved) : {}) as Record<
    string,
    string | undefined
  >;
  const secrets = draft.settings.kind === 'sqlite' ? {} : { password, walletPassword };
  const { settings } = configure({ ...where, args: splitWords(draft.flags) });
  const fault = testConnection({ ...secrets, ...settingsOf(draft) }, { settings });
  if (fault) throw new SqrError(fault);
}
