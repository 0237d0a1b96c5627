export type { Completions, Excerpt, FileReport, Hover, OutlineEntry, TextPoint } from './answers';
export { blockRole, findPartner, isSectionEdge } from './blocks';
export { endsCommand, indentationOf } from './indentation';
export { scanLine, startState, tokenKinds, type ScanState, type Token } from './tokens';
