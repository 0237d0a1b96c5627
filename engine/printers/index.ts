export { listPrinters, type LocalPrinter } from './local';
export { convertSpf, printSpf } from './output/convert';
export { findOnPage } from './svg/page-text';
