// Where Squire finds or reads a source file by rules of its own.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { decodeText, splitLines } from '../../../base/files/decode';
import { ignoringFaults } from '../../../base/ignoring-faults';
import { warningAt, type Diagnostic, type Message } from '../../../base/messages/diagnostic';
import { portabilityMessages } from '../../../base/messages/portability';
import { stripComment } from '../../source/comments';
import { isBundledInclude, type FileOptions } from '../../source/files';
import type { Inclusion } from '../../source/preprocessor';
import type { Parsed } from '../../syntax';

const DEEPEST_INCLUDE = 4;

function searchFault({ name, file }: Inclusion, { folder, includeFolders }: FileOptions): Message | undefined {
  const slashed = (path: string): string => path.replaceAll('\\', '/');
  const searched = ['.', ...includeFolders].map((listed) => resolve(folder, slashed(listed), slashed(name)));
  if (searched.includes(file) && !name.includes('\\')) return undefined;
  const isSearched = searched.some((path) => path.toLowerCase() === file.toLowerCase());
  return isSearched
    ? portabilityMessages.includeSpelling(name, basename(file))
    : portabilityMessages.includeBeside(name);
}

/** Characters beyond ASCII do no harm in a comment, but a byte-order mark comes before the first line. */
function encodingWarnings(file: string): Diagnostic[] {
  const bytes = ignoringFaults(() => readFileSync(file));
  if (!bytes) return [];
  const { text, encoding, bom } = decodeText(bytes, file);
  const isMarked = bom || encoding.startsWith('utf-16');
  const index = isMarked ? 0 : splitLines(text).findIndex((line) => /\P{ASCII}/u.test(stripComment(line, 'code')));
  if (index < 0) return [];
  return [warningAt({ file, line: index + 1, column: 1, length: 1 }, portabilityMessages.undeclaredEncoding(encoding))];
}

export function fileWarnings({ program, includes }: Parsed, options: FileOptions): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const depths = new Map([[program.file, 0]]);
  for (const inclusion of includes) {
    const { file, place } = inclusion;
    const depth = (depths.get(place.file) ?? 0) + 1;
    depths.set(file, depth);
    if (depth === DEEPEST_INCLUDE + 1)
      warnings.push(warningAt(place, portabilityMessages.includesTooDeep(DEEPEST_INCLUDE)));
    const fault = isBundledInclude(file) ? undefined : searchFault(inclusion, options);
    if (fault) warnings.push(warningAt(place, fault));
  }
  if (options.encoding === undefined) warnings.push(...[...depths.keys()].flatMap(encodingWarnings));
  return warnings;
}
