export const onMac: boolean = /Mac/.test(globalThis.navigator?.platform ?? '');

const macSigns: Readonly<Record<string, string>> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };

type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function matchesShortcut(event: Keys, shortcut: string, mac: boolean = onMac): boolean {
  const parts = shortcut.replace('Mod', mac ? 'Meta' : 'Ctrl').split('+');
  const key = parts.pop()!;
  const held = { Ctrl: event.ctrlKey, Meta: event.metaKey, Alt: event.altKey, Shift: event.shiftKey };
  if (Object.entries(held).some(([name, down]) => down !== parts.includes(name))) return false;
  // Option on a Mac, and keyboards of other scripts, give another character for a letter's key.
  return /^[ -~]+$/.test(event.key) ? event.key.toLowerCase() === key.toLowerCase() : event.code === `Key${key}`;
}

export function showShortcut(shortcut: string, mac: boolean = onMac): string {
  return mac
    ? shortcut
        .split('+')
        .map((part) => macSigns[part] ?? part)
        .join('')
    : shortcut.replace('Mod', 'Ctrl');
}

/** For `aria-keyshortcuts`. */
export function spellShortcut(shortcut: string): string {
  return shortcut.replace('Mod', onMac ? 'Meta' : 'Control').replace('Ctrl', 'Control');
}
