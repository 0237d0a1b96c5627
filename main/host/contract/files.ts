import * as z from 'zod/mini';
import { absolutePath, nothing, request } from './request';

const filePick = z.strictObject({
  mode: z.enum(['open', 'folder', 'save']),
  title: z.string(),
  /** Where to start. */
  folder: z.optional(absolutePath),
  /** The name to propose for saving. */
  name: z.optional(z.string()),
  /** Extensions are in lower case, without the dot. */
  filter: z.optional(z.strictObject({ name: z.string(), extensions: z.array(z.string()) })),
});
export type FilePick = z.infer<typeof filePick>;

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
}

export interface Listing {
  readonly folder: string;
  readonly parent: string | undefined;
  /** Folders first, without hidden entries. */
  readonly entries: readonly FolderEntry[];
}

export const filesRequests = {
  'files.list': request(z.strictObject({ folder: absolutePath })).returns<Listing>(),
  /** The roots of Windows' drives. Other systems have none. */
  'files.drives': request(nothing).returns<readonly string[]>(),
  /** What a name that the user typed in a folder stands for. */
  'files.locate': request(z.strictObject({ folder: absolutePath, name: z.string() })).returns<{
    path: string;
    kind: 'file' | 'folder' | 'missing';
  }>(),
  /** A text that is the same for every path to one file, whatever its links and letter case. */
  'files.identify': request(z.strictObject({ path: absolutePath })).returns<string>(),
  /** The system's own dialog, on the desktop. */
  'files.pick': request(filePick).returns<string | undefined>(),
  'files.reveal': request(z.strictObject({ path: absolutePath })).returns(),
};
