export { PagePreview } from './page-preview';
export { Viewer } from './viewer';
