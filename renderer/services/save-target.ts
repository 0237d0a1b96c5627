import type { FilePick } from '../../main/host/contract/files';
import type { HostClient } from '../host/client';
import { baseName, extensionOf, folderOf } from '../ui/paths';
import type { Dialogs } from './dialogs';

/** A name with no extension gets the filter's first. */
export function withExtension(path: string, filter: FilePick['filter']): string {
  const extension = filter?.extensions[0];
  if (!extension || extensionOf(path)) return path;
  return `${path.replace(/\.$/, '')}.${extension}`;
}

/** Whether to write a file at this path. It asks if one is there, and throws if none can be. */
export async function mayWrite(host: HostClient, dialogs: Dialogs, path: string): Promise<boolean> {
  const folder = folderOf(path);
  const kindOf = async (name: string): Promise<string> => (await host.call('files.locate', { folder, name })).kind;
  if ((await kindOf(folder)) !== 'folder') throw new Error(`There is no folder ${folder}`);
  const kind = await kindOf(path);
  if (kind === 'folder') throw new Error(`${path} is a folder. Choose another name.`);
  if (kind === 'missing') return true;
  return dialogs.confirm(`Replace ${baseName(path)}?`, 'Replace', 'A file of that name is already there.');
}

/** The system's dialog has asked only about the name as it was typed, so a longer name needs a question of ours. */
export async function pickOnDesktop(host: HostClient, dialogs: Dialogs, pick: FilePick): Promise<string | undefined> {
  const typed = await host.call('files.pick', pick);
  if (typed === undefined || pick.mode !== 'save') return typed;
  const path = withExtension(typed, pick.filter);
  if (path === typed || (await mayWrite(host, dialogs, path))) return path;
  return pickOnDesktop(host, dialogs, { ...pick, folder: folderOf(path), name: baseName(path) });
}
