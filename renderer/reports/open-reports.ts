import { batch, signal } from '@preact/signals';
import type { ReportSummary } from '../../main/host/contract/reports';
import type { Services } from '../services/services';
import { baseName, extensionOf } from '../ui/paths';
import { HostedReport } from './hosted-report';

export function isReportFile(path: string): boolean {
  return /^s(pf|\d\d)$/.test(extensionOf(path));
}

function isHeir({ origin, fileName, info, outdated, runBefore }: HostedReport, old: HostedReport): boolean {
  const isNamesake = origin === old.origin && fileName === old.fileName && info.name === old.info.name;
  return isNamesake && !outdated.value && runBefore.value === undefined;
}

/** The tabs of the viewer. A run's reports take the places of those of its program's last run. */
export class OpenReports {
  readonly all = signal<readonly HostedReport[]>([]);
  readonly active = signal<HostedReport | undefined>(undefined);
  /** News of a report may still be on its way when its tab is closed. */
  private readonly closed = new Set<number>();

  constructor(private readonly services: Pick<Services, 'host' | 'notices'>) {}

  /** A file that is open already is read again, and its tab keeps its page and zoom. */
  async open(file: string): Promise<void> {
    const summary = await this.services.host.call('reports.open', { file });
    batch(() => {
      const old = this.all.value.find((report) => report.resembles(summary));
      this.closeEach((report) => report.origin === file && report !== old);
      if (old) this.release(old.id);
      old?.update(summary);
      this.active.value = old ?? this.add(summary);
    });
  }

  /** The old pages stay until there are new ones, so that a slip in the program does not empty the window. */
  beginRun(file: string): void {
    const own = this.all.value.filter(({ origin }) => origin === file);
    for (const report of own) report.outdated.value = true;
    if (this.active.value?.origin !== file) this.active.value = own[0] ?? this.active.value;
  }

  update(summaries: readonly ReportSummary[]): void {
    for (const summary of summaries.filter(({ id }) => !this.closed.has(id))) {
      const known = this.all.value.find(({ id }) => id === summary.id);
      if (known) known.update(summary);
      else this.place(summary);
    }
  }

  endRun(file: string, finished: boolean): void {
    const printed = this.all.value.some(({ origin, outdated }) => origin === file && !outdated.value);
    if (!finished && !printed) return;
    for (const old of this.all.value.filter(({ origin, outdated }) => origin === file && outdated.value)) {
      // A report whose layout has changed is in a new tab, and can still be compared with the old one.
      const heir = this.all.value.find((report) => isHeir(report, old));
      this.removeTab(old);
      if (heir) heir.runBefore.value = this.retire(old);
      else this.releaseBoth(old);
    }
  }

  close(report: HostedReport): void {
    this.removeTab(report);
    this.releaseBoth(report);
  }

  /** A tab bears the name that NEW-REPORT gave. Else the report's own is added only where its program has several. */
  titleOf(report: HostedReport): string {
    const { origin, info } = report;
    if (isReportFile(origin)) return baseName(origin);
    if (report.fileName !== undefined) return baseName(report.fileName);
    const siblings = this.all.value.filter((other) => other.origin === origin && other.fileName === undefined);
    const namesakes = siblings.filter((other) => other.info.name === info.name);
    const name = namesakes.length < siblings.length && info.name;
    return [info.program, name, namesakes.length > 1 && namesakes.indexOf(report) + 1].filter(Boolean).join('-');
  }

  /** An old tab keeps its zoom and its page: it takes the new report once that has grown so far. */
  private place(summary: ReportSummary): void {
    const old = this.all.value.find((report) => report.outdated.value && report.resembles(summary));
    if (!old) {
      const report = this.add(summary);
      const active = this.active.value;
      if (active?.origin !== summary.origin || active.outdated.value) this.active.value = report;
    } else if (summary.state !== 'growing' || summary.pageCount > (old.viewer.current?.currentPage() ?? 0)) {
      old.runBefore.value = this.retire(old);
      old.update(summary);
    }
  }

  /** Of a tab's pages and those of the run before, keeps the latest that are complete, and gives their number. */
  private retire({ id, state, runBefore }: HostedReport): number | undefined {
    const isComplete = state.value === 'complete';
    this.closed.add(id);
    this.release(isComplete ? runBefore.value : id);
    return isComplete ? id : runBefore.value;
  }

  private removeTab(report: HostedReport): void {
    const at = this.all.value.indexOf(report);
    const others = this.all.value.filter((other) => other !== report);
    batch(() => {
      this.all.value = others;
      if (this.active.value === report) this.active.value = others[at] ?? others.at(-1);
    });
  }

  private add(summary: ReportSummary): HostedReport {
    const report = new HostedReport(this.services.host, summary);
    this.all.value = [...this.all.value, report];
    return report;
  }

  private releaseBoth({ id, runBefore }: HostedReport): void {
    this.release(id);
    this.release(runBefore.value);
  }

  private release(id: number | undefined): void {
    if (id === undefined) return;
    this.closed.add(id);
    this.services.notices.attempt(this.services.host.call('reports.close', { report: id }));
  }

  private closeEach(test: (report: HostedReport) => boolean): void {
    for (const report of this.all.value.filter(test)) this.close(report);
  }
}
