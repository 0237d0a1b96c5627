import { commandLineMessages } from './command-line';
import type { Diagnostic } from './diagnostic';

/** Counts a run's warnings, so that one which arises for each of a million rows is told once. */
export class WarningTally {
  private readonly entries = new Map<string, { readonly first: Diagnostic; count: number }>();

  readonly add = (warning: Diagnostic): void => {
    const { code, place, text } = warning;
    const key = place ? `${code} ${place.line}:${place.column} ${place.file}` : text;
    const entry = this.entries.get(key);
    if (entry) entry.count++;
    else this.entries.set(key, { first: warning, count: 1 });
  };

  /** The first of each place, with its count. */
  take(): Diagnostic[] {
    const entries = [...this.entries.values()];
    this.entries.clear();
    return entries.map(({ first, count }) =>
      count > 1 ? { ...first, ...commandLineMessages.repeated(first, count) } : first,
    );
  }
}
