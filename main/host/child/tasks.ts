import { join } from 'node:path';
import { run } from '../../../engine';
import { applicationMessages, configure, isError, SqrError } from '../../../engine/base';
import { openDatabase, SavedConnections, type TableDescription } from '../../../engine/databases';
import { listPrinters } from '../../../engine/printers';
import { resolveChoice, withSavedFlags, type WantedConnection } from '../connections/choice';
import { saveEntry, testEntry } from '../connections/entries';
import { exportReport, printReport } from '../reports/deliver';
import type { Workplace } from './protocol';

/** The sample database is filled when a program first logs on to it, even one that does nothing. */
async function fillSampleDatabase(where: Workplace): Promise<void> {
  const program = join(where.folder, 'nothing.sqr');
  const overlays = new Map([[program, 'begin-program\nend-program\n']]);
  const [fault] = (await run({ ...where, program, overlays, approve: () => false }).result).diagnostics.filter(isError);
  if (fault) throw new SqrError(fault);
}

async function tablesOf(wanted: WantedConnection, where: Workplace): Promise<TableDescription[]> {
  const connection = resolveChoice(wanted, where);
  if (!connection) return [];
  // A logon that is bound to fail could lock the account.
  if (connection.needsPassword) throw new SqrError(applicationMessages.tablesNeedPassword());
  if (connection.settings.kind === 'sqlite' && connection.settings.sample) await fillSampleDatabase(where);
  const database = openDatabase(
    connection.settings,
    configure({ ...where, args: withSavedFlags([], connection.saved) }),
  );
  try {
    return database.tables();
  } finally {
    database.close();
  }
}

/** All the blocking work that is not a run. */
export const tasks = {
  exportReport,
  printReport,
  listPrinters: (_: undefined, { environment }: Workplace) => listPrinters(environment),
  listTables: tablesOf,
  saveEntry,
  testEntry,
  removeConnection: (name: string, { environment }: Workplace) => new SavedConnections(environment).remove(name),
  canSavePasswords: (_: undefined, { environment }: Workplace) =>
    new SavedConnections(environment).passwords.available(),
};
