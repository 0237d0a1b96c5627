import type { Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { applicationMessages, fileKey, SqrError } from '../../engine/base';
import type { filesRequests, FolderEntry, Listing } from './contract/files';
import type { Handlers } from './contract/request';
import { listDrives } from './drives';
import { causeOf } from './failure';
import type { Desktop, Session } from './session';

export function filesService(session: Session): Handlers<typeof filesRequests> {
  const desktop = (): Desktop => {
    if (!session.desktop) throw new SqrError(applicationMessages.desktopOnly());
    return session.desktop;
  };
  return {
    'files.list': ({ folder }) => listFolder(resolve(folder)),
    'files.drives': () => (process.platform === 'win32' ? listDrives() : []),
    'files.locate': async ({ folder, name }) => {
      const path = resolve(folder, name.replace(/^~(?=$|[\\/])/, homedir));
      const found = await statIfThere(path);
      return { path, kind: !found ? 'missing' : found.isDirectory() ? 'folder' : 'file' };
    },
    'files.identify': ({ path }) => fileKey(path),
    'files.pick': (pick) => desktop().pickFile(pick),
    'files.reveal': ({ path }) => desktop().reveal(path),
  };
}

function statIfThere(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

async function listFolder(folder: string): Promise<Listing> {
  const found = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw new SqrError(applicationMessages.cannotList(folder, causeOf(error)));
  });
  const entries = await Promise.all(
    found
      .filter(({ name }) => !name.startsWith('.'))
      .map(async (entry): Promise<FolderEntry> => {
        const path = join(folder, entry.name);
        const target = entry.isSymbolicLink() ? await statIfThere(path) : entry;
        return { name: entry.name, path, isFolder: target?.isDirectory() ?? false };
      }),
  );
  const names = new Intl.Collator(undefined, { numeric: true });
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || names.compare(a.name, b.name));
  const parent = dirname(folder);
  return { folder, parent: parent === folder ? undefined : parent, entries };
}
