import { runTask } from '../child/run-task';
import type { CompareRequest, ReportComparison } from '../contract/reports';
import type { Session } from '../session';
import type { ReportRegistry } from './report-registry';

/** The comparisons that are under way, of which a report has at most one. */
export class Comparing {
  private readonly underWay = new Map<number, AbortController>();

  constructor(
    private readonly session: Session,
    private readonly registry: ReportRegistry,
  ) {}

  async compare({ report, other, ignore }: CompareRequest): Promise<ReportComparison> {
    this.cancel(report);
    const control = new AbortController();
    this.underWay.set(report, control);
    const compareWith = (file: string): Promise<ReportComparison> =>
      this.registry
        .get(report)
        .deliver(({ spf }) => runTask(this.session, 'compareReport', { spf, other: file, ignore }, control));
    try {
      if ('file' in other) return await compareWith(other.file);
      return await this.registry.get(other.report).deliver(({ spf }) => compareWith(spf));
    } finally {
      if (this.underWay.get(report) === control) this.underWay.delete(report);
    }
  }

  cancel(report: number): void {
    this.underWay.get(report)?.abort();
  }
}
