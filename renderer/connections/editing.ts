import { signal, type Signal } from '@preact/signals';
import { connectionMessages } from '../../engine/base/portable';
import type { SavedConnection } from '../../engine/databases/portable';
import type { ConnectionEntry } from '../../main/host/contract/connections';
import { joinWords } from '../../main/host/words';
import { HostError } from '../host/client';
import { explain, type Explanation } from '../ui/callout';
import type { Connections } from './connections';
import { blankEntry, entryOf, filledFrom, namesNoDatabase, tidy } from './entries';

/** The connection manager's state, while it is open. */
export class Editing {
  readonly entry: Signal<ConnectionEntry> = signal(blankEntry);
  /** Undefined until it is known. */
  readonly canSavePasswords = signal<boolean | undefined>(undefined);
  /** Good news about an entry, shown until that is changed. */
  readonly news = signal<{ about: ConnectionEntry; text: string } | undefined>(undefined);
  /** The text in the field at the top, until it has filled the form. */
  readonly pasted = signal('');
  readonly pasteFault = signal<Explanation | undefined>(undefined);
  lastSaved: string | undefined;
  private original = blankEntry;
  private saving: Promise<void> | undefined;
  private readonly storeChecked: Promise<boolean>;

  constructor(readonly connections: Connections) {
    this.edit(connections.saved.value[0]);
    const checked = connections.services.host.call('connections.canSavePasswords');
    this.storeChecked = checked.then((can) => (this.canSavePasswords.value = can));
  }

  /** A new one, if none is given. */
  edit(saved?: SavedConnection): void {
    this.entry.value = this.original = saved ? entryOf(saved) : { ...blankEntry };
    this.setPasted('');
  }

  setPasted(text: string): void {
    this.pasted.value = text;
    this.pasteFault.value = undefined;
  }

  /** Moves what was pasted into the form. False if it is no connection: then it stays where it is. */
  async fill(): Promise<boolean> {
    const text = this.pasted.value;
    if (!text.trim()) return true;
    try {
      const settings = await this.connections.services.host.call('connections.parse', { text });
      // Meanwhile it has filled the form already, or the user has gone on.
      if (this.pasted.value !== text) return this.fill();
      this.entry.value = filledFrom(this.entry.value, settings);
      // It may hold a password.
      this.setPasted('');
      return true;
    } catch (error) {
      if (this.pasted.value === text) this.pasteFault.value = explain(error);
      return false;
    }
  }

  async mayLeave(): Promise<boolean> {
    return (
      (this.entry.value === this.original && !this.pasted.value.trim()) ||
      this.connections.services.dialogs.confirm('Discard your changes to this connection?', 'Discard')
    );
  }

  /** Its result, good or bad, is dropped if the form has changed meanwhile. */
  async test(): Promise<void> {
    this.news.value = undefined;
    if (!(await this.fill())) return;
    const about = this.entry.value;
    try {
      await this.connections.services.host.call('connections.test', tidy(about, false));
      this.news.value = { about, text: 'The connection works.' };
    } catch (error) {
      if (about === this.entry.value) throw error;
    }
  }

  /** A second call while it saves is the same save. */
  save(): Promise<void> {
    this.saving ??= this.write().finally(() => (this.saving = undefined));
    return this.saving;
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

  private async write(): Promise<void> {
    const { connections } = this;
    if (!(await this.fill())) return;
    const { original } = this;
    const typed = this.entry.value;
    const connection = tidy(typed, await this.storeChecked);
    if (connection.replaces === undefined && namesNoDatabase(connection))
      throw new HostError(connectionMessages.nothingFilledIn());
    await connections.services.host.call('connections.save', connection);
    await connections.refresh();
    this.lastSaved = connection.name;
    if (this.entry.value === typed) {
      this.edit(connections.saved.value.find(({ name }) => name === connection.name));
      const text = `Saved. On the command line: sqr PROGRAM ${joinWords([connection.name])}`;
      this.news.value = { about: this.entry.value, text };
    } else if (this.original === original) {
      // What was typed meanwhile is a change to the saved connection.
      this.entry.value = { ...this.entry.value, replaces: connection.name };
    }
  }
}
