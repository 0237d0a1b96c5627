import { FolderOpen } from 'lucide';
import type { VNode } from 'preact';
import type { Services } from '../services/services';
import { IconButton } from '../ui/button';
import { Checkbox, Select, TextField } from '../ui/fields';
import type { Setting } from './forms';

interface SettingFieldProps {
  services: Services;
  setting: Setting;
  value: string | number | boolean | undefined;
  aliases: readonly string[];
  /** The password store holds this connection's passwords. */
  stored: boolean;
  onChange(value: string | boolean): void;
}

export function SettingField({ services, setting, value, aliases, stored, onChange }: SettingFieldProps): VNode {
  const { key, type, ...shown } = setting;
  const text = String(value ?? '');
  if (type === 'switch') return <Checkbox label={setting.label} checked={value === true} onChange={onChange} />;
  if (typeof type === 'object') {
    const options = [['', 'Default'] as const, ...type.map((option) => [option, option] as const)];
    return <Select label={setting.label} value={text} options={options} onChange={onChange} />;
  }
  async function browse(): Promise<void> {
    const path = await services.pickFile({ mode: type === 'file' ? 'open' : 'folder', title: setting.label });
    if (path !== undefined) onChange(path);
  }
  const isPath = type === 'file' || type === 'folder';
  return (
    <TextField
      {...shown}
      {...(type === 'secret' && { secret: true, placeholder: stored ? 'Saved' : undefined })}
      pattern={type === 'port' ? '[0-9]{1,5}' : undefined}
      suggestions={type === 'alias' ? aliases : undefined}
      beside={
        isPath && <IconButton icon={FolderOpen} label="Browse" onClick={() => services.notices.attempt(browse())} />
      }
      value={text}
      onChange={onChange}
    />
  );
}
