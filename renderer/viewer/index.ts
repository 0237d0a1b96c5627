export { PagePreview } from './page-preview';
export type { ContentsLink, FindOptions, PageSource, MarkedLine, ViewerHandle } from './source';
export { Viewer } from './viewer';
