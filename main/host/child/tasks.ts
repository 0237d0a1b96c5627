import { configure } from '../../../engine/base';
import { sampleDatabase, SavedConnections, setAsideIfDamaged } from '../../../engine/databases';
import { listPapers, listPrinters } from '../../../engine/printers';
import { saveEntry, testEntry } from '../connections/entries';
import { listTables } from '../connections/tables';
import { compareReport } from '../reports/compare-report';
import { exportReport, printReport } from '../reports/deliver';
import type { Workplace } from './protocol';

/** All the blocking work that is not a run. */
export const tasks = {
  exportReport,
  printReport,
  compareReport,
  listPrinters: (_: undefined, { environment }: Workplace) => listPrinters(environment),
  listPapers: (printer: string, { environment }: Workplace) => listPapers(printer, environment),
  listTables,
  saveEntry,
  testEntry,
  setDamagedSampleAside: (_: undefined, where: Workplace) =>
    setAsideIfDamaged(sampleDatabase(where.environment).file, configure({ ...where, args: [] })),
  removeConnection: (name: string, { environment }: Workplace) => new SavedConnections(environment).remove(name),
  canSavePasswords: (_: undefined, { environment }: Workplace) =>
    new SavedConnections(environment).passwords.available(),
};
