export { screenFont } from './fonts';
export type { LocalPrinter } from './local';
export { characterGrid } from './svg/character-grid';
export { drawItems, svgRoot } from './svg/surface';
export { gatherDrawings, isSameLine } from './drawing/drawings';
export { toMarkup, type SvgNode } from './svg/markup';
export { findOnPage, type TextSpan } from './svg/page-text';
export { Typesetter, type LetteredItem } from './drawing/typesetter';
