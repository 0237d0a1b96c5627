import type { Environment } from '../../base/environment';
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { PaperSize } from '../../pages/geometry';
import type { Printer, PrintJob } from '../printer';
import { cups } from './cups';
import { findPaper, paperName } from './paper-names';
import { JobFit } from './printable-area';
import type { LocalPrinter, Spooler, SpoolerJob } from './spooler';
import { windowsSpooler } from './windows';

export { JobFit };
export type { LocalPrinter } from './spooler';

/** By default, one copy on the default printer. */
export interface SpoolRequest
  extends Pick<SpoolerJob, 'title' | 'raw'>, Partial<Pick<SpoolerJob, 'printer' | 'copies'>> {
  /** The printer's usual paper when missing. */
  readonly paper?: PaperSize;
  warn(what: Message): void;
}

export const MAX_COPIES = 999;

function spooler(): Spooler {
  return process.platform === 'win32' ? windowsSpooler : cups;
}

/** Writes the type WP: what the system's spooler can draw. */
export function createLocalPrinter(job: PrintJob): Printer {
  return spooler().createPrinter(job, job.fit ?? new JobFit(job.info.layout));
}

export function listPrinters(environment: Environment = process.env): LocalPrinter[] {
  return spooler().list(environment);
}

/** The names of a printer's papers, if the system tells them. */
export function listPapers(printer: string, environment: Environment): string[] | undefined {
  return spooler().papers?.(printer, environment);
}

/** Returns when the system has taken the job. `path` is absolute. */
export function printFile(path: string, request: SpoolRequest, environment: Environment): void {
  const { copies = 1, raw } = request;
  if (!Number.isInteger(copies) || copies < 1 || copies > MAX_COPIES) {
    throw new SqrError(outputMessages.badCopies(copies, MAX_COPIES));
  }
  const printer = choose(listPrinters(environment), request.printer);
  const title = request.title.replace(/\p{C}/gu, ' ');
  const media = raw ? undefined : chooseMedia(printer, request, environment);
  spooler().send(path, { printer, copies, raw, title, media }, environment);
}

function chooseMedia(printer: string, { paper, warn }: SpoolRequest, environment: Environment): string | undefined {
  const papers = paper && listPapers(printer, environment);
  if (!paper || !papers) return undefined;
  const media = findPaper(papers, paper);
  if (media === undefined) warn(outputMessages.noSuchPaper(printer, paperName(paper)));
  return media;
}

function choose(printers: readonly LocalPrinter[], wanted: string | undefined): string {
  const found = printers.find(({ name, isDefault }) =>
    wanted ? name.toLowerCase() === wanted.toLowerCase() : isDefault,
  );
  if (found) return found.name;
  const names = printers.map(({ name }) => name);
  throw new SqrError(wanted ? outputMessages.unknownPrinter(wanted, names) : outputMessages.noDefaultPrinter(names));
}
