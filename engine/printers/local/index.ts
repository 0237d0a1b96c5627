import type { Environment } from '../../base/environment';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { Printer, PrintJob } from '../printer';
import { cups } from './cups';
import type { LocalPrinter, Spooler, SpoolerJob } from './spooler';
import { windowsSpooler } from './windows';

export type { LocalPrinter } from './spooler';

/** By default, one copy on the default printer. */
export type SpoolRequest = Pick<SpoolerJob, 'title' | 'raw'> & Partial<SpoolerJob>;

export const MAX_COPIES = 999;

function spooler(): Spooler {
  return process.platform === 'win32' ? windowsSpooler : cups;
}

/** Writes the type WP: what the system's spooler can draw. */
export function createLocalPrinter(job: PrintJob): Printer {
  return spooler().createPrinter(job);
}

export function listPrinters(environment: Environment = process.env): LocalPrinter[] {
  return spooler().list(environment);
}

/** Returns when the system has taken the job. `path` is absolute. */
export function printFile(path: string, request: SpoolRequest, environment: Environment): void {
  const { copies = 1, raw } = request;
  if (!Number.isInteger(copies) || copies < 1 || copies > MAX_COPIES) {
    throw new SqrError(outputMessages.badCopies(copies, MAX_COPIES));
  }
  const printer = choose(listPrinters(environment), request.printer);
  spooler().send(path, { printer, copies, raw, title: request.title.replace(/\p{C}/gu, ' ') }, environment);
}

function choose(printers: readonly LocalPrinter[], wanted: string | undefined): string {
  const found = printers.find(({ name, isDefault }) =>
    wanted ? name.toLowerCase() === wanted.toLowerCase() : isDefault,
  );
  if (found) return found.name;
  const names = printers.map(({ name }) => name);
  throw new SqrError(wanted ? outputMessages.unknownPrinter(wanted, names) : outputMessages.noDefaultPrinter(names));
}
