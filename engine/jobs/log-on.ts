import { dirname } from 'node:path';
import { openDatabase, type ResolvedConnection } from '../databases';
import type { Database } from '../databases/database';
import { notices } from '../base/messages/command-line';
import { isError, SqrError } from '../base/messages/diagnostic';
import { assetPath } from '../base/package';
import type { Configuration } from '../base/settings';
import { needThread } from './brief';
import type { Host, RunJob } from './job';
import { Log } from './log/log';
import { runProgram } from './run-program';
import { checkSampleVersion, ensureSampleDatabase } from './sample-database';
import { prompt } from './terminal';

/** With none of the user's flags, settings or listeners. */
function loadAll(file: string, host: Host): void {
  const quiet: Host = Object.assign(Object.create(host), { offers: () => false, write() {}, flush() {} });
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

export function logOn(resolved: ResolvedConnection, { settings, flags }: Configuration, host: Host): Database {
  needThread(host);
  const options = { settings, cancel: host.cancelFlag };
  const connection = resolved.settings;
  if (connection.kind !== 'sqlite') {
    const asks = resolved.needsPassword && !flags.has('XI');
    const password = asks ? prompt(host, { prompt: notices.passwordPrompt, type: 'text' }, true) : undefined;
    return openDatabase(password ? { ...connection, password } : connection, options);
  }
  if (!connection.sample) return openDatabase(connection, options);

  ensureSampleDatabase(connection.file, host, (file) => loadAll(file, host));
  const database = openDatabase(connection, options);
  try {
    checkSampleVersion(database, connection.file);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
