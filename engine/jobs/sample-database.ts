import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { PendingFile } from '../base/files/pending-file';
import { statsOf } from '../base/files/system-calls';
import { sampleMessages } from '../base/messages/command-line';
import { SqrError } from '../base/messages/diagnostic';
import { defaultSettings } from '../base/settings';
import { openDatabase } from '../databases';
import type { Database } from '../databases/database';
import type { Caller } from './job';

const SAMPLE_DATABASE_VERSION = 1;

const plain = { bindTypes: [], guarded: false };

function using<Result>(file: string, use: (database: Database) => Result): Result {
  const database = openDatabase({ kind: 'sqlite', file }, { settings: defaultSettings(dirname(file)) });
  try {
    return use(database);
  } finally {
    database.close();
  }
}

function stamp(database: Database): void {
  database.prepare([`pragma user_version = ${SAMPLE_DATABASE_VERSION}`], plain).execute([]);
  database.commit();
}

/** Makes the sample database unless it is there. It appears whole or not at all. `fill` runs loadall on a file. */
export function ensureSampleDatabase(file: string, caller: Caller, fill: (file: string) => void): void {
  if (statsOf(file)?.size) return;
  const onTemporaryFile = (path: string): void => caller.tell('temporaryFile', path);
  let pending: PendingFile | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    pending = new PendingFile(file, { onTemporaryFile });
    // SQLite writes and syncs the file itself.
    pending.close(false);
    const temporary = pending.temporary ?? file;
    onTemporaryFile(`${temporary}-journal`);
    fill(temporary);
    using(temporary, stamp);
    pending.publishUnlessTaken();
  } catch (error) {
    const hint = error instanceof SqrError ? error.diagnostic.hint : undefined;
    throw new SqrError(sampleMessages.cannotCreate(file, error, hint));
  } finally {
    pending?.discard();
    if (pending) rmSync(`${pending.temporary}-journal`, { force: true });
  }
}

export function checkSampleVersion(database: Database, file: string): void {
  const statement = database.prepare(['select user_version from pragma_user_version'], plain);
  const cursor = statement.query([]);
  const version = Number(cursor.next()?.[0]);
  cursor.close();
  statement.close();
  if (version > SAMPLE_DATABASE_VERSION) throw new SqrError(sampleMessages.tooNew(file));
}
