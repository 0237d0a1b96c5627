import { dirname } from 'node:path';
import { notices } from '../base/messages/command-line';
import { isError, SqrError } from '../base/messages/diagnostic';
import { assetPath } from '../base/package';
import type { Configuration } from '../base/settings';
import { openDatabase, type ResolvedConnection } from '../databases';
import type { Database } from '../databases/database';
import type { Caller, RunJob } from './job';
import { Log } from './log/log';
import { runProgram } from './run-program';
import { checkSampleVersion, ensureSampleDatabase } from './sample-database';
import { prompt } from './terminal';

/** With none of the user's flags, settings or listeners. */
function loadAll(file: string, caller: Caller): void {
  const quiet: Caller = Object.assign(Object.create(caller), { offers: () => false, write() {}, flush() {} });
  const program = assetPath('samples', 'loadall.sqr');
  const job: RunJob = {
    kind: 'run',
    program,
    connectivity: { kind: 'sqlite', file },
    args: ['C'],
    folder: dirname(program),
    environment: {},
  };
  const log = new Log(job, quiet);
  runProgram(job, log, quiet);
  const error = log.diagnostics.find(isError);
  if (error) throw new SqrError(error);
}

export function logOn(resolved: ResolvedConnection, { settings, flags }: Configuration, caller: Caller): Database {
  const options = { settings, cancel: caller.cancelFlag };
  const connection = resolved.settings;
  if (connection.kind !== 'sqlite') {
    const asks = resolved.needsPassword && !flags.has('XI');
    const password = asks ? prompt(caller, { prompt: notices.passwordPrompt, type: 'text' }, true) : undefined;
    return openDatabase(password ? { ...connection, password } : connection, options);
  }
  if (!connection.sample) return openDatabase(connection, options);

  ensureSampleDatabase(connection.file, caller, (file) => loadAll(file, caller));
  const database = openDatabase(connection, options);
  try {
    checkSampleVersion(database, connection.file);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
