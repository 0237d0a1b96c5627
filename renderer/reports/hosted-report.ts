import { batch, computed, signal, type Signal } from '@preact/signals';
import type { IniSection } from '../../engine/base/portable';
import type { Page, ReportInfo } from '../../engine/pages/portable';
import type { ReportSummary } from '../../main/host/contract/reports';
import type { HostClient } from '../host/client';
import type { FindOptions, PageSource, ViewerHandle } from '../viewer/source';

const likenessOf = ({ origin, info, fonts }: ReportSummary): string => JSON.stringify([origin, info, fonts]);

/** A tab of the viewer. Its pages stay with the host until they are asked for. */
export class HostedReport implements PageSource {
  readonly origin: string;
  readonly info: ReportInfo;
  readonly fonts: IniSection;
  readonly state = computed(() => this.summary.value.state);
  readonly pageCount = computed(() => this.summary.value.pageCount);
  readonly trial = computed(() => this.summary.value.trial === true);
  readonly revision = signal(0);
  readonly contents = computed(() => this.summary.value.contents);
  /** Its program has been started again since. */
  readonly outdated = signal(false);
  readonly viewer: { current: ViewerHandle | null } = { current: null };
  private readonly summary: Signal<ReportSummary>;

  constructor(
    private readonly host: HostClient,
    summary: ReportSummary,
  ) {
    this.origin = summary.origin;
    this.info = summary.info;
    this.fonts = new Map(summary.fonts);
    this.summary = signal(summary);
  }

  /** The host's number for what the tab shows now. */
  get id(): number {
    return this.summary.value.id;
  }

  /** Whether a later run's report could take this one's place in the same viewer. */
  resembles(summary: ReportSummary): boolean {
    return likenessOf(summary) === likenessOf(this.summary.value);
  }

  update(summary: ReportSummary): void {
    const pagesDiffer = summary.id !== this.id || summary.state === 'complete';
    batch(() => {
      this.summary.value = summary;
      this.outdated.value = false;
      if (pagesDiffer) this.revision.value++;
    });
  }

  page(index: number): Promise<Page> {
    return this.host.call('reports.page', { report: this.id, index });
  }

  find(text: string, { matchCase, from, backwards }: FindOptions): Promise<number | undefined> {
    return this.host.call('reports.find', { report: this.id, text, matchCase, from, backwards });
  }
}
