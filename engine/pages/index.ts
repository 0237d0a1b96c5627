export { readDraftPage } from './draft-page-file';
export type { Page, ReportInfo } from './page';
export { indexesIn, type PageRanges } from './page-ranges';
export { SpfReader, type ContentsEntry } from './spf';
