import * as z from 'zod/mini';
import type { DifferenceKind, DifferenceSide } from '../../../engine';
import type { ContentsEntry, NumberedRun, Page, ReportInfo } from '../../../engine/pages';
import type { LocalPrinter } from '../../../engine/printers';
import type { Stamp } from './documents';
import { absolutePath, count, nothing, request } from './request';

/** The printer types that make a file. */
export const fileTypes = ['PD', 'EX', 'CS', 'HT', 'EH', 'LP', 'PS', 'HP'] as const;
export type ExportFileType = (typeof fileTypes)[number];

export interface ReportSummary {
  readonly id: number;
  /** The .spf, or the program that printed it. */
  readonly origin: string;
  /** Of the .spf, when the pages were taken from it. */
  readonly stamp?: Stamp;
  /** The file that NEW-REPORT named. */
  readonly fileName?: string;
  readonly info: ReportInfo;
  readonly pageCount: number;
  /** An `unfinished` report's run failed or was stopped. */
  readonly state: 'growing' | 'unfinished' | 'complete';
  /** Its pages are final, so it can be exported and printed. */
  readonly isFinal: boolean;
  /** A trial run printed it, so it may stop short. */
  readonly trial?: boolean;
  readonly contents: readonly ContentsEntry[];
  /** The ini file's `[Fonts]`. */
  readonly fonts: readonly (readonly [string, string])[];
}

export interface DeliveryResult {
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

export interface ExportResult extends DeliveryResult {
  /** Files that were not to be replaced. If there are any, nothing was written. */
  readonly inTheWay: readonly string[];
}

export interface PrintResult extends DeliveryResult {
  /** A job that was cancelled while it was being sent may have reached the printer. */
  readonly cancelled?: 'in-time' | 'while-sending';
}

export interface PrintProgress {
  readonly pagesDrawn: number;
  readonly isSending: boolean;
}

/** A line of a contents page, and the index of the entry that it stands for. */
export interface ContentsLine {
  readonly page: number;
  readonly line: number;
  readonly entry: number;
}

export interface ReportSurvey {
  readonly runs: readonly NumberedRun[];
  readonly contentsLines: readonly ContentsLine[];
  /** The paper width that holds most pages, in points. */
  readonly usualWidth: number;
}

export interface MatchCount {
  readonly page: number;
  readonly count: number;
}

export interface ShownSide extends DifferenceSide {
  /** The line as it can be shown, in parts of which every second one differs. */
  readonly parts: readonly string[];
}

export interface ShownDifference {
  readonly kind: DifferenceKind;
  readonly title: string;
  /** In the report. */
  readonly here: ShownSide;
  /** In what it was compared with. */
  readonly there: ShownSide;
}

export interface ReportComparison {
  /** Of all differences, listed or not. */
  readonly total: number;
  /** Values come first. */
  readonly differences: readonly ShownDifference[];
  readonly notes: readonly string[];
}

const report = { report: count };
const words = { text: z.string(), matchCase: z.boolean() };
const pageRange = z.strictObject({ first: count, last: count });
const pageRanges = z.union([pageRange, z.array(pageRange).check(z.minLength(1))]);

const printJob = z.strictObject({
  ...report,
  printer: z.string(),
  copies: count,
  pages: z.optional(pageRanges),
  /** Past the printer's driver. */
  raw: z.optional(z.enum(['LP', 'PS', 'HP'])),
});
export type PrintRequest = z.infer<typeof printJob>;

const comparison = z.strictObject({
  ...report,
  other: z.union([z.strictObject({ file: absolutePath }), z.strictObject(report)]),
  /** Regular expressions, whose matches are passed over. */
  ignore: z.optional(z.array(z.string())),
});
export type CompareRequest = z.infer<typeof comparison>;

export const reportsRequests = {
  /** Fails if the file is no whole .spf. */
  'reports.check': request(z.strictObject({ file: absolutePath })).returns(),
  'reports.open': request(z.strictObject({ file: absolutePath })).returns<ReportSummary>(),
  'reports.page': request(z.strictObject({ ...report, index: count })).returns<Page>(),
  /** Gives nothing if the report was closed, or surveyed again, in the meantime. */
  'reports.survey': request(z.strictObject(report)).returns<ReportSurvey | undefined>(),
  /** Each page as plain text. */
  'reports.text': request(z.strictObject({ ...report, pages: pageRange })).returns<readonly string[]>(),
  /** The nearest page with the text on it. A newer search in the same report ends this one. */
  'reports.find': request(z.strictObject({ ...report, ...words, from: z.int(), backwards: z.boolean() })).returns<
    number | undefined
  >(),
  /** The pages with the text on them. A newer count in the same report cuts this one short. */
  'reports.count': request(z.strictObject({ ...report, ...words })).returns<readonly MatchCount[]>(),
  'reports.openLink': request(z.strictObject({ url: z.string() })).returns(),
  /** With `mayReplace`, no files but those and `file` are replaced. */
  'reports.export': request(
    z.strictObject({
      ...report,
      type: z.enum([...fileTypes, 'SPF']),
      file: absolutePath,
      mayReplace: z.optional(z.array(absolutePath)),
    }),
  ).returns<ExportResult>(),
  'reports.printers': request(nothing).returns<readonly (LocalPrinter & { readonly wasLastUsed?: true })[]>(),
  /** The names of a printer's papers, if the system tells them. */
  'reports.papers': request(z.strictObject({ printer: z.string() })).returns<readonly string[] | undefined>(),
  /** By how much these pages shrink to fit the layout's paper. A newer question cuts this one short. */
  'reports.printScale': request(z.strictObject({ ...report, pages: z.optional(pageRanges) })).returns<number>(),
  'reports.print': request(printJob).returns<PrintResult>(),
  /** The answer to `reports.print` says what came of it. */
  'reports.cancelPrint': request(z.strictObject(report)).returns(),
  /** Fails if nothing could be compared, if it is cancelled, or if a newer comparison of the report begins. */
  'reports.compare': request(comparison).returns<ReportComparison>(),
  'reports.cancelCompare': request(z.strictObject(report)).returns(),
  'reports.close': request(z.strictObject(report)).returns(),
};

export interface ReportsEvents {
  'reports.printing': PrintProgress;
}
