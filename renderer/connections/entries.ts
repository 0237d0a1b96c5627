import type { ConnectionSettings, SavedConnection } from '../../engine/databases/connection-settings';
import type { ConnectionDraft } from '../../main/host/contract/connections';
import { joinWords } from '../../main/host/words';
import { forms, type Form } from './forms';

export const blankDraft: ConnectionDraft = {
  name: '',
  settings: { kind: 'oracle' },
  includeFolders: [],
  flags: '',
  isDefault: false,
  passwordSaved: true,
};

export function asDraftSettings(settings: ConnectionSettings): ConnectionDraft['settings'] {
  return { ...settings };
}

export function draftOf(saved: SavedConnection): ConnectionDraft {
  return { ...saved, settings: asDraftSettings(saved.settings), flags: joinWords(saved.flags), replaces: saved.name };
}

/** Without what was left empty, or was typed for another kind of database. */
export function tidy(draft: ConnectionDraft, canSavePasswords: boolean): ConnectionDraft {
  const { kind } = draft.settings;
  const form: Form = forms[kind];
  const settings: ConnectionDraft['settings'] = kind === 'oracle' ? { kind, service: '' } : { kind };
  for (const { key, type } of [...form.main, ...form.more].flat()) {
    const typed = draft.settings[key];
    const value = typeof typed === 'string' && type !== 'secret' ? typed.trim() : typed;
    if (value) settings[key] = type === 'port' ? Number(value) : value;
  }
  return {
    ...draft,
    name: draft.name.trim(),
    settings,
    includeFolders: draft.includeFolders.map((folder) => folder.trim()).filter(Boolean),
    passwordSaved: draft.passwordSaved && canSavePasswords && kind !== 'sqlite',
  };
}
