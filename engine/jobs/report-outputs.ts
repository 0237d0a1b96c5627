// Sends each report to the files that the flags ask for, and to whoever called the API.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { RunFiles } from '../base/files/run-files';
import { ignoringFaults } from '../base/ignoring-faults';
import { defaultSettings } from '../base/settings';
import { SqrDate } from '../base/values/date';
import { DraftPageWriter } from '../pages/draft-page-file';
import type { Item, Page } from '../pages/page';
import type { ReportSink, ReportSinks, ReportTarget } from '../pages/report-sink';
import { SpfReader } from '../pages/spf';
import { createReportSinks, type SinkOptions } from '../printers/output';
import { provisional } from '../printers/output/ordered-sink';
import type { Report, RunResult } from './api-types';
import { isCancelled } from './cancel';
import type { Caller, RunJob } from './job';
import type { Surroundings } from './surroundings';

/** A long decimal cannot cross to another thread, so it goes as its digits. */
export function portable(page: Page): Page {
  const plain = (item: Item): Item =>
    item.kind === 'text' && item.value instanceof Object && !(item.value instanceof SqrDate)
      ? { ...item, value: item.value.toFixed() }
      : item;
  return { ...page, items: page.items.map(plain) };
}

function together(sinks: readonly ReportSink[]): ReportSink {
  return {
    add: (page) => sinks.forEach((sink) => sink.add(page)),
    finish: (resolvePending) => sinks.forEach((sink) => sink.finish(resolvePending)),
    abandon: () => sinks.forEach((sink) => sink.abandon()),
  };
}

function draftSink(use: (page: Page) => void): ReportSink {
  return { add: (page) => page.role === 'trailer' || use(provisional(page)), finish() {}, abandon() {} };
}

export class ReportOutputs implements ReportSinks {
  readonly copies: RunResult['copies'][number][] = [];
  readonly partialCopies: RunResult['copies'][number][] = [];
  private readonly outputs: readonly [ReportSinks, ...ReportSinks[]];
  private readonly listings = new Set<string>();
  private scratchFolder: string | undefined;
  private opened = 0;

  constructor(
    private readonly options: SinkOptions,
    private readonly job: RunJob,
    private readonly caller: Caller,
    private readonly outside: Surroundings,
  ) {
    this.outputs = outside.reportSinks(options);
  }

  nameOf(target: ReportTarget): string {
    return this.outputs[0].nameOf(target);
  }

  open(target: ReportTarget): ReportSink {
    const report = { id: this.opened++, info: { ...target.info, ...this.outside.marks }, fileName: target.fileName };
    const {
      caller,
      job: { spfFolder },
    } = this;
    const sinks: ReportSink[] = [];
    try {
      if (caller.offers('draftPage')) sinks.push(draftSink((page) => this.showDraft(page, report)));
      if (spfFolder !== undefined && caller.offers('draftStored')) sinks.push(this.storedDraftSink(spfFolder, report));
      if (spfFolder !== undefined || caller.offers('page')) sinks.push(this.copySink(target, report));
      if (this.job.writeReports !== false) for (const output of this.outputs) sinks.push(this.fileSink(output, target));
    } catch (error) {
      together(sinks).abandon();
      throw error;
    }
    return together(sinks);
  }

  isListing(file: string): boolean {
    return this.listings.has(file);
  }

  close(): void {
    if (this.scratchFolder !== undefined) rmSync(this.scratchFolder, { recursive: true, force: true });
  }

  private fileSink(sinks: ReportSinks, target: ReportTarget): ReportSink {
    const { output, folder } = this.options.settings;
    if ((output.printerType ?? target.info.printerType) === 'LP')
      this.listings.add(resolve(folder, sinks.nameOf(target)));
    return sinks.open(target);
  }

  /** A stopped run still adds its unfinished page to the files, but nobody waits to see it. */
  private showDraft(page: Page, report: Report): void {
    if (!isCancelled(this.caller.cancelFlag)) this.caller.call('draftPage', portable(page), report);
  }

  private storedDraftSink(folder: string, report: Report): ReportSink {
    const writer = new DraftPageWriter(resolve(this.job.folder, folder, `${report.id}.draft`));
    return draftSink((page) =>
      this.caller.tell('draftStored', { file: writer.file, offset: writer.add(page) }, report),
    );
  }

  private copySink(target: ReportTarget, report: Report): ReportSink {
    const { settings } = this.options;
    const file = resolve(settings.folder, this.job.spfFolder ?? this.scratch(), `${report.id}.spf`);
    const output = { ...defaultSettings(settings.folder).output, writeSpf: true, writeListing: false };
    const files = new RunFiles((path) => this.caller.tell('temporaryFile', path));
    const copies = createReportSinks({ ...this.options, files, settings: { ...settings, output } });
    const sink = copies.open({ ...target, info: report.info, fileName: file });
    let isFinished = false;
    return {
      add: (page) => sink.add(page),
      abandon: () => {
        sink.abandon();
        if (this.job.spfFolder === undefined) return files.discardHeld();
        ignoringFaults(() => files.publishHeld());
        if (isFinished || !files.published.has(file)) return;
        this.partialCopies.push({ ...report, info: { ...report.info, unfinished: true }, file });
      },
      finish: (resolvePending) => {
        sink.finish(resolvePending);
        files.publishHeld();
        isFinished = true;
        if (this.job.spfFolder !== undefined) this.copies.push({ ...report, file });
        if (this.caller.offers('page')) this.deliverPages(file, report);
      },
    };
  }

  private deliverPages(file: string, report: Report): void {
    const reader = SpfReader.open(file);
    try {
      for (let index = 0; index < reader.pageCount; index++)
        this.caller.call('page', portable(reader.page(index)), report);
    } finally {
      reader.close();
    }
  }

  private scratch(): string {
    if (this.scratchFolder === undefined) {
      this.scratchFolder = mkdtempSync(join(tmpdir(), 'squire-pages-'));
      this.caller.tell('temporaryFile', this.scratchFolder);
    }
    return this.scratchFolder;
  }
}
