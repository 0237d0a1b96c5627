import { batch, computed, signal, type Signal } from '@preact/signals';
import { applicationMessages, type IniSection } from '../../engine/base/portable';
import { PageNumbers, type Page, type PageRange, type ReportInfo } from '../../engine/pages/portable';
import type { MatchCount, ReportComparison, ReportSummary, ReportSurvey } from '../../main/host/contract/reports';
import type { HostClient } from '../host/client';
import type { Counterpart, FindOptions, PageSource, ViewerHandle } from '../viewer/source';

const likenessOf = ({ origin, fileName, info, fonts }: ReportSummary): string =>
  JSON.stringify([origin, fileName, info, fonts]);

/** A tab of the viewer. Its pages stay with the host until they are asked for. */
export class HostedReport implements PageSource {
  readonly origin: string;
  readonly fileName: string | undefined;
  readonly info: ReportInfo;
  readonly fonts: IniSection;
  readonly state = computed(() => this.summary.value.state);
  readonly isFinal = computed(() => this.summary.value.isFinal);
  readonly pageCount = computed(() => this.summary.value.pageCount);
  readonly trial = computed(() => this.summary.value.trial === true);
  readonly revision = signal(0);
  readonly contents = computed(() => this.summary.value.contents);
  readonly survey = signal<ReportSurvey | undefined>(undefined);
  readonly numbers = computed(() => new PageNumbers(this.pageCount.value, this.survey.value?.runs));
  /** Its program has been started again since. */
  readonly outdated = signal(false);
  /** The host's number for this report as the last run before it printed it, if one has finished. */
  readonly runBefore = signal<number | undefined>(undefined);
  readonly viewer: { current: ViewerHandle | null } = { current: null };
  private readonly summary: Signal<ReportSummary>;
  private surveying: Promise<void> | undefined;

  constructor(
    private readonly host: HostClient,
    summary: ReportSummary,
  ) {
    this.origin = summary.origin;
    this.fileName = summary.fileName;
    this.info = summary.info;
    this.fonts = new Map(summary.fonts);
    this.summary = signal(summary);
  }

  /** The host's number for what the tab shows now. */
  get id(): number {
    return this.summary.value.id;
  }

  get stamp(): ReportSummary['stamp'] {
    return this.summary.value.stamp;
  }

  /** Whether a later run's report could take this one's place in the same viewer. */
  resembles(summary: ReportSummary): boolean {
    return likenessOf(summary) === likenessOf(this.summary.value);
  }

  update(summary: ReportSummary): void {
    const pagesDiffer = summary.id !== this.id || summary.isFinal;
    batch(() => {
      this.summary.value = summary;
      this.outdated.value = false;
      if (!pagesDiffer) return;
      this.surveying = undefined;
      this.survey.value = undefined;
      this.revision.value++;
    });
  }

  /** Never fails: a damaged page says so itself, and the others can be read without a survey. */
  async lookOver(): Promise<void> {
    if (!this.isFinal.value) return;
    this.surveying ??= this.takeSurvey().catch(() => undefined);
    await this.surveying;
  }

  private async takeSurvey(): Promise<void> {
    const revision = this.revision.value;
    const survey = await this.host.call('reports.survey', { report: this.id });
    if (revision === this.revision.value) this.survey.value = survey;
  }

  text(pages: PageRange): Promise<readonly string[]> {
    return this.host.call('reports.text', { report: this.id, pages });
  }

  count(text: string, matchCase: boolean): Promise<readonly MatchCount[]> {
    return this.host.call('reports.count', { report: this.id, text, matchCase });
  }

  async compare(counterpart: Counterpart, ignore: string[]): Promise<ReportComparison> {
    const order = { report: this.id, ignore };
    if (counterpart !== 'run-before') return this.host.call('reports.compare', { ...order, other: counterpart });
    const report = this.runBefore.value;
    if (report === undefined) throw new Error(applicationMessages.noRunBefore().text);
    return this.host.call('reports.compare', { ...order, other: { report } });
  }

  cancelComparison(): void {
    // The window itself says when the host is gone.
    this.host.call('reports.cancelCompare', { report: this.id }).catch(() => undefined);
  }

  page(index: number): Promise<Page> {
    return this.host.call('reports.page', { report: this.id, index });
  }

  find(text: string, { matchCase, from, backwards }: FindOptions): Promise<number | undefined> {
    return this.host.call('reports.find', { report: this.id, text, matchCase, from, backwards });
  }
}
