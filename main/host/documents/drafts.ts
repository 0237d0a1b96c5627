import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import {
  DamagedFileError,
  editorMessages,
  ignoringFaults,
  StoredFile,
  type Message,
  type StoredFormat,
} from '../../../engine/base';
import { draft, type Draft } from '../contract/documents';
import { describeFailure } from '../failure';
import { draftOwner, isAlive, thisProcess, TOUCH_MILLISECONDS, type DraftOwner } from './draft-owner';

/** A draft with no owner is for the next window to take. */
const format: StoredFormat<{ draft?: Draft; owner?: DraftOwner }> = {
  version: 1,
  empty: {},
  parse(stored) {
    const checked = draft.safeParse(stored.draft);
    if (!checked.success) throw new Error('it holds no draft.');
    return { draft: checked.data, owner: draftOwner.safeParse(stored.owner).data };
  },
};

/** One window's unsaved edits, in a file for each document, so that damage to one costs no other. */
export class DraftStore {
  private readonly folder: string;
  private readonly windowId = randomUUID();
  private readonly own = new Set<string>();
  private readonly timer = setInterval(() => this.touch(), TOUCH_MILLISECONDS).unref();

  constructor(home: string) {
    this.folder = join(home, 'drafts');
  }

  keep(draft: Draft): void {
    const file = this.fileFor(draft.path);
    new StoredFile(file, format).update(() => ({ draft, owner: thisProcess() }));
    this.own.add(file);
  }

  drop(path: string): void {
    rmSync(this.fileFor(path), { force: true });
    this.own.delete(this.fileFor(path));
  }

  /** This window's drafts, once it has taken over those that no window has open. */
  recover(): { drafts: Draft[]; faults: Message[] } {
    const drafts: Draft[] = [];
    const faults: Message[] = [];
    for (const { path, touched } of this.newestFirst()) {
      const file = new StoredFile(path, format);
      try {
        const { draft, owner } = file.read();
        if (!draft) continue;
        if (this.own.has(path) || (!isAlive(owner, touched) && this.takeOver(path, draft))) drafts.push(draft);
      } catch (error) {
        const damaged = error instanceof DamagedFileError;
        faults.push(damaged ? editorMessages.damagedDraft(file.setAside()) : describeFailure(error));
      }
    }
    return { drafts: drafts.sort((a, b) => a.path.localeCompare(b.path)), faults };
  }

  /** The window has gone. What it leaves unsaved is for the next one. */
  release(): void {
    clearInterval(this.timer);
    for (const file of this.own) if (existsSync(file)) new StoredFile(file, format).update(({ draft }) => ({ draft }));
    this.own.clear();
  }

  /** A second draft of one document waits for another window. Of two windows that try at once, one can rename it. */
  private takeOver(file: string, draft: Draft): boolean {
    const mine = this.fileFor(draft.path);
    if (this.own.has(mine)) return false;
    try {
      renameSync(file, mine);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false;
      throw error;
    }
    this.keep(draft);
    return true;
  }

  private newestFirst(): { path: string; touched: number }[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const paths = names.filter((name) => name.endsWith('.json')).map((name) => join(this.folder, name));
    const files = paths.map((path) => ({ path, touched: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
    return files.sort((a, b) => b.touched - a.touched);
  }

  private touch(): void {
    const now = new Date();
    for (const file of this.own) ignoringFaults(() => utimesSync(file, now, now));
  }

  private fileFor(path: string): string {
    return join(this.folder, `${createHash('sha256').update(path).digest('hex').slice(0, 24)}-${this.windowId}.json`);
  }
}
