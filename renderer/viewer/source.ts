import type { ReadonlySignal } from '@preact/signals';
import type { IniSection, Place } from '../../engine/base/portable';
import type { ContentsEntry, Page, PageNumbers, PageRange, ReportInfo } from '../../engine/pages/portable';
import type { MatchCount, ReportComparison, ReportSurvey } from '../../main/host/contract/reports';

export interface FindOptions {
  readonly matchCase: boolean;
  /** The first page to look at. */
  readonly from: number;
  readonly backwards: boolean;
}

/** What a report is compared with. */
export type Counterpart = { readonly file: string } | 'run-before';

/** One report, as the viewer reads it. Pages count from 0, contents pages included. */
export interface PageSource {
  readonly info: ReportInfo;
  /** The ini file's `[Fonts]` section. */
  readonly fonts?: IniSection;
  /** Grows while a run streams. */
  readonly pageCount: ReadonlySignal<number>;
  readonly isFinal: ReadonlySignal<boolean>;
  readonly contents: ReadonlySignal<readonly ContentsEntry[]>;
  /** Changes when pages that were read may differ now: LAST-PAGE is filled in and contents pages go in front. */
  readonly revision: ReadonlySignal<number>;
  /** Missing until the pages are final and `lookOver` has been through them. */
  readonly survey: ReadonlySignal<ReportSurvey | undefined>;
  readonly numbers: ReadonlySignal<PageNumbers>;
  lookOver(): Promise<void>;
  page(index: number): Promise<Page>;
  text(pages: PageRange): Promise<readonly string[]>;
  count(text: string, matchCase: boolean): Promise<readonly MatchCount[]>;
  /** The nearest page on which `findOnPage` has a hit, up to that end of the report; the viewer wraps around. */
  find(text: string, options: FindOptions): Promise<number | undefined>;
  compare(counterpart: Counterpart, ignore: string[]): Promise<ReportComparison>;
  cancelComparison(): void;
}

/** A line of a program, whose items are marked on the page. */
export type MarkedLine = Pick<Place, 'file' | 'line'>;

/** What the application's menus can ask of a viewer. */
export interface ViewerHandle {
  /** The index of the page in view. */
  currentPage(): number;
  focus(): void;
  find(): void;
  compare(counterpart: Counterpart): void;
  /** Moves the focus to the page box. */
  askForPage(): void;
  zoom(change: 'in' | 'out' | 'actual' | 'fit-width' | 'fit-page'): void;
  toggleGrid(): void;
  toggleSidebar(): void;
}

export interface SourceLinks {
  readonly marked?: MarkedLine;
  /** An item was clicked. */
  readonly onSource?: (place: Place) => void;
}

/** Of `Viewer`, which fills its parent. Another `source` object starts it afresh. */
export interface ViewerProps extends SourceLinks {
  readonly source: PageSource;
  /** A link to a safe address was clicked. */
  onLink(url: string): void;
  readonly handle?: { current: ViewerHandle | null };
}

/** Of `PagePreview`: one page at its parent's width, such as the debugger's page as it fills. */
export interface PagePreviewProps extends SourceLinks {
  readonly info: ReportInfo;
  readonly page: Page;
  /** The print position. */
  readonly cursor?: { readonly line: number; readonly column: number };
}
