import type { VNode } from 'preact';
import { Button, IconButton, type ButtonLook } from '../ui/button';
import type { IconNode } from '../ui/icon';
import { perform, type Command } from './commands';
import { showShortcut, spellShortcut } from './shortcuts';

interface CommandButtonProps {
  command: Command;
  icon: IconNode;
  /** In place of the command's title. */
  label?: string;
  look?: ButtonLook | 'icon';
  class?: string;
}

export function CommandButton({
  command,
  icon,
  label = command.title,
  look = 'quiet',
  ...rest
}: CommandButtonProps): VNode {
  const { shortcut, enabled, checked } = command;
  const common = {
    icon,
    // Not `disabled`, which would drop the keyboard's focus as soon as Run is pressed.
    'aria-disabled': enabled === false,
    title: shortcut ? `${label} (${showShortcut(shortcut)})` : label,
    'aria-keyshortcuts': shortcut && spellShortcut(shortcut),
    onClick: () => perform(command),
    ...rest,
  };
  if (look === 'icon') return <IconButton label={label} pressed={checked} {...common} />;
  return (
    <Button look={look} {...common}>
      {label}
    </Button>
  );
}
