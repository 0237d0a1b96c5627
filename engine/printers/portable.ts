export { screenFont } from './fonts';
export type { LocalPrinter } from './local';
export { findPaper, paperName } from './local/paper-names';
export { characterGrid } from './svg/character-grid';
export { drawItems, svgRoot } from './svg/surface';
export { enclosing, gatherDrawings, isSameLine } from './drawing/drawings';
export { externalLink, toMarkup, type SvgNode } from './svg/markup';
export { findOnPage, type TextSpan } from './svg/page-text';
export { Typesetter, type LetteredItem } from './drawing/typesetter';
