export type { ContentsEntry } from './file-format';
export { SpfReader } from './reader';
export { SpfWriter } from './writer';
