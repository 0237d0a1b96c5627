import type { DraftPage, PendingItem, ReportInfo, TextItem } from './page';

export interface ReportTarget {
  readonly info: ReportInfo;
  /** The report's place among the declared ones, from 0. */
  readonly index: number;
  /** The file that NEW-REPORT named. */
  readonly fileName: string | undefined;
  /** The program may add contents pages at the end, which go in front of all others. */
  readonly mayHaveContents: boolean;
}

/** Where one report file's pages go. */
export interface ReportSink {
  add(page: DraftPage): void;
  /** Completes every file, or throws. The run decides when they take their names. */
  finish(resolve: (item: PendingItem) => readonly TextItem[]): void;
  /** After a failure: completes what it can, for the run to keep as partial files. Never throws. */
  abandon(): void;
}

export interface ReportSinks {
  /** `$sqr-report`. Creates nothing. */
  nameOf(target: ReportTarget): string;
  /** Called when the report's first page is complete. */
  open(target: ReportTarget): ReportSink;
}
