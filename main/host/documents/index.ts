import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { settingsOf, sourceEncoding } from '../../../engine/language';
import type { documentsRequests } from '../contract/documents';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';
import { readDocument, saveDocument, stampOf } from './document-file';
import { DraftStore } from './drafts';
import { newFileFormat } from './text-format';

export function documentsService({
  home,
  environment,
  programs,
  onClose,
}: Session): Handlers<typeof documentsRequests> {
  const drafts = new DraftStore(home);
  onClose(() => drafts.release());
  const declaredEncoding = (path: string): string | undefined =>
    sourceEncoding(settingsOf(programs.invocation(path), environment).settings);
  return {
    'documents.read': ({ path }) => readDocument(path, declaredEncoding(path)),
    'documents.save': ({ from, ...request }) =>
      programs.save(request.path, from, () => saveDocument(request, declaredEncoding(request.path))),
    'documents.stamps': (paths) => paths.map(stampOf),
    'documents.blank': () => {
      const folder = join(home, 'untitled');
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      return { folder, format: newFileFormat };
    },
    'documents.keepDraft': (draft) => drafts.keep(draft),
    'documents.dropDraft': ({ path }) => drafts.drop(path),
    'documents.drafts': () => drafts.recover(),
  };
}
