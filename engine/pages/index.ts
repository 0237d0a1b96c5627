export { readDraftPage } from './draft-page-file';
export { paperSize } from './geometry';
export { extendRuns, PageNumbers, type NumberedRun } from './page-numbers';
export type { Page, ReportInfo } from './page';
export { indexesIn, type PageRanges } from './page-ranges';
export { SpfReader, type ContentsEntry } from './spf';
