import { existsSync, renameSync, rmSync } from 'node:fs';
import { connectionMessages } from '../../base/messages/databases';
import { errorAt, SqrError, type Diagnostic } from '../../base/messages/diagnostic';
import type { ConnectionSettings } from '../connection-settings';
import { openDatabase, type OpenOptions } from '../open';

/** Logs on and off again, creating nothing. Returns what went wrong, if anything did. Blocks like any database call. */
export function testConnection(settings: ConnectionSettings, options: OpenOptions): Diagnostic | undefined {
  if (settings.kind === 'sqlite' && settings.file !== ':memory:' && !existsSync(settings.file)) {
    return settings.sample ? undefined : errorAt(undefined, connectionMessages.noFileYet(settings.file));
  }
  try {
    openDatabase(settings, options).close();
    return undefined;
  } catch (error) {
    if (error instanceof SqrError) return error.diagnostic;
    throw error;
  }
}

function isDamaged(file: string, options: OpenOptions): boolean {
  let database;
  try {
    database = openDatabase({ kind: 'sqlite', file }, options);
    const check = database.prepare(['select quick_check from pragma_quick_check'], { bindTypes: [], guarded: false });
    return check.query([]).next()?.[0] !== 'ok';
  } catch (error) {
    if (error instanceof SqrError && /not a database|malformed/.test(error.message)) return true;
    throw error;
  } finally {
    database?.close();
  }
}

/** Renames a damaged SQLite file, so that a new one can be made, and gives its new path. */
export function setAsideIfDamaged(file: string, options: OpenOptions): string | undefined {
  if (!existsSync(file) || !isDamaged(file, options)) return undefined;
  const kept = `${file}.damaged-${Date.now()}`;
  renameSync(file, kept);
  // SQLite would play the old file's journal into the new one.
  rmSync(`${file}-journal`, { force: true });
  return kept;
}
