import { computed, effect } from '@preact/signals';
import type { Desk, Opening } from '../../main/host/contract/app';
import { extensionOf, folderOf, joinPath } from '../ui/paths';
import type { Workspace } from './workspace';

const needsEditor = ({ action, file }: Opening): boolean => action !== 'view' && extensionOf(file) !== 'sqt';

/** Keeps the tabs, the folder and the breakpoints with the host, and brings them back after a reload or a restart. */
export class DeskKeeper {
  /** Comes when the host knows the desk as it is. */
  sent: Promise<void> = Promise.resolve();
  private isWaiting = false;
  private stopWatching: (() => void) | undefined;

  constructor(private readonly workspace: Workspace) {}

  /** `openings` are about to be opened. A window that was started only to show a report gets no tabs. */
  async restore(openings: readonly Opening[]): Promise<void> {
    const { workspace } = this;
    const { startup, notices } = workspace.services;
    const { desk } = startup;
    const showsEditor = openings.length === 0 || openings.some(needsEditor);
    if (showsEditor) await this.reopen(desk, openings.find(needsEditor));
    await workspace.recover().catch((error: unknown) => notices.fail(error));
    const active = desk.active === undefined ? undefined : workspace.find(desk.active);
    workspace.active.value = active ?? workspace.active.value ?? workspace.documents.value[0];
    workspace.breakpoints.all.value = desk.breakpoints;
    await Promise.all(workspace.breakpoints.files.map((file) => workspace.files.learn(file)));
    for (const document of workspace.documents.value) workspace.adoptBreakpoints(document);
    this.watch(showsEditor);
  }

  /** The window is about to close its tabs, which are to come back all the same. */
  async end(): Promise<void> {
    if (this.workspace.documents.value.length > 0) this.send();
    this.stopWatching?.();
    await this.sent;
  }

  private async reopen({ tabs, folder }: Desk, opening: Opening | undefined): Promise<void> {
    const { workspace } = this;
    // A file that has gone gets no tab, and one that was never saved comes back as a draft.
    for (const path of tabs) await workspace.load(path).catch(() => undefined);
    if (workspace.documents.value.length === 0 || folder === undefined) return;
    const { kind } = await workspace.services.host.call('files.locate', { folder, name: '.' });
    if (opening && !opening.file.startsWith(joinPath(folder, ''))) workspace.openFolder(folderOf(opening.file));
    else if (kind === 'folder') workspace.openFolder(folder);
  }

  private watch(sendsAtOnce: boolean): void {
    // Typing on a breakpoint's line is not worth a write for each key.
    const layout = computed(() => JSON.stringify(this.desk(), (key, value) => (key === 'text' ? undefined : value)));
    let known = sendsAtOnce ? undefined : layout.peek();
    this.stopWatching = effect(() => {
      if (layout.value !== known) this.send();
      known = layout.value;
    });
  }

  private desk(): Desk {
    const { documents, active, folder, breakpoints } = this.workspace;
    return {
      tabs: documents.value.map(({ path }) => path.value),
      active: active.value?.path.value,
      folder: folder.value,
      breakpoints: breakpoints.all.value,
    };
  }

  /** One at a time: changes made meanwhile lead to one more, not to a queue. */
  private send(): void {
    if (this.isWaiting) return;
    this.isWaiting = true;
    const sendLatest = (): Promise<void> => {
      this.isWaiting = false;
      return this.workspace.services.host.call('app.keepDesk', this.desk());
    };
    // The host warns of settings that it cannot write, and the window says when the host is gone.
    this.sent = this.sent.then(sendLatest).catch(() => undefined);
  }
}
