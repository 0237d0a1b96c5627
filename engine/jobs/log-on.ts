import { dirname } from 'node:path';
import { notices } from '../base/messages/command-line';
import { isError, SqrError } from '../base/messages/diagnostic';
import type { Settlement } from '../base/messages/settlement';
import { assetPath } from '../base/package';
import { machineClock } from '../base/values/clock';
import { missingPassword, PasswordWanted, type ResolvedConnection, type ServerSettings } from '../databases';
import type { OpenAdapter } from '../databases/open';
import { DatabaseSession, type CommitOwner } from '../databases/transactions';
import { Sessions } from '../runtime';
import { IdleCommitter } from '../runtime/sql/committer';
import { stopIfCancelled } from './cancel';
import { resolveFurther } from './further-connection';
import type { Caller, RunJob } from './job';
import { Log } from './log/log';
import { plainSenses, type Senses } from './recording/senses';
import { runProgram } from './run-program';
import { checkSampleVersion, ensureSampleDatabase } from './sample-database';
import type { SetUp } from './set-up';
import { realDatabases, type DatabaseAccess } from './surroundings';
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

/** Undefined when nobody answers. */
function askForPassword(connection: ServerSettings, caller: Caller, mayPrompt: boolean): string | undefined {
  if (caller.offers('password')) return caller.call('password', connection);
  return mayPrompt ? prompt(caller, { prompt: notices.passwordPrompt, type: 'text' }, true) : undefined;
}

function logOnToServer(
  connection: ServerSettings,
  asksFirst: boolean,
  open: (connection: ServerSettings) => OpenAdapter,
  ask: () => string | undefined,
): OpenAdapter {
  try {
    if (!asksFirst) return open(connection);
  } catch (error) {
    if (!(error instanceof PasswordWanted)) throw error;
  }
  const password = ask();
  // An ODBC data source may hold the password itself.
  if (password === undefined && connection.kind !== 'odbc') throw missingPassword(connection.kind);
  return open({ ...connection, password: password || undefined });
}

function logOn(
  resolved: ResolvedConnection,
  { settings, flags }: SetUp,
  caller: Caller,
  access: DatabaseAccess,
): OpenAdapter {
  const options = { settings, cancel: caller.cancelFlag };
  const connection = resolved.settings;
  if (connection.kind !== 'sqlite') {
    const ask = (): string | undefined => askForPassword(connection, caller, !flags.has('XI'));
    return logOnToServer(connection, resolved.needsPassword === true, (logon) => access.open(logon, options), ask);
  }
  const file = access.sqliteFile(connection.file, connection.sample === true);
  if (!connection.sample) return access.open({ ...connection, file }, options);

  ensureSampleDatabase(file, caller, (empty) => loadAll(empty, caller));
  const database = access.open({ ...connection, file }, options);
  try {
    checkSampleVersion(database.adapter, connection.file);
    return database;
  } catch (error) {
    database.adapter.close();
    throw error;
  }
}

/** Logs on to the job's database, if it has one. */
export function openSessions(
  setUp: SetUp,
  caller: Caller,
  access: DatabaseAccess = realDatabases,
  senses: Senses = plainSenses(machineClock),
): Sessions {
  // The command line's -DB is about the run's own connection, and must not lead the others astray.
  const database = { ...setUp.settings.database, database: undefined };
  const further = { ...setUp, settings: { ...setUp.settings, database } };
  const settlementChanged = (settlement: Settlement): void =>
    caller.tell('standing', { ...settlement, isEnding: false });
  const witness = { settlementChanged, stopIfCancelled: () => stopIfCancelled(caller.cancelFlag) };
  const committer = setUp.replay ? new IdleCommitter(witness) : access.committer(witness);
  const session = (connectivity: string, owner: CommitOwner, open: () => OpenAdapter): DatabaseSession => {
    const { adapter, definitionCommits } = senses.logOn(connectivity, open);
    return new DatabaseSession(adapter, definitionCommits, owner);
  };
  const openOwn = (): OpenAdapter => logOn(setUp.connection!, setUp, caller, access);
  const openFurther = (connectivity: string): OpenAdapter =>
    logOn(resolveFurther(connectivity, setUp), further, caller, access);
  const hasDatabase = setUp.connection !== undefined || setUp.replay?.start.port !== undefined;
  const sessions = new Sessions({
    committer,
    logOn: (owner) => (hasDatabase ? session('', owner, openOwn) : undefined),
    connect: (connectivity, owner) => session(connectivity, owner, () => openFurther(connectivity)),
  });
  if (sessions.current) settlementChanged(committer.settlement);
  return sessions;
}
