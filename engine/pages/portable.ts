export { columnLeft, lineBottom, paperSize, type PaperSize, type Rectangle } from './geometry';
export type { Layout, Page, ReportInfo } from './page';
export { PageNumbers } from './page-numbers';
export type { PageRange } from './page-ranges';
export type { ContentsEntry } from './spf';
