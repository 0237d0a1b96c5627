// Reads a connection's tables. It waits for the database, so only a child process does it.
import { join } from 'node:path';
import { run } from '../../../engine';
import { applicationMessages, configure, isError, SqrError, type Message } from '../../../engine/base';
import { openDatabase, PasswordWanted, type TableDescription } from '../../../engine/databases';
import type { Workplace } from '../child/protocol';
import { describeFailure } from '../failure';
import { resolveChoice, withSavedFlags, type WantedConnection } from './choice';
import { WindowLogon } from './logon';
import type { PasswordNews, RememberedPasswords } from './password-memory';

export interface TablesOrder extends WantedConnection {
  /** Typed for this request. */
  readonly password: string | undefined;
  readonly remembered: RememberedPasswords;
}

export interface TablesOutcome {
  readonly tables: readonly TableDescription[];
  readonly failure?: Message;
  readonly news: readonly PasswordNews[];
}

/** The sample database is filled when a program first logs on to it, even one that does nothing. */
async function fillSampleDatabase(where: Workplace): Promise<void> {
  const program = join(where.folder, 'nothing.sqr');
  const overlays = new Map([[program, 'begin-program\nend-program\n']]);
  const [fault] = (await run({ ...where, program, overlays, approve: () => false }).result).diagnostics.filter(isError);
  if (fault) throw new SqrError(fault);
}

export async function listTables(order: TablesOrder, where: Workplace): Promise<TablesOutcome> {
  const news: PasswordNews[] = [];
  const connection = resolveChoice(order, where);
  if (!connection) return { tables: [], news };
  const logon = new WindowLogon(connection, order.remembered, (one) => news.push(one));
  logon.take(order.password);
  if (logon.needsPassword && order.password === undefined) throw new SqrError(applicationMessages.tablesNeedPassword());
  if (logon.settings.kind === 'sqlite' && logon.settings.sample) await fillSampleDatabase(where);
  let database;
  try {
    database = openDatabase(logon.settings, configure({ ...where, args: withSavedFlags([], connection.saved) }));
    return { tables: database.tables(), news };
  } catch (error) {
    const failure = error instanceof PasswordWanted ? applicationMessages.tablesNeedPassword() : describeFailure(error);
    logon.forgetIfRefused([failure]);
    return { tables: [], failure, news };
  } finally {
    database?.close();
  }
}
