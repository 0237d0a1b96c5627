import type { SavedConnection } from '../../engine/databases/portable';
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
