import { signal, type Signal } from '@preact/signals';
import type { SavedConnection } from '../../engine/databases/portable';
import type { ConnectionEntry } from '../../main/host/contract/connections';
import { joinWords } from '../../main/host/words';
import type { Connections } from './connections';
import { blankEntry, entryOf, tidy } from './entries';

/** The connection manager's state, while it is open. */
export class Editing {
  readonly entry: Signal<ConnectionEntry> = signal(blankEntry);
  /** Undefined until it is known. */
  readonly canSavePasswords = signal<boolean | undefined>(undefined);
  /** Good news about an entry, shown until that is changed. */
  readonly news = signal<{ about: ConnectionEntry; text: string } | undefined>(undefined);
  lastSaved: string | undefined;
  private original = blankEntry;
  private readonly storeChecked: Promise<boolean>;

  constructor(readonly connections: Connections) {
    this.edit(connections.saved.value[0]);
    const checked = connections.services.host.call('connections.canSavePasswords');
    this.storeChecked = checked.then((can) => (this.canSavePasswords.value = can));
  }

  /** A new one, if none is given. */
  edit(saved?: SavedConnection): void {
    this.entry.value = this.original = saved ? entryOf(saved) : blankEntry;
  }

  async mayLeave(): Promise<boolean> {
    return (
      this.entry.value === this.original ||
      this.connections.services.dialogs.confirm('Discard your changes to this connection?', 'Discard')
    );
  }

  async test(): Promise<void> {
    const about = this.entry.value;
    this.news.value = undefined;
    await this.connections.services.host.call('connections.test', tidy(about, false));
    this.news.value = { about, text: 'The connection works.' };
  }

  async save(): Promise<void> {
    const { connections } = this;
    const connection = tidy(this.entry.value, await this.storeChecked);
    await connections.services.host.call('connections.save', connection);
    await connections.refresh();
    this.edit(connections.saved.value.find(({ name }) => name === connection.name));
    this.lastSaved = connection.name;
    this.news.value = {
      about: this.entry.value,
      text: `Saved. On the command line: sqr PROGRAM ${joinWords([connection.name])}`,
    };
  }

  async remove(name: string): Promise<void> {
    const { connections } = this;
    const { dialogs } = connections.services;
    if (!(await dialogs.confirm(`Delete ${name}?`, 'Delete', 'The database itself is not touched.'))) return;
    await connections.services.host.call('connections.remove', { name });
    await connections.refresh();
    this.lastSaved = undefined;
    this.edit(connections.saved.value[0]);
  }
}
