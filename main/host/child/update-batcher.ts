import type { Progress, Report } from '../../../engine';
import type { LogEntry } from '../contract/runs';
import type { NewDraftPages, UpdateBatch } from './protocol';

const GATHER_MILLISECONDS = 60;
/** With this much log unsent, the program waits for the window. */
export const MAX_UNSENT_CHARACTERS = 256 * 1024;

/** Gathers a run's log, progress and pages into a few messages a second. The pages are on disk; only their places are sent. */
export class UpdateBatcher {
  private entries: LogEntry[] = [];
  private unsentCharacters = 0;
  private progress: Progress = { rows: 0, pages: 0 };
  private readonly grown = new Map<number, NewDraftPages>();
  private waiting: (() => void)[] = [];
  private changed = false;
  private windowIsReady = true;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (update: UpdateBatch) => void) {}

  log(entry: LogEntry): Promise<void> | undefined {
    this.entries.push(entry);
    this.unsentCharacters += (typeof entry === 'string' ? entry : entry.text).length;
    this.noteChange();
    if (this.unsentCharacters < MAX_UNSENT_CHARACTERS) return undefined;
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  addPage({ file, offset }: { file: string; offset: number }, report: Report): void {
    const growth = this.grown.get(report.id) ?? { ...report, file, offsets: [] };
    this.grown.set(report.id, growth);
    growth.offsets.push(offset);
    this.noteChange();
  }

  advance(progress: Progress): void {
    this.progress = progress;
    this.noteChange();
  }

  /** The window has taken in the last message. */
  ready(): void {
    this.windowIsReady = true;
    if (this.changed) this.noteChange();
  }

  /** Sends at once, so that what the program said stands before what it asks. */
  flush(): void {
    if (!this.changed) return;
    this.windowIsReady = false;
    this.send(this.take());
  }

  take(): UpdateBatch {
    const update = { log: this.entries, progress: this.progress, drafts: [...this.grown.values()] };
    clearTimeout(this.timer);
    this.timer = undefined;
    this.changed = false;
    this.entries = [];
    this.unsentCharacters = 0;
    this.grown.clear();
    this.waiting.splice(0).forEach((resume) => resume());
    return update;
  }

  private noteChange(): void {
    this.changed = true;
    if (this.windowIsReady) this.timer ??= setTimeout(() => this.flush(), GATHER_MILLISECONDS);
  }
}
