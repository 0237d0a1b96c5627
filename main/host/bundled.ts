import { sep } from 'node:path';
import { assetPath, fileKey } from '../../engine/base';

/** Whether the path leads to one of the files that come with Squire. */
export function isBundled(path: string): boolean {
  return fileKey(path).startsWith(fileKey(assetPath()) + sep);
}
