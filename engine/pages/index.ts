export { readDraftPage } from './draft-page-file';
export type { Page, ReportInfo } from './page';
export { SpfReader, type ContentsEntry } from './spf';
