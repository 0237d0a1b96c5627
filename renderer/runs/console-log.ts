import { signal } from '@preact/signals';
import { isError, type Diagnostic } from '../../engine/base/portable';
import type { LogEntry } from '../../main/host/contract/runs';

/** The console keeps the end of a long log. The flag -O writes all of it to a file. */
export const MAX_CONSOLE_CHARACTERS = 500_000;
export const MAX_CONSOLE_ENTRIES = 1000;
/** Text is kept in pieces, so that adding to it lays out only the last. */
const PIECE_CHARACTERS = 8000;

export type ConsoleEntry = { readonly key: number } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'diagnostic'; readonly diagnostic: Diagnostic }
  | { readonly kind: 'note'; readonly note: string }
  | { readonly kind: 'file'; readonly path: string }
);

export class ConsoleLog {
  readonly entries = signal<readonly ConsoleEntry[]>([]);
  readonly shortened = signal(false);
  private added = 0;

  clear(): void {
    this.entries.value = [];
    this.shortened.value = false;
  }

  add(log: readonly LogEntry[], files: readonly string[] = []): void {
    if (log.length + files.length === 0) return;
    const entries = [...this.entries.value];
    for (const entry of log) {
      if (typeof entry === 'string') this.addText(entries, entry);
      else entries.push({ key: this.added++, kind: 'diagnostic', diagnostic: entry });
    }
    for (const path of files) entries.push({ key: this.added++, kind: 'file', path });
    this.entries.value = this.shorten(entries);
  }

  /** The window's own remark. */
  note(note: string): void {
    this.entries.value = [...this.entries.value, { key: this.added++, kind: 'note', note }];
  }

  errors(): Diagnostic[] {
    return this.entries.value
      .flatMap((entry) => (entry.kind === 'diagnostic' ? [entry.diagnostic] : []))
      .filter(isError);
  }

  /** What the program said last, which is often what its question is about. */
  lastLines(count: number): string {
    const last = this.entries.value.at(-1);
    return last?.kind === 'text' ? last.text.trimEnd().split('\n').slice(-count).join('\n') : '';
  }

  private addText(entries: ConsoleEntry[], text: string): void {
    const last = entries.at(-1);
    const continues = last?.kind === 'text' && (last.text.length < PIECE_CHARACTERS || !last.text.endsWith('\n'));
    if (!continues) return void entries.push({ key: this.added++, kind: 'text', text });
    entries[entries.length - 1] = { ...last, text: last.text + text };
  }

  private shorten(entries: ConsoleEntry[]): ConsoleEntry[] {
    const kept: ConsoleEntry[] = [];
    let room = MAX_CONSOLE_CHARACTERS;
    for (const entry of entries.slice(-MAX_CONSOLE_ENTRIES).reverse()) {
      if (room <= 0) break;
      kept.push(
        entry.kind === 'text' && entry.text.length > room ? { ...entry, text: entry.text.slice(-room) } : entry,
      );
      if (entry.kind === 'text') room -= entry.text.length;
    }
    if (room < 0 || kept.length < entries.length) this.shortened.value = true;
    return kept.reverse();
  }
}
