export { columnLeft, lineBottom, paperSize, type PaperSize, type Rectangle } from './geometry';
export type { Layout, Page, ReportInfo } from './page';
export type { ContentsEntry } from './spf';
