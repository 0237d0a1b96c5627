// Tells what the scratch layer holds, so that it can be shown after the layer has gone.
import { readSync } from 'node:fs';
import { withOpen } from '../../base/files/copying';
import { decodeText } from '../../base/files/decode';
import { isSameFile } from '../../base/files/file-identity';
import { statsOf } from '../../base/files/system-calls';
import type { TrialFile } from './result';
import type { ScratchEntry } from './scratch-files';

const EXCERPT_BYTES = 256 * 1024;
/** Once the excerpts have so many bytes together, the later ones are short. */
const ALL_EXCERPT_BYTES = 4 * 1024 * 1024;
const SHORT_EXCERPT_BYTES = 2048;

function changeOf({ path, location, isBorrowed, appendedAt }: ScratchEntry): TrialFile['change'] {
  if (location === undefined) return 'deleted';
  if (isBorrowed) return 'renamed';
  if (appendedAt !== undefined) return 'appended';
  return statsOf(path)?.isFile() ? 'replaced' : 'created';
}

function excerptOf(entry: ScratchEntry, size: number, most: number): TrialFile['excerpt'] {
  const { location, records, appendedAt = 0, path } = entry;
  if (location === undefined || entry.isBorrowed) return undefined;
  const bytes = Buffer.alloc(Math.max(0, Math.min(most, size - appendedAt)));
  withOpen(location, 'r', (descriptor) => readSync(descriptor, bytes, 0, bytes.length, appendedAt));
  const isBinary = bytes.includes(0) || bytes.toString('latin1', 0, 4) === '%PDF';
  if (isBinary && !records) return undefined;
  const isWhole = appendedAt + bytes.length >= size;
  // Half a character at the end would make UTF-8 look like another encoding.
  const end = isWhole ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1;
  return { text: decodeText(bytes.subarray(0, end), path, records?.encoding?.name).text, isWhole };
}

function fixedOf({ records }: ScratchEntry): TrialFile['fixed'] {
  if (!records || records.type === 'vary' || records.length === Infinity) return undefined;
  return { length: records.length, hasLineEnds: records.type === 'fixed' };
}

/** A file that came and went is left out, and so are one that got its name back and the older name of a renamed one. */
export function fileChanges(entries: readonly ScratchEntry[]): TrialFile[] {
  const olderNames = new Set(entries.filter(({ isBorrowed }) => isBorrowed).map(({ location }) => location));
  const isChange = ({ path, location, isBorrowed }: ScratchEntry): boolean => {
    if (location === undefined) return statsOf(path) !== undefined && !olderNames.has(path);
    return !isBorrowed || !isSameFile(path, location);
  };
  let excerpted = 0;
  return entries.filter(isChange).map((entry) => {
    const { path, location, isBorrowed } = entry;
    const size = location === undefined ? 0 : (statsOf(location)?.size ?? 0);
    const excerpt = excerptOf(entry, size, excerpted < ALL_EXCERPT_BYTES ? EXCERPT_BYTES : SHORT_EXCERPT_BYTES);
    excerpted += excerpt?.text.length ?? 0;
    return {
      path,
      change: changeOf(entry),
      from: isBorrowed ? location : undefined,
      size,
      fixed: fixedOf(entry),
      excerpt,
    };
  });
}
