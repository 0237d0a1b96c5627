export type { EditorCommand } from './commands';
export { EditorPane } from './editor-pane';
export { Explorer } from './explorer';
export type { OpenDocument } from './open-document';
export { Problems } from './problems';
export type { RunLinks } from './run-links';
export type { RunSource } from './run-source';
export { Workspace } from './workspace';
