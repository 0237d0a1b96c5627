import { matchesShortcut } from './shortcuts';

/** One thing that the user can do: from a menu, a button, the palette or the keyboard. */
export interface Command {
  readonly title: string;
  /** As in `Mod+Shift+S`. Mod is Command on a Mac, and Control elsewhere. */
  readonly shortcut?: string;
  /** The editor or the viewer takes the keys itself, while it has the focus. */
  readonly localKeys?: boolean;
  /** The pane whose right-click menu offers it. */
  readonly pane?: 'editor' | 'report';
  /** It also works while a dialog is open. */
  readonly inDialogs?: boolean;
  /** True when missing. */
  readonly enabled?: boolean;
  readonly checked?: boolean;
  run(): unknown;
}

/** Menus are made afresh from the window's signals, so they are never out of date. */
export interface CommandMenu {
  readonly title: string;
  readonly groups: readonly (readonly Command[])[];
}

/** A failure reaches the user as an unhandled rejection, which the window turns into a notice. */
export function perform(command: Command | undefined): void {
  if (command && command.enabled !== false) void (async () => command.run())();
}

export function commandsOf(menus: readonly CommandMenu[]): { menu: string; command: Command }[] {
  return menus.flatMap(({ title, groups }) => groups.flat().map((command) => ({ menu: title, command })));
}

/** Keys that belong to a command are kept from the browser even when it cannot run: F5 must never reload the page. */
export function handleKey(event: KeyboardEvent, menus: readonly CommandMenu[], blocked: boolean): void {
  if (event.defaultPrevented) return;
  const matching = commandsOf(menus)
    .map(({ command }) => command)
    .filter(({ shortcut, localKeys }) => shortcut && !localKeys && matchesShortcut(event, shortcut));
  if (matching.length === 0) return;
  event.preventDefault();
  if (!blocked) perform(matching.find(({ enabled }) => enabled !== false));
}
