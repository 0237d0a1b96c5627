import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report, RunResult } from '../../../engine';
import { SpfReader } from '../../../engine/pages';
import type { NewDraftPages } from '../child/protocol';
import type { ReportSummary } from '../contract/reports';
import type { OpenReport, Provenance } from '../reports/open-report';
import type { ReportRegistry } from '../reports/report-registry';

/** A program that starts a report for each employee would otherwise open thousands of tabs and files. */
export const MAX_SHOWN_REPORTS = 100;

/** One run's reports, and the private folder that holds them until the run has ended and the last is closed. */
export class RunReports {
  readonly scratch = mkdtempSync(join(tmpdir(), 'squire-run-'));
  /** Whether there were more than the window shows. */
  overflowed = false;
  private readonly reports = new Map<number, OpenReport>();
  private holders = 1;

  constructor(
    private readonly registry: ReportRegistry,
    private readonly provenance: Provenance,
  ) {}

  grow(drafts: readonly NewDraftPages[]): ReportSummary[] {
    return drafts.flatMap((draft) => {
      const report = this.shown(draft);
      report?.grow(draft.file, draft.offsets);
      return report?.summary ?? [];
    });
  }

  finish(copies: RunResult['copies']): ReportSummary[] {
    try {
      for (const report of this.reports.values()) report.abandon();
      for (const copy of copies) this.shown(copy)?.complete(copy.file, SpfReader.open(copy.file));
      return [...this.reports.values()].filter(({ isClosed }) => !isClosed).map(({ summary }) => summary);
    } finally {
      this.release();
    }
  }

  private shown({ id, info, fileName }: Report): OpenReport | undefined {
    this.overflowed ||= id >= MAX_SHOWN_REPORTS;
    if (id < MAX_SHOWN_REPORTS && !this.reports.has(id)) {
      this.holders++;
      this.reports.set(id, this.registry.add(info, { ...this.provenance, fileName, release: () => this.release() }));
    }
    const report = this.reports.get(id);
    return report?.isClosed ? undefined : report;
  }

  private release(): void {
    if (--this.holders === 0) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
