import type { ConnectionSettings, SavedConnection } from '../../engine/databases/portable';
import type { ConnectionEntry } from '../../main/host/contract/connections';
import { joinWords } from '../../main/host/words';
import { forms, type Form } from './forms';

export const blankEntry: ConnectionEntry = {
  name: '',
  settings: { kind: 'oracle' },
  includeFolders: [],
  flags: '',
  isDefault: false,
  passwordSaved: true,
};

export function entryOf(saved: SavedConnection): ConnectionEntry {
  return { ...saved, settings: { ...saved.settings }, flags: joinWords(saved.flags), replaces: saved.name };
}

/** A user and password that were typed stay, unless the pasted settings bring their own. */
export function filledFrom(entry: ConnectionEntry, pasted: ConnectionSettings): ConnectionEntry {
  const { user = '', password = '' } = entry.settings;
  const isOtherUser = 'user' in pasted && pasted.user !== user && user !== '';
  return { ...entry, settings: isOtherUser ? { ...pasted } : { user, password, ...pasted } };
}

/** Of a tidy entry. PostgreSQL has defaults for everything. */
export function namesNoDatabase({ settings }: ConnectionEntry): boolean {
  const { kind, ...fields } = settings;
  return kind !== 'postgres' && !Object.values(fields).some(Boolean);
}

/** Without what was left empty, or was typed for another kind of database. */
export function tidy(entry: ConnectionEntry, canSavePasswords: boolean): ConnectionEntry {
  const { kind } = entry.settings;
  const form: Form = forms[kind];
  const settings: ConnectionEntry['settings'] = kind === 'oracle' ? { kind, service: '' } : { kind };
  for (const { key, type } of [...form.main, ...form.more].flat()) {
    const typed = entry.settings[key];
    const value = typeof typed === 'string' && type !== 'secret' ? typed.trim() : typed;
    if (value) settings[key] = type === 'port' ? Number(value) : value;
  }
  return {
    ...entry,
    name: entry.name.trim(),
    settings,
    includeFolders: entry.includeFolders.map((folder) => folder.trim()).filter(Boolean),
    passwordSaved: entry.passwordSaved && canSavePasswords && kind !== 'sqlite',
  };
}
