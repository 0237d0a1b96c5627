import { computed, effect, signal, type Signal } from '@preact/signals';
import { outputMessages } from '../../engine/base/portable';
import type { PageRange } from '../../engine/pages/portable';
import { chosenPaper, findPaper, paperName } from '../../engine/printers/portable';
import type { PrintProgress, PrintResult } from '../../main/host/contract/reports';
import type { Services } from '../services/services';
import { explain, type Explanation } from '../ui/callout';
import type { HostedReport } from './hosted-report';
import { declaredType, describePaper, parseRanges, type JobType } from './print-job';

const COPIES = /^\s*[1-9]\d{0,2}\s*$/;

/** What the print dialog holds, and the job that it sends. */
export class PrintForm {
  readonly printers = signal<readonly string[] | undefined>(undefined);
  readonly printer = signal('');
  readonly type: Signal<JobType>;
  readonly range = signal('');
  readonly copies = signal('1');
  /** A field is not called wrong while it is first being typed. */
  readonly showsFaults = signal(false);
  readonly failure = signal<Explanation | undefined>(undefined);
  /** There while a job is on its way. */
  readonly progress = signal<(PrintProgress & { readonly total: number }) | undefined>(undefined);
  private readonly pages = computed(() => parseRanges(this.range.value, this.report.numbers.value));
  private readonly scale = signal<number | undefined>(undefined);
  private readonly papers = signal<readonly string[] | undefined>(undefined);
  /** The report whose job is on its way. A new run may give the tab another. */
  private sentReport: number | undefined;
  private isClosed = false;

  readonly faults = computed<{ range?: string; copies?: string }>(() => ({
    range: this.pages.value ? undefined : `Type pages ${this.report.numbers.value.span}, such as 2,4-6.`,
    copies: COPIES.test(this.copies.value) ? undefined : 'Type a number from 1 to 999.',
  }));

  readonly paperWarning = computed<Explanation | undefined>(() => {
    const paper = chosenPaper(this.report.info.layout);
    const papers = this.papers.value;
    if (this.type.value !== 'WP' || !paper || !papers || findPaper(papers, paper)) return undefined;
    return outputMessages.noSuchPaper(this.printer.value, paperName(paper));
  });

  readonly paperNote = computed(() => {
    const paper = describePaper(this.report.info.layout);
    const scale = this.scale.value;
    if (this.type.value !== 'WP' || scale === undefined || this.paperWarning.value) return `${paper}.`;
    return scale < 1 ? `${paper}, at ${Math.floor(scale * 100)}% so that all the text fits.` : `${paper}, at 100%.`;
  });

  constructor(
    private readonly services: Pick<Services, 'host' | 'notices'>,
    private readonly report: HostedReport,
    private readonly close: () => void,
  ) {
    this.type = signal(declaredType(report.info));
  }

  /** Gives the function that stops it following its fields. */
  start(): () => void {
    const { host } = this.services;
    this.findPrinters().catch((error: unknown) => (this.failure.value = explain(error)));
    const stops = [
      keepCurrent(this.papers, () => {
        const printer = this.printer.value;
        return printer ? host.call('reports.papers', { printer }) : undefined;
      }),
      keepCurrent(this.scale, () => {
        const pages = this.pages.value;
        if (!pages || this.type.value !== 'WP') return undefined;
        return host.call('reports.printScale', { report: this.report.id, pages: unlessEmpty(pages) });
      }),
      host.on('reports.printing', (progress) => {
        if (this.progress.value) this.progress.value = { ...this.progress.value, ...progress };
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  async print(): Promise<void> {
    if (this.progress.value) return;
    this.failure.value = undefined;
    // A range is in printed numbers, which a long report may not have told yet.
    if (this.range.value.trim() !== '') await this.report.lookOver();
    const pages = this.pages.value;
    this.showsFaults.value = true;
    if (!pages || this.faults.value.copies || this.progress.value || this.isClosed) return;
    try {
      this.tell(await this.send(pages));
      this.close();
    } catch (error) {
      this.failure.value = explain(error);
    } finally {
      this.sentReport = undefined;
      this.progress.value = undefined;
    }
  }

  /** With a job on its way, the dialog stays until the host has said what came of it. */
  cancel(): void {
    const { host, notices } = this.services;
    if (this.sentReport !== undefined)
      return notices.attempt(host.call('reports.cancelPrint', { report: this.sentReport }));
    this.isClosed = true;
    this.close();
  }

  private async findPrinters(): Promise<void> {
    const found = await this.services.host.call('reports.printers');
    const first = found.find(({ wasLastUsed }) => wasLastUsed) ?? found.find(({ isDefault }) => isDefault) ?? found[0];
    this.printers.value = found.map(({ name }) => name);
    this.printer.value = first?.name ?? '';
  }

  private send(pages: PageRange[]): Promise<PrintResult> {
    const chosen = pages.reduce((sum, { first, last }) => sum + last - first + 1, 0);
    const type = this.type.value;
    this.progress.value = { pagesDrawn: 0, isSending: false, total: chosen || this.report.pageCount.value };
    this.sentReport = this.report.id;
    return this.services.host.call('reports.print', {
      report: this.sentReport,
      printer: this.printer.value,
      copies: Number(this.copies.value),
      pages: unlessEmpty(pages),
      raw: type === 'WP' ? undefined : type,
    });
  }

  private tell({ cancelled, warnings }: PrintResult): void {
    const { notices } = this.services;
    const printer = this.printer.value;
    if (!cancelled) notices.tell(`Sent to ${printer}.`);
    else if (cancelled === 'in-time') notices.tell('Printing was cancelled, and nothing was sent.');
    else notices.warn(`Printing was cancelled while the job was being sent. Look in the queue of ${printer}.`);
    for (const warning of warnings) notices.warn(warning);
  }
}

function unlessEmpty(pages: PageRange[]): PageRange[] | undefined {
  return pages.length > 0 ? pages : undefined;
}

/** Asks again whenever a signal that `ask` reads has changed. A failure leaves it unknown: printing will report it. */
function keepCurrent<Value>(
  answer: Signal<Value | undefined>,
  ask: () => Promise<Value | undefined> | undefined,
): () => void {
  return effect(() => {
    let isCurrent = true;
    answer.value = undefined;
    ask()?.then(
      (value) => {
        if (isCurrent) answer.value = value;
      },
      () => undefined,
    );
    return () => (isCurrent = false);
  });
}
