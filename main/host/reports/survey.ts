// What only a walk through a report's pages can tell.
import {
  extendRuns,
  indexesIn,
  PageNumbers,
  paperSize,
  type NumberedRun,
  type PageRanges,
} from '../../../engine/pages';
import { findOnPage, JobFit } from '../../../engine/printers';
import type { ContentsLine, MatchCount, ReportSurvey } from '../contract/reports';
import { ContentsMatcher } from './contents-lines';
import type { OpenReport } from './open-report';

/** Pages that have grown to hold their text differ a little in width, and still count as of one kind. */
const SIMILAR_WIDTH = 1.15;

export interface Words {
  readonly text: string;
  readonly matchCase: boolean;
}

export async function survey(report: OpenReport): Promise<ReportSurvey | undefined> {
  const { info, contents, pageCount } = report.summary;
  const runs: NumberedRun[] = [];
  const widths: number[] = [];
  const contentsPages: number[] = [];
  for await (const { index, page } of report.walk('survey', report.indexesFrom(0))) {
    extendRuns(runs, index, page);
    widths.push(paperSize(info.layout, page).width);
    if (page.role === 'contents') contentsPages.push(index);
  }
  if (widths.length < pageCount) return undefined;

  const numbers = new PageNumbers(pageCount, runs);
  const matcher = new ContentsMatcher(contents, (index) => numbers.printed(index));
  const contentsLines: ContentsLine[] = [];
  for await (const { index, page } of report.walk('contents', contentsPages)) {
    contentsLines.push(...matcher.linesOn(page, index));
  }
  return { runs, contentsLines, usualWidth: usualOf(widths) ?? info.layout.paperWidth };
}

function usualOf(widths: number[]): number | undefined {
  widths.sort((a, b) => a - b);
  const median = widths[Math.floor((widths.length - 1) / 2)] ?? 0;
  return widths.findLast((width) => width <= median * SIMILAR_WIDTH);
}

export async function findPage(
  report: OpenReport,
  { text, matchCase, from, backwards }: Words & { from: number; backwards: boolean },
): Promise<number | undefined> {
  for await (const { index, page } of report.walk('find', report.indexesFrom(from, backwards ? -1 : 1))) {
    if (findOnPage(page, text, matchCase).length > 0) return index;
  }
  return undefined;
}

export async function countMatches(report: OpenReport, { text, matchCase }: Words): Promise<MatchCount[]> {
  const counts: MatchCount[] = [];
  for await (const { index, page } of report.walk('count', report.indexesFrom(0))) {
    const count = findOnPage(page, text, matchCase).length;
    if (count > 0) counts.push({ page: index, count });
  }
  return counts;
}

export async function printScale(report: OpenReport, pages: PageRanges | undefined): Promise<number> {
  const fit = new JobFit(report.summary.info.layout);
  for await (const { page } of report.walk('scale', pages ? indexesIn(pages) : report.indexesFrom(0))) {
    fit.measure(page);
  }
  return fit.scale;
}
