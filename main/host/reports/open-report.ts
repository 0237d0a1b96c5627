import { rmSync } from 'node:fs';
import { setImmediate as giveWay } from 'node:timers/promises';
import { applicationMessages, outputMessages, SqrError } from '../../../engine/base';
import { readDraftPage, type Page, type ReportInfo, type SpfReader } from '../../../engine/pages';
import { findOnPage } from '../../../engine/printers';
import type { Input } from '../contract';
import type { ReportSummary } from '../contract/reports';

const SEARCH_SLICE_MILLISECONDS = 15;

/** Where a report came from, which decides the ini file that its exports use. */
export interface Provenance extends Pick<ReportSummary, 'origin' | 'fonts' | 'trial'> {
  readonly folder: string;
  readonly flags: readonly string[];
  /** Called when the report is closed. */
  release?(): void;
}

/** A report in the window: a run's draft at first, an .spf in the end. No page stays in memory. */
export class OpenReport {
  isClosed = false;
  private state: ReportSummary['state'] = 'growing';
  private draft = { file: '', offsets: [] as number[] };
  private spf: { readonly file: string; readonly reader: SpfReader } | undefined;
  private searches = 0;

  constructor(
    readonly id: number,
    private readonly info: ReportInfo,
    readonly provenance: Provenance,
  ) {}

  get summary(): ReportSummary {
    const { id, info, state, pageCount } = this;
    const { origin, fonts, trial } = this.provenance;
    return { id, origin, info, pageCount, state, fonts, trial, contents: this.spf?.reader.contents ?? [] };
  }

  /** The finished .spf. */
  get file(): string {
    if (!this.spf) throw new SqrError(applicationMessages.reportUnfinished());
    return this.spf.file;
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

  page(index: number): Page {
    if (this.spf) return this.spf.reader.page(index);
    const offset = this.draft.offsets[index];
    if (offset === undefined)
      throw new SqrError(outputMessages.noSuchPage(this.provenance.origin, index + 1, this.pageCount));
    return readDraftPage(this.draft.file, offset);
  }

  async find({ text, matchCase, from, backwards }: Input<'reports.find'>): Promise<number | undefined> {
    const search = ++this.searches;
    let sliceStart = performance.now();
    for (let index = from; index >= 0 && index < this.pageCount; index += backwards ? -1 : 1) {
      if (findOnPage(this.page(index), text, matchCase).length > 0) return index;
      if (performance.now() - sliceStart < SEARCH_SLICE_MILLISECONDS) continue;
      await giveWay();
      if (search !== this.searches || this.isClosed) break;
      sliceStart = performance.now();
    }
    return undefined;
  }

  close(): void {
    this.isClosed = true;
    this.spf?.reader.close();
    this.provenance.release?.();
  }
}
