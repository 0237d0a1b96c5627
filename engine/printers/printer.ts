import type { OutputFile } from '../base/files/output-file';
import type { Message, Place } from '../base/messages/diagnostic';
import type { Settings } from '../base/settings/settings';
import type { DraftPage, Page, PrinterType, ReportInfo } from '../pages/page';
import type { JobFit } from './local/printable-area';

/** One report on its way to one printer type. */
export interface PrintJob {
  readonly info: ReportInfo;
  /** The type being written, which may differ from `info.printerType`. */
  readonly type: PrinterType;
  readonly settings: Settings;
  /** The report's place among the declared ones, from 0. */
  readonly reportIndex: number;
  /** The absolute path of the main file. The names of further files derive from it. */
  readonly path: string;
  /** What -EH_CSV and -EH_PDF write beside the HTML, for it to link to. */
  readonly companions: readonly { readonly type: PrinterType; readonly path: string }[];
  /** For a local printer. It has measured all the pages. */
  readonly fit?: JobFit;
  /** The job completes or removes every such file; a printer does neither. */
  createFile(path: string): OutputFile;
  /** Call it each time: the job tells each place once, with a count. */
  warn(what: Message, place?: Place): void;
}

export interface SplitPage {
  /** Valid until the printer is next called. */
  readonly ready: Buffer;
  readonly rest: DraftPage;
}

/** Pages arrive in reading order: contents, report, then perhaps a trailer. A printer keeps none of them. */
export interface Printer {
  /** `ready` is what `split` made of the page, if it was split; `page` is then only the rest. */
  add(page: Page, ready?: Buffer): void;
  /** Does now what it can for a page that must wait, since bytes are far quicker to spool than items. */
  split?(page: DraftPage): SplitPage | undefined;
  /** Writes whatever follows the last page. Not called after a failure. */
  finish(): void;
}

export type PrinterFactory = (job: PrintJob) => Printer;
