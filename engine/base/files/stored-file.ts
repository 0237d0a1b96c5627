import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SqrError } from '../messages/diagnostic';
import { homeMessages } from '../messages/home';
import { writeAtomically } from './pending-file';
import { pause } from './system-calls';

/** A lock is held for one small write, so one this old was left by a program that died. */
const STALE_LOCK_MILLISECONDS = 10_000;
const LOCK_PATIENCE_MILLISECONDS = 15_000;
const LOCK_RETRY_MILLISECONDS = 10;

export interface StoredFormat<Content extends object> {
  readonly version: number;
  /** The content when there is no file. */
  readonly empty: Content;
  /** Checks what a file of this or an older version holds, and throws an Error that says what is wrong with it. */
  parse(stored: Readonly<Record<string, unknown>>, version: number): Content;
}

/** The file is there, but is not what we wrote. */
export class DamagedFileError extends SqrError {}

/** A JSON file that carries its version, is replaced whole or not at all, and may have several writers. */
export class StoredFile<Content extends object> {
  constructor(
    readonly path: string,
    private readonly format: StoredFormat<Content>,
  ) {}

  /** Refuses a damaged file, and one from a newer Squire. */
  read(): Content {
    const text = this.readText();
    if (text === undefined) return this.format.empty;
    try {
      const { version, ...stored } = JSON.parse(text.replace(/^\uFEFF/, '')) ?? {};
      if (!Number.isInteger(version) || version < 1) throw new Error('it has no version number.');
      if (version > this.format.version)
        throw new SqrError(homeMessages.tooNew(this.path, version, this.format.version));
      return this.format.parse(stored, version);
    } catch (error) {
      if (error instanceof SqrError) throw error;
      const cause = error instanceof SyntaxError ? 'it is not valid JSON.' : (error as Error).message;
      throw new DamagedFileError(homeMessages.damaged(this.path, cause));
    }
  }

  /** Reads, changes and writes under a lock, so that no other writer's change is lost. */
  update(change: (content: Content) => Content): Content {
    return this.whileLocked(() => {
      const content = change(this.read());
      const text = JSON.stringify({ version: this.format.version, ...content }, undefined, 2);
      this.writing(() => writeAtomically(this.path, `${text}\n`, { mode: 0o600 }));
      return content;
    });
  }

  /** Renames a damaged file, so that work can start afresh, and returns its new path. */
  setAside(): string {
    const kept = `${this.path}.damaged-${Date.now()}`;
    this.writing(() => renameSync(this.path, kept));
    return kept;
  }

  private readText(): string | undefined {
    try {
      return readFileSync(this.path, 'utf8');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new SqrError(homeMessages.cannotRead(this.path, message));
    }
  }

  private writing<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new SqrError(homeMessages.cannotWrite(this.path, (error as Error).message));
    }
  }

  private whileLocked<Result>(action: () => Result): Result {
    const lock = `${this.path}.lock`;
    const deadline = Date.now() + LOCK_PATIENCE_MILLISECONDS;
    this.writing(() => mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 }));
    while (!this.writing(() => takeLock(lock))) {
      if (Date.now() > deadline) throw new SqrError(homeMessages.busy(this.path));
      pause(LOCK_RETRY_MILLISECONDS);
    }
    try {
      return action();
    } finally {
      rmSync(lock, { force: true });
    }
  }
}

function takeLock(lock: string): boolean {
  try {
    writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - taken) > STALE_LOCK_MILLISECONDS) rmSync(lock, { force: true });
    return false;
  }
}
