import { RunFiles } from '../../base/files/run-files';
import { warningAt, type Diagnostic, type Message } from '../../base/messages/diagnostic';
import type { Settings } from '../../base/settings/settings';
import type { PrinterType, ReportInfo } from '../../pages/page';
import type { Printer, PrintJob } from '../printer';
import { printers } from '../printer-table';
import { marking } from './marking';
import { unheededFlags } from './unheeded-flags';

export interface OutputOptions {
  readonly settings: Settings;
  /** Called each time that something arises, so it is meant for a `WarningTally`. */
  warn(warning: Diagnostic): void;
  /** Those of the run that the reports belong to. */
  readonly files?: RunFiles;
}

export type JobDetails = Pick<PrintJob, 'path' | 'createFile'> &
  Partial<Pick<PrintJob, 'reportIndex' | 'companions' | 'fit'>>;

/** What all the reports of one run or conversion share. */
export class OutputContext {
  readonly settings: Settings;
  readonly files: RunFiles;

  constructor(private readonly options: OutputOptions) {
    this.settings = options.settings;
    this.files = options.files ?? new RunFiles();
  }

  /** About the job as a whole. */
  warn(what: Message): void {
    this.options.warn(warningAt(undefined, what));
  }

  createPrinter(type: PrinterType, info: ReportInfo, details: JobDetails): Printer {
    const printer = printers[type]({
      ...{ type, info, settings: this.settings, reportIndex: 0, companions: [], ...details },
      warn: (what, place) => this.options.warn(warningAt(place, what)),
    });
    return marking(printer, type, info);
  }

  /** `chosen` is the program's own choice of output, which -PRINTER overrides. */
  warnOfFlags(chosen: PrinterType): void {
    const { output } = this.settings;
    for (const what of unheededFlags(output.printerType ?? chosen, output))
      this.options.warn(warningAt(undefined, what));
  }
}
