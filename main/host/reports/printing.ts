import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTask } from '../child/run-task';
import type { PrintProgress, PrintRequest, PrintResult } from '../contract/reports';
import type { Session } from '../session';
import type { FinishedReport } from './deliver';

/** The print jobs that are on their way to the system, by report. */
export class Printing {
  private readonly active = new Map<number, AbortController>();

  constructor(private readonly session: Session) {}

  async print(source: FinishedReport, job: PrintRequest): Promise<PrintResult> {
    const { session } = this;
    // A cancelled job's process is killed, and cannot remove its own files.
    const scratch = mkdtempSync(join(tmpdir(), 'squire-print-'));
    const controller = new AbortController();
    const { signal } = controller;
    let isSending = false;
    const onProgress = (progress: PrintProgress): void => {
      isSending = progress.isSending;
      session.emit('reports.printing', progress);
    };
    this.active.set(job.report, controller);
    try {
      const result = await runTask(session, 'printReport', { ...source, job }, { scratch, signal, onProgress });
      session.settings.change(({ preferences }) => ({ preferences: { ...preferences, printer: job.printer } }));
      return result;
    } catch (error) {
      if (!signal.aborted) throw error;
      return { files: [], warnings: [], cancelled: isSending ? 'while-sending' : 'in-time' };
    } finally {
      if (this.active.get(job.report) === controller) this.active.delete(job.report);
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  cancel(report: number): void {
    this.active.get(report)?.abort();
  }
}
