import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedFileError, editorMessages, StoredFile, type Message, type StoredFormat } from '../../../engine/base';
import { draft, type Draft } from '../contract/documents';
import { describeFailure } from '../failure';

const format: StoredFormat<{ draft?: Draft }> = {
  version: 1,
  empty: {},
  parse(stored) {
    const checked = draft.safeParse(stored.draft);
    if (!checked.success) throw new Error('it holds no draft.');
    return { draft: checked.data };
  },
};

/** Unsaved edits, one file for each document, so that damage to one costs no other. */
export class DraftStore {
  private readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, 'drafts');
  }

  keep(draft: Draft): void {
    new StoredFile(this.fileFor(draft.path), format).update(() => ({ draft }));
  }

  drop(path: string): void {
    rmSync(this.fileFor(path), { force: true });
  }

  all(): { drafts: Draft[]; faults: Message[] } {
    const drafts: Draft[] = [];
    const faults: Message[] = [];
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    for (const name of names.filter((one) => one.endsWith('.json'))) {
      const file = new StoredFile(join(this.folder, name), format);
      try {
        const { draft } = file.read();
        if (draft) drafts.push(draft);
      } catch (error) {
        const damaged = error instanceof DamagedFileError;
        faults.push(damaged ? editorMessages.damagedDraft(file.setAside()) : describeFailure(error));
      }
    }
    return { drafts: drafts.sort((a, b) => a.path.localeCompare(b.path)), faults };
  }

  private fileFor(path: string): string {
    return join(this.folder, `${createHash('sha256').update(path).digest('hex').slice(0, 24)}.json`);
  }
}
