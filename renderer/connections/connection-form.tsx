import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { connectionColors, databaseNames, type DatabaseKind } from '../../engine/databases/portable';
import type { ConnectionEntry } from '../../main/host/contract/connections';
import type { Services } from '../services/services';
import { Checkbox, Select, TextField } from '../ui/fields';
import type { Editing } from './editing';
import { forms, type Form } from './forms';
import { PasteField } from './paste-field';
import { SettingField } from './setting-field';

const kinds = (Object.keys(forms) as DatabaseKind[]).map((kind) => [kind, databaseNames[kind]] as const);

/** `stored`: the password store holds this connection's passwords. */
export function ConnectionForm({ editing, stored }: { editing: Editing; stored: boolean }): VNode {
  const { entry } = editing;
  const { services } = editing.connections;
  const canSavePasswords = editing.canSavePasswords.value;
  const { name, settings, includeFolders, flags, isDefault, passwordSaved } = entry.value;
  const change = (changes: Partial<ConnectionEntry>): void => void (entry.value = { ...entry.value, ...changes });
  const set = (key: string, value: string | boolean): void =>
    change({ settings: { ...entry.value.settings, [key]: value } });
  const aliases = useAliases(services, String(settings.configFolder ?? ''));
  const form: Form = forms[settings.kind];
  const rows = (part: Form['main']): VNode[] =>
    part.map((row) => (
      <div class="field-row">
        {row.map((setting) => (
          <SettingField
            key={setting.key}
            {...{ services, setting, aliases, stored }}
            value={settings[setting.key]}
            onChange={(value) => set(setting.key, value)}
          />
        ))}
      </div>
    ));
  return (
    <>
      <PasteField editing={editing} />
      <div class="field-row">
        <TextField label="Name" required autofocus value={name} onChange={(name) => change({ name })} />
        <Select label="Kind" value={settings.kind} options={kinds} onChange={(kind) => set('kind', kind)} />
        <Colors value={entry.value.color} onChange={(color) => change({ color })} />
      </div>
      {rows(form.main)}
      {settings.kind !== 'sqlite' && canSavePasswords && (
        <Checkbox
          label="Keep the password in this computer’s password store"
          checked={passwordSaved}
          onChange={(passwordSaved) => change({ passwordSaved })}
        />
      )}
      {settings.kind !== 'sqlite' && canSavePasswords === false && (
        <p class="muted">This computer has no password store, so the password is kept only until this window closes.</p>
      )}
      <details>
        <summary>More settings</summary>
        <div class="connection-fields">
          {rows(form.more)}
          <div class="field-row">
            <TextField
              label="Include folders"
              hint="Separated by semicolons."
              value={includeFolders.join(';')}
              onChange={(text) => change({ includeFolders: text.split(';') })}
            />
            <TextField
              label="Default flags"
              hint="Such as -ZIF/etc/pssqr.ini"
              value={flags}
              onChange={(flags) => change({ flags })}
            />
          </div>
          <Checkbox
            label="Use it for new programs, and for a command line that gives only user/password"
            checked={isDefault}
            onChange={(isDefault) => change({ isDefault })}
          />
        </div>
      </details>
    </>
  );
}

function useAliases({ host }: Services, folder: string): readonly string[] {
  const aliases = useSignal<readonly string[]>([]);
  useEffect(() => {
    // The folder may be half typed, and the list is only a help.
    const found = host.call('connections.aliases', { folder: folder || undefined }).catch(() => []);
    void found.then((names) => (aliases.value = names));
  }, [folder]);
  return aliases.value;
}

function Colors({
  value,
  onChange,
}: {
  value: ConnectionEntry['color'];
  onChange(color: ConnectionEntry['color']): void;
}): VNode {
  return (
    <fieldset class="field swatches">
      <legend>Colour</legend>
      <div>
        {connectionColors.map((color) => (
          <input
            type="radio"
            name="color"
            data-color={color}
            aria-label={color}
            title={color}
            checked={color === (value ?? 'gray')}
            onChange={() => onChange(color)}
          />
        ))}
      </div>
    </fieldset>
  );
}
