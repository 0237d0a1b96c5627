import { useSignal } from '@preact/signals';
import { ArrowUp, File, Folder } from 'lucide';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { FilePick, FolderEntry, Listing } from '../../main/host/contract/files';
import type { HostClient } from '../host/client';
import { Button, IconButton } from '../ui/button';
import { Callout, useTask } from '../ui/callout';
import { Dialog } from '../ui/dialog';
import { Checkbox, TextField } from '../ui/fields';
import { ListBox } from '../ui/list-box';
import { extensionOf, folderOf } from '../ui/paths';
import type { Dialogs } from './dialogs';
import { mayWrite, withExtension } from './save-target';
import './file-picker.css';

/** Throws if the file cannot be opened. */
export type FileCheck = (path: string) => Promise<void>;

interface FilePickerProps {
  host: HostClient;
  dialogs: Dialogs;
  pick: FilePick & { folder: string };
  check?: FileCheck;
  close(path?: string): void;
}

const verbs = { open: 'Open', folder: 'Choose', save: 'Save' };

/** Stands in for the system's dialog in a browser, whose own would show the wrong machine's files, and no paths. */
export function FilePicker({ host, dialogs, pick, check, close }: FilePickerProps): VNode {
  const listing = useSignal<Listing>({ folder: pick.folder, parent: undefined, entries: [] });
  const name = useSignal(pick.name ?? '');
  const showAll = useSignal(false);
  const drives = useSignal<readonly string[]>([]);
  const task = useTask();

  async function enter(folder: string): Promise<void> {
    listing.value = await host.call('files.list', { folder });
  }
  /** The last folder may be gone by now. */
  async function enterNearest(folder: string): Promise<void> {
    const { kind } = await host.call('files.locate', { folder, name: '' });
    const parent = folderOf(folder);
    await (kind === 'folder' || parent === folder ? enter(folder) : enterNearest(parent));
  }
  useEffect(() => {
    task.run(() => enterNearest(pick.folder));
    void host.call('files.drives').then((found) => (drives.value = found));
  }, []);

  async function accept(typed: string): Promise<void> {
    const { path, kind } = await host.call('files.locate', { folder: listing.value.folder, name: typed });
    if (kind === 'folder' && pick.mode === 'folder') return close(path);
    if (kind === 'folder') {
      await enter(path);
      name.value = pick.name ?? '';
    } else if (pick.mode === 'save') {
      const target = withExtension(path, pick.filter);
      if (await mayWrite(host, dialogs, target)) close(target);
    } else if (kind === 'file' && pick.mode === 'open') {
      await check?.(path);
      close(path);
    } else throw new Error(`There is no ${pick.mode === 'open' ? 'file' : 'folder'} ${path}`);
  }

  async function activate(entry: FolderEntry): Promise<void> {
    if (!entry.isFolder) return accept(entry.name);
    await enter(entry.path);
    if (pick.mode !== 'save') name.value = '';
  }

  function goToDrive({ value }: HTMLSelectElement): void {
    task.run(() => enter(value));
  }

  function select(entry: FolderEntry): void {
    if (!entry.isFolder || pick.mode !== 'save') name.value = entry.name;
  }

  const { folder, parent, entries } = listing.value;
  const drive = drives.value.find((root) => folder.toUpperCase().startsWith(root)) ?? '';
  const filter = showAll.value ? undefined : pick.filter;
  const shown = entries.filter(
    (entry) =>
      entry.isFolder || (pick.mode !== 'folder' && (filter?.extensions.includes(extensionOf(entry.name)) ?? true)),
  );
  const actions = (
    <>
      {pick.filter && (
        <Checkbox label="Show all files" checked={showAll.value} onChange={(on) => (showAll.value = on)} />
      )}
      <span class="spacer" />
      <Button onClick={() => close()}>Cancel</Button>
      <Button look="primary" type="submit">
        {verbs[pick.mode]}
      </Button>
    </>
  );
  return (
    <Dialog
      title={pick.title}
      size="medium"
      actions={actions}
      onSubmit={() => task.run(() => accept(name.value))}
      onCancel={() => close()}
    >
      <div class="picker">
        <div class="bar">
          <IconButton
            icon={ArrowUp}
            label="Parent folder"
            disabled={!parent}
            onClick={() => task.run(() => enter(parent!))}
          />
          <span class="clipped spacer" title={folder}>
            {folder}
          </span>
          {drives.value.length > 0 && (
            <select class="input" aria-label="Drive" value={drive} onChange={(event) => goToDrive(event.currentTarget)}>
              {drives.value.map((root) => (
                <option value={root}>{root}</option>
              ))}
            </select>
          )}
        </div>
        <ListBox
          key={folder}
          label="Files"
          items={shown}
          describe={(entry) => ({ title: entry.name, icon: entry.isFolder ? Folder : File })}
          onSelect={select}
          onActivate={(entry) => task.run(() => activate(entry))}
        />
      </div>
      <TextField label="Name or path" autofocus value={name.value} onChange={(text) => (name.value = text)} />
      {task.failure.value && <Callout kind="failure" {...task.failure.value} />}
    </Dialog>
  );
}
