import * as z from 'zod/mini';
import type { ContentsEntry, Page, ReportInfo } from '../../../engine/pages';
import type { LocalPrinter } from '../../../engine/printers';
import { absolutePath, count, nothing, request } from './request';

/** The printer types that make a file. */
export const fileTypes = ['PD', 'EX', 'CS', 'HT', 'EH', 'LP', 'PS', 'HP'] as const;
export type ExportFileType = (typeof fileTypes)[number];

export interface ReportSummary {
  readonly id: number;
  /** The .spf, or the program that printed it. */
  readonly origin: string;
  readonly info: ReportInfo;
  readonly pageCount: number;
  /** An `unfinished` report's run failed or was stopped; it can be read, but not exported or printed. */
  readonly state: 'growing' | 'unfinished' | 'complete';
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

const report = { report: count };

const printJob = z.strictObject({
  ...report,
  printer: z.string(),
  copies: count,
  pages: z.optional(z.strictObject({ first: count, last: count })),
  /** Past the printer's driver. */
  raw: z.optional(z.enum(['LP', 'PS', 'HP'])),
});
export type PrintRequest = z.infer<typeof printJob>;

export const reportsRequests = {
  'reports.open': request(z.strictObject({ file: absolutePath })).returns<ReportSummary>(),
  'reports.page': request(z.strictObject({ ...report, index: count })).returns<Page>(),
  /** The nearest page with the text on it. A newer search in the same report ends this one. */
  'reports.find': request(
    z.strictObject({ ...report, text: z.string(), matchCase: z.boolean(), from: z.int(), backwards: z.boolean() }),
  ).returns<number | undefined>(),
  'reports.export': request(
    z.strictObject({ ...report, type: z.enum([...fileTypes, 'SPF']), file: absolutePath }),
  ).returns<DeliveryResult>(),
  'reports.printers': request(nothing).returns<readonly LocalPrinter[]>(),
  'reports.print': request(printJob).returns<DeliveryResult>(),
  'reports.close': request(z.strictObject(report)).returns(),
};
