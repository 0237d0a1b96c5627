export { PagePreview } from './page-preview';
export type { ContentsEntry, FindOptions, PageSource, MarkedLine, ViewerHandle } from './source';
export { Viewer } from './viewer';
