import { linkSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { statsOf, temporaryName } from '../base/files/destination';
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

/** A link never replaces a file, so of two first runs the slower leaves the other's database alone. */
function publish(temporary: string, file: string): void {
  try {
    linkSync(temporary, file);
  } catch {
    if (!statsOf(file)?.size) renameSync(temporary, file);
  }
}

/** Makes the sample database unless it is there. It appears whole or not at all. `fill` runs loadall on a file. */
export function ensureSampleDatabase(file: string, caller: Caller, fill: (file: string) => void): void {
  if (statsOf(file)?.size) return;
  const temporary = temporaryName(dirname(file), 'sample');
  const leftovers = [temporary, `${temporary}-journal`];
  for (const path of leftovers) caller.tell('temporaryFile', path);
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    fill(temporary);
    using(temporary, stamp);
    publish(temporary, file);
  } catch (error) {
    throw new SqrError(sampleMessages.cannotCreate(file, error));
  } finally {
    for (const path of leftovers.filter(statsOf)) rmSync(path);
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
