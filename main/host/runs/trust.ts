import type { Effect } from '../../../engine';
import { FileMap } from '../../../engine/base';
import { isBundled } from '../bundled';
import type { RunStart } from '../contract/runs';
import type { SettingsStore } from '../settings';

/**
 * The effects that the user has not yet allowed this program. Trust is by kind: editing its SQL asks nothing anew, but
 * its first system command does. The samples need none, as long as they are unchanged.
 */
export function unapproved(settings: SettingsStore, start: RunStart, effects: readonly Effect[]): Effect[] {
  const trusted = settings.report(start.file).trusted ?? [];
  const unsaved = new FileMap(start.overlays.map(({ path, text }) => [path, text]));
  const isOurs = (file: string): boolean => isBundled(file) && !unsaved.has(file);
  return effects.filter(({ kind, place }) => !trusted.includes(kind) && !(isOurs(start.file) && isOurs(place.file)));
}

export function trust(settings: SettingsStore, file: string, effects: readonly Effect[]): void {
  const kinds = effects.map(({ kind }) => kind);
  settings.changeReport(file, ({ trusted = [] }) => ({ trusted: [...new Set([...trusted, ...kinds])] }));
}
