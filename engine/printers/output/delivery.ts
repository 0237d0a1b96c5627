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
  private spf: SpfWriter | undefined;
  private pageCount = 0;
  private isHeld = false;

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

  /** Completes the files. They take their names, and the pages go to a printer, when the run publishes them. */
  finish(): void {
    // A run may hold thousands of reports, so their printers are let go.
    for (const printer of this.printers.splice(0)) printer.finish();
    this.spf = undefined;
    this.localJob?.finish();
    this.hold(this.allFiles());
  }

  /** After a failure: completes the pages so far, for the run to keep as partial files. Never throws. */
  abandon(): void {
    this.spf?.markUnfinished();
    if (this.pageCount > 0 && this.printers.length > 0) ignoringFaults(() => this.finish());
    // A listing needs no end to be read.
    const listing = this.plan.files[0]?.type === 'LP' && this.pageCount > 0 ? this.files[0] : undefined;
    if (listing && !this.isHeld) ignoringFaults(() => this.hold([listing]));
    if (!this.isHeld) this.discard();
  }

  private hold(files: readonly AtomicFile[]): void {
    const isHtml = this.plan.files.some(({ type }) => type === 'HT' || type === 'EH');
    const areLinked = isHtml && files.length > 1;
    this.context.files.hold({ files, areLinked, publish: () => this.publish(), discard: () => this.discard() });
    this.isHeld = true;
  }

  private publish(): void {
    this.context.files.publish(this.files);
    if (this.localJob) this.print(this.localJob);
  }

  private allFiles(): AtomicFile[] {
    return this.reserve ? [...this.files, this.reserve] : [...this.files];
  }

  private openPrinter({ type, path }: PlannedFile): void {
    const { context, target, plan } = this;
    const { files, settings } = context;
    const createFile = (name: string): AtomicFile => {
      const file = type === 'LP' ? files.createListing(name, settings.output.append) : files.create(name);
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
    this.spf = new SpfWriter(file, this.target.info);
    this.printers.push(this.spf);
  }

  private print(job: LocalJob): void {
    try {
      job.send({ printer: this.context.settings.output.printerName });
    } catch (error) {
      if (this.reserve) this.context.files.publish([this.reserve]);
      const kept = this.reserve ?? this.files[0];
      if (!kept || !(error instanceof SqrError)) throw error;
      throw new SqrError(outputMessages.pagesKept(error.diagnostic, kept.path, this.plan.printsAs === 'WP'));
    }
  }

  /** Removes whatever has not been published. */
  discard(): void {
    this.context.files.discard(this.allFiles());
    this.localJob?.discard();
    this.files.length = 0;
    this.reserve = this.localJob = undefined;
  }
}
