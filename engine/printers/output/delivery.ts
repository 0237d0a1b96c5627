import type { AtomicFile } from '../../base/files/atomic-file';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import type { DraftPage, Page } from '../../pages/page';
import type { ReportTarget } from '../../pages/report-sink';
import { SpfWriter } from '../../pages/spf';
import type { Printer, SplitPage } from '../printer';
import { LocalJob } from './local-job';
import type { OutputContext } from './output-context';
import type { Plan, PlannedFile } from './plan';

/** Takes one report's final pages to all the files and the printer that its plan names. */
export class Delivery {
  private readonly printers: Printer[] = [];
  private readonly files: AtomicFile[] = [];
  /** The .spf of a report for a local printer, which is kept only if printing fails. */
  private reserve: AtomicFile | undefined;
  private localJob: LocalJob | undefined;
  private pageCount = 0;

  constructor(
    private readonly context: OutputContext,
    private readonly target: ReportTarget,
    private readonly plan: Plan,
  ) {
    try {
      for (const file of plan.files) this.openPrinter(file);
      if (plan.spf) this.openSpf(plan.spf.path, plan.spf.isReserve);
      if (plan.printsAs) this.localJob = new LocalJob(context, plan.printsAs, target.info);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** Only where no other printer needs the whole page. */
  split(page: DraftPage): SplitPage | undefined {
    return this.printers.length === 1 && !this.localJob ? this.printers[0]!.split?.(page) : undefined;
  }

  add(page: Page, ready?: Buffer): void {
    for (const printer of this.printers) printer.add(page, ready);
    this.localJob?.add(page);
    this.pageCount++;
  }

  finish(): void {
    for (const printer of this.printers) printer.finish();
    this.context.files.commit(this.files);
    if (this.localJob) this.print(this.localJob);
    this.discard();
  }

  /** Finished line-printer pages stay, as in SQR, but never at the cost of an older file. */
  abandon(): void {
    const listing = this.plan.files[0]?.type === 'LP' ? this.files[0] : undefined;
    if (listing && this.pageCount > 0 && !listing.hasOlderFile)
      ignoringFaults(() => this.context.files.commit([listing]));
    this.discard();
  }

  private openPrinter({ type, path }: PlannedFile): void {
    const { context, target, plan } = this;
    const append = type === 'LP' && context.settings.output.append;
    const createFile = (name: string): AtomicFile => {
      const file = context.files.create(name, append);
      this.files.push(file);
      return file;
    };
    const details = { path, createFile, reportIndex: target.index, companions: plan.files.slice(1) };
    this.printers.push(context.createPrinter(type, target.info, details));
  }

  private openSpf(path: string, isReserve: boolean): void {
    const file = this.context.files.create(path);
    if (isReserve) this.reserve = file;
    else this.files.push(file);
    this.printers.push(new SpfWriter(file, this.target.info));
  }

  private print(job: LocalJob): void {
    try {
      job.send({ printer: this.context.settings.output.printerName });
    } catch (error) {
      if (this.reserve) this.context.files.commit([this.reserve]);
      const kept = this.reserve ?? this.files[0];
      if (!kept || !(error instanceof SqrError)) throw error;
      throw new SqrError(outputMessages.pagesKept(error.diagnostic, kept.path, this.plan.printsAs === 'WP'));
    }
  }

  /** Removes whatever has not been completed. */
  discard(): void {
    this.context.files.discard(this.reserve ? [...this.files, this.reserve] : this.files);
    this.localJob?.discard();
    this.files.length = 0;
    this.reserve = this.localJob = undefined;
  }
}
