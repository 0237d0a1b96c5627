import { applicationMessages, SqrError } from '../../../engine/base';
import type { ReportInfo } from '../../../engine/pages';
import { OpenReport, type Provenance } from './open-report';

/** The reports that a window has open. */
export class ReportRegistry {
  private readonly reports = new Map<number, OpenReport>();
  private added = 0;

  add(info: ReportInfo, provenance: Provenance): OpenReport {
    const report = new OpenReport(this.added++, info, provenance);
    this.reports.set(report.id, report);
    return report;
  }

  get(id: number): OpenReport {
    const report = this.reports.get(id);
    if (!report) throw new SqrError(applicationMessages.reportClosed());
    return report;
  }

  close(id: number): void {
    this.reports.get(id)?.close();
    this.reports.delete(id);
  }

  closeAll(): void {
    for (const id of this.reports.keys()) this.close(id);
  }
}
