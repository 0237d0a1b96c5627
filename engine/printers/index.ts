export { JobFit, listPapers, listPrinters, type LocalPrinter } from './local';
export { convertSpf, printSpf } from './output/convert';
export { withDrawnMark } from './output/marking';
export { externalLink } from './svg/markup';
export { findOnPage, textLines } from './svg/page-text';
export { plainTextOf } from './svg/plain-text';
