// Trust is for kinds of effect, on one connection, for a program's files as the user knew them.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Effect } from '../../../engine';
import { FileMap, realPath } from '../../../engine/base';
import type { SavedConnection } from '../../../engine/databases';
import { isBundled } from '../bundled';
import type { RunStart } from '../contract/runs';
import type { SettingsStore } from '../settings';
import type { Grant } from '../settings-format';

function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

/** Null where there is no file to read. */
export function fileDigest(path: string): string | null {
  try {
    return statSync(path).isFile() ? digest(readFileSync(path)) : null;
  } catch {
    return null;
  }
}

/** A copy may keep its old time of writing, but not that of its last change. */
function lastChanged(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? Math.max(stats.mtimeMs, stats.ctimeMs) : Infinity;
}

function kindOf(effect: Effect): string {
  return effect.isExtension ? 'extension' : effect.kind;
}

/** The grant once the user has saved the file `from` as `to`. One that was out of date with that file stays so. */
export function afterSaving(grant: Grant, from: string, digestBefore: string | null, to: string): Grant {
  const { [realPath(from)]: known, ...files } = grant.files;
  if (known !== digestBefore) return grant;
  return { ...grant, files: { ...files, [realPath(to)]: fileDigest(to) } };
}

/** Whether one run may do what it says that it can. Edits in the editor ask nothing anew, unless of another kind. */
export class RunTrust {
  /** Each digest is taken before the user is asked, so that a change during the question is not trusted. */
  private readonly files: Grant['files'] = {};
  private readonly granted: string[] = [];
  private readonly target: string | undefined;

  constructor(
    private readonly settings: SettingsStore,
    private readonly start: RunStart,
    saved: SavedConnection | undefined,
  ) {
    this.target = saved && digest(JSON.stringify([saved.settings, saved.flags]));
    settings.refresh();
  }

  /** The files that the program was compiled from. Trust that this run got for its ini file extends to them. */
  noteSource(paths: readonly string[]): void {
    for (const path of [this.start.file, ...paths].map((one) => realPath(one))) {
      if (!(path in this.files)) this.files[path] = fileDigest(path);
    }
    if (this.granted.length > 0) this.store();
  }

  /** The samples need no trust, as long as they are unchanged. */
  unapproved(effects: readonly Effect[]): Effect[] {
    const { file, overlays, trial } = this.start;
    this.noteSource([...new Set(effects.map(({ place }) => place.file))]);
    const grants = (this.settings.program(file).trust ?? []).filter((grant) => trial || !grant.trial);
    const trusted = grants.filter((grant) => this.holds(grant)).flatMap(({ kinds }) => kinds);
    const unsaved = new FileMap(overlays.map(({ path, text }) => [path, text]));
    const isOurs = (path: string): boolean => isBundled(path) && !unsaved.has(path);
    const isSample = (effect: Effect): boolean => isOurs(file) && isOurs(effect.place.file);
    return effects.filter((effect) => !trusted.includes(kindOf(effect)) && !isSample(effect));
  }

  grant(effects: readonly Effect[]): void {
    this.granted.push(...effects.map(kindOf));
    this.store();
  }

  private holds({ connection, target, files, givenBefore }: Grant): boolean {
    if (!isDeepStrictEqual(connection, this.start.choices.connection)) return false;
    const read = Object.keys(this.files);
    if (givenBefore !== undefined) return read.every((path) => lastChanged(path) <= givenBefore);
    const now = (path: string): string | null => this.files[path] ?? fileDigest(path);
    return target === this.target && [...Object.keys(files), ...read].every((path) => files[path] === now(path));
  }

  /** It takes the place of the program's earlier grant for this connection, and keeps what still holds of that. */
  private store(): void {
    const { file, trial = false, choices } = this.start;
    const { connection } = choices;
    this.settings.changeProgram(file, ({ trust = [] }) => {
      const earlier = trust.find((one) => one.trial === trial && isDeepStrictEqual(one.connection, connection));
      const kept = earlier && this.holds(earlier) ? earlier : undefined;
      const kinds = [...new Set([...(kept?.kinds ?? []), ...this.granted])];
      const grant = { kinds, connection, target: this.target, trial, files: { ...kept?.files, ...this.files } };
      return { trust: [...trust.filter((one) => one !== earlier), grant] };
    });
  }
}
