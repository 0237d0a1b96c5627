import type { Environment } from '../../engine/base';
import type { PasswordMemory } from './connections/password-memory';
import type { EventName, Events } from './contract';
import type { ContextMenu, Menu, Opening, Preferences } from './contract/app';
import type { FilePick } from './contract/files';
import type { Programs } from './programs';
import type { SettingsStore } from './settings';

/** What only a desktop shell can do. */
export interface Desktop {
  pickFile(pick: FilePick): Promise<string | undefined>;
  reveal(path: string): void;
  /** In the system's browser or mail program. The address has been found safe. */
  openLink(address: string): Promise<void>;
  setMenus(menus: readonly Menu[]): void;
  showContextMenu(menu: ContextMenu): void;
  pageIsReady(): void;
  setTheme(theme: Preferences['theme']): void;
  noteRecent(file: string): void;
  close(): void;
}

/** How a window came to be opened. */
export interface Launch {
  readonly environment: Environment;
  readonly folder: string;
  readonly openings: readonly Opening[];
  /** Missing in a browser. */
  readonly desktop?: Desktop;
}

/** What the services of one open window share. */
export interface Session extends Launch {
  /** The user's data folder. */
  readonly home: string;
  readonly settings: SettingsStore;
  readonly programs: Programs;
  readonly passwords: PasswordMemory;
  emit<Name extends EventName>(name: Name, data: Events[Name]): void;
  /** Answers with the way to withdraw it. */
  onClose(release: () => void | Promise<void>): () => void;
}
