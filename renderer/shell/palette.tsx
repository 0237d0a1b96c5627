import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { commandsOf, type Command, type CommandMenu } from '../services/commands';
import { showShortcut } from '../services/shortcuts';
import { Dialog } from '../ui/dialog';
import { movedIndex } from '../ui/keys';
import { Option } from '../ui/list-box';
import './palette.css';

/** The commands that can run and have every typed word in their name, those that begin so first. */
export function searchCommands(menus: readonly CommandMenu[], query: string): ReturnType<typeof commandsOf> {
  const wanted = query.toLowerCase().trim();
  const rank = ({ title }: Command): number => (title.toLowerCase().startsWith(wanted) ? 0 : 1);
  return commandsOf(menus)
    .filter(({ command }) => command.enabled !== false)
    .filter(({ menu, command }) =>
      wanted.split(/\s+/).every((word) => `${menu} ${command.title}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a.command) - rank(b.command));
}

export function Palette({ menus, close }: { menus: readonly CommandMenu[]; close(command?: Command): void }): VNode {
  const id = useId();
  const query = useSignal('');
  const index = useSignal(0);
  const found = searchCommands(menus, query.value);

  function onKeyDown(event: KeyboardEvent): void {
    const next = event.key.startsWith('Arrow') ? movedIndex(event.key, index.value, found.length, 'column') : undefined;
    if (next === undefined) return;
    event.preventDefault();
    index.value = next;
  }
  const choose = (): void => close(searchCommands(menus, query.value)[index.value]?.command);
  return (
    <Dialog title="Commands" size="medium" class="palette" onSubmit={choose} onCancel={() => close()}>
      <input
        role="combobox"
        autofocus
        autocomplete="off"
        placeholder="Type a command"
        aria-label="Command"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={found.length > 0 ? `${id}-${index.value}` : undefined}
        onKeyDown={onKeyDown}
        onInput={(event) => ((query.value = event.currentTarget.value), (index.value = 0))}
      />
      <div id={id} class="list-box" role="listbox" aria-label="Commands" hidden={found.length === 0}>
        {found.map(({ menu, command }, at) => {
          const before = <span class="muted palette-menu">{menu}</span>;
          const after = command.shortcut && <kbd>{showShortcut(command.shortcut)}</kbd>;
          const row = { title: command.title, before, after };
          return <Option id={`${id}-${at}`} row={row} selected={at === index.value} onClick={() => close(command)} />;
        })}
      </div>
      {found.length === 0 && <p class="muted">No command has that name.</p>}
    </Dialog>
  );
}
