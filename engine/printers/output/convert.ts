import { resolve } from 'node:path';
import type { Settings } from '../../base/settings/settings';
import { indexesIn, type PageRanges } from '../../pages/page-ranges';
import type { ReportTarget } from '../../pages/report-sink';
import { SpfReader } from '../../pages/spf';
import { Delivery } from './delivery';
import { LocalJob } from './local-job';
import { convertedStem } from './names';
import { OutputContext, type OutputOptions } from './output-context';
import { planReport } from './plan';

export type SpfOutputOptions = Omit<OutputOptions, 'settings'>;

export interface PrintOptions extends SpfOutputOptions {
  /** The default printer when missing. */
  readonly printer?: string;
  readonly copies?: number;
  /** All pages when missing. */
  readonly pages?: PageRanges;
  /** Sends line-printer text, PostScript or PCL to the printer as it is, past its driver. */
  readonly raw?: 'LP' | 'PS' | 'HP';
  /** Told how many pages have been drawn. */
  onPage?(count: number): void;
  /** Until this is called, nothing has left for the printer. */
  onSending?(): void;
}

/** SQR Print: makes what -PRINTER and -F ask for, by default a line-printer file. Gives the files written. */
export function convertSpf(path: string, settings: Settings, options: SpfOutputOptions): string[] {
  const printerType = settings.output.printerType ?? 'LP';
  const output = { ...settings.output, printerType, writeListing: true, writeSpf: false };
  const context = new OutputContext({ ...options, settings: { ...settings, output } });
  withReader(resolve(settings.folder, path), (reader) => {
    const target: ReportTarget = { info: reader.info, index: 0, fileName: undefined, mayHaveContents: false };
    const plan = planReport(target, convertedStem(path), context.settings);
    context.warnOfFlags(printerType);
    const delivery = new Delivery(context, target, { ...plan, spf: undefined });
    try {
      for (const page of reader.pages()) delivery.add(page);
      delivery.finish();
      context.files.publishHeld();
    } finally {
      delivery.discard();
    }
  });
  return [...context.files.published];
}

/** Prints an .spf on a local printer, and returns when the system has taken the job. */
export function printSpf(path: string, settings: Settings, options: PrintOptions): void {
  withReader(resolve(settings.folder, path), (reader) => {
    const job = new LocalJob(new OutputContext({ ...options, settings }), options.raw ?? 'WP', reader.info);
    try {
      if (options.pages) {
        for (const index of indexesIn(options.pages)) job.add(reader.page(index));
      } else {
        for (const page of reader.pages()) job.add(page);
      }
      job.finish(options.onPage);
      options.onSending?.();
      job.send(options);
    } finally {
      job.discard();
    }
  });
}

function withReader(path: string, use: (reader: SpfReader) => void): void {
  const reader = SpfReader.open(path);
  try {
    use(reader);
  } finally {
    reader.close();
  }
}
