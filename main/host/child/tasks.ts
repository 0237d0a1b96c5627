import { join } from 'node:path';
import { run } from '../../../engine';
import { listTables, openDatabase, SavedConnections, type TableDescription } from '../../../engine/databases';
import { applicationMessages } from '../../../engine/base/messages/application';
import { isError, SqrError } from '../../../engine/base/messages/diagnostic';
import { listPrinters } from '../../../engine/printers/local';
import { configure } from '../../../engine/base/settings';
import { resolveChoice, withSavedFlags, type WantedConnection } from '../connections/choice';
import { saveDraft, testDraft } from '../connections/entries';
import { exportReport, printReport } from '../reports/deliver';
import type { Surroundings } from './protocol';

/** The sample database is filled when a program first logs on to it, even one that does nothing. */
async function fillSampleDatabase(where: Surroundings): Promise<void> {
  const program = join(where.folder, 'nothing.sqr');
  const overlays = new Map([[program, 'begin-program\nend-program\n']]);
  const [fault] = (await run({ ...where, program, overlays, approve: () => false }).result).diagnostics.filter(isError);
  if (fault) throw new SqrError(fault);
}

async function tablesOf(wanted: WantedConnection, where: Surroundings): Promise<TableDescription[]> {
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
    return listTables(database);
  } finally {
    database.close();
  }
}

/** All the blocking work that is not a run. */
export const errands = {
  exportReport,
  printReport,
  listPrinters: (_: undefined, { environment }: Surroundings) => listPrinters(environment),
  listTables: tablesOf,
  saveDraft,
  testDraft,
  removeConnection: (name: string, { environment }: Surroundings) => new SavedConnections(environment).remove(name),
  canSavePasswords: (_: undefined, { environment }: Surroundings) =>
    new SavedConnections(environment).passwords.available(),
};
