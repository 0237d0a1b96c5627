import { renameSync, rmSync } from 'node:fs';
import { statsOf } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';

/** The temporary files of the engine's thread, which it cannot clear away if it is killed. */
export class Leftovers {
  private readonly files = new Map<string, string | undefined>();

  note(path: string, keepAs?: string): void {
    this.files.set(path, keepAs);
  }

  /** Renames those that are worth keeping, and answers with their new names. The others are removed. */
  clear(): string[] {
    const kept = new Set<string>();
    for (const [path, keepAs] of this.files) {
      ignoringFaults(() => {
        if (keepAs === undefined || !statsOf(path)?.size) return;
        renameSync(path, keepAs);
        kept.add(keepAs);
      });
      ignoringFaults(() => rmSync(path, { recursive: true, force: true }));
    }
    return [...kept];
  }
}
