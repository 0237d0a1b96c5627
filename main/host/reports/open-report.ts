import { rmSync } from 'node:fs';
import { setImmediate as giveWay } from 'node:timers/promises';
import { applicationMessages, outputMessages, SqrError } from '../../../engine/base';
import { readDraftPage, type Page, type ReportInfo, type SpfReader } from '../../../engine/pages';
import { withDrawnMark } from '../../../engine/printers';
import type { ReportSummary } from '../contract/reports';
import type { FinishedReport } from './deliver';

const WALK_SLICE_MILLISECONDS = 15;

/** Where a report came from, which decides the ini file that its exports use. */
export interface Provenance extends Pick<ReportSummary, 'origin' | 'stamp' | 'fileName' | 'fonts'> {
  readonly folder: string;
  readonly flags: readonly string[];
  /** Called when the report is closed, and nothing reads its file any more. */
  release?(): void;
}

/** A report in the window: a run's draft at first, an .spf in the end. No page stays in memory. */
export class OpenReport {
  isClosed = false;
  private state: ReportSummary['state'] = 'growing';
  private draft = { file: '', offsets: [] as number[] };
  private spf: { readonly file: string; readonly reader: SpfReader } | undefined;
  /** The latest walk for each purpose. */
  private readonly walks = new Map<string, symbol>();
  private deliveries = 0;

  constructor(
    readonly id: number,
    private readonly info: ReportInfo,
    readonly provenance: Provenance,
  ) {}

  get summary(): ReportSummary {
    const { id, info, state, pageCount } = this;
    const { origin, stamp, fileName, fonts } = this.provenance;
    const isFinal = this.spf !== undefined;
    const contents = this.spf?.reader.contents ?? [];
    return { id, origin, stamp, fileName, info, pageCount, state, isFinal, fonts, trial: info.trial, contents };
  }

  private get pageCount(): number {
    return this.spf?.reader.pageCount ?? this.draft.offsets.length;
  }

  grow(file: string, offsets: readonly number[]): void {
    this.draft.file = file;
    for (const offset of offsets) this.draft.offsets.push(offset);
  }

  complete(file: string, reader: SpfReader): void {
    this.spf = { file, reader };
    if (this.draft.file) rmSync(this.draft.file, { force: true });
    this.draft = { file: '', offsets: [] };
    this.state = reader.info.unfinished ? 'unfinished' : 'complete';
  }

  abandon(): void {
    this.state = 'unfinished';
  }

  /** With the mark that an export would bear, if it is a trial's or a failed run's. */
  page(index: number): Page {
    return withDrawnMark(this.storedPage(index), this.spf?.reader.info ?? this.info);
  }

  private storedPage(index: number): Page {
    if (this.spf) return this.spf.reader.page(index);
    const offset = this.draft.offsets[index];
    if (offset === undefined)
      throw new SqrError(outputMessages.noSuchPage(this.provenance.origin, index + 1, this.pageCount));
    return readDraftPage(this.draft.file, offset);
  }

  *indexesFrom(start: number, step: 1 | -1 = 1): Generator<number> {
    for (let index = start; index >= 0 && index < this.pageCount; index += step) yield index;
  }

  /** Reads pages without holding up the host. It ends early if a newer walk has the same purpose. */
  async *walk(purpose: string, indexes: Iterable<number>): AsyncGenerator<{ index: number; page: Page }> {
    const turn = Symbol(purpose);
    this.walks.set(purpose, turn);
    let sliceStart = performance.now();
    for (const index of indexes) {
      if (performance.now() - sliceStart >= WALK_SLICE_MILLISECONDS) {
        await giveWay();
        sliceStart = performance.now();
      }
      if (this.walks.get(purpose) !== turn || this.isClosed) return;
      yield { index, page: this.page(index) };
    }
  }

  /** The file stays until the work is done, even if the tab is closed or a new run takes it. */
  async deliver<Result>(work: (source: FinishedReport) => Promise<Result>): Promise<Result> {
    if (!this.spf) throw new SqrError(applicationMessages.reportUnfinished());
    const { file } = this.spf;
    const { origin, flags, folder } = this.provenance;
    this.deliveries++;
    try {
      return await work({ spf: file, flags, folder });
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      // The user knows nothing of our copy.
      throw new SqrError({ ...error.diagnostic, text: error.diagnostic.text.replace(file, () => origin) });
    } finally {
      this.deliveries--;
      this.releaseIfUnused();
    }
  }

  close(): void {
    this.isClosed = true;
    this.spf?.reader.close();
    this.releaseIfUnused();
  }

  private releaseIfUnused(): void {
    if (this.isClosed && this.deliveries === 0) this.provenance.release?.();
  }
}
