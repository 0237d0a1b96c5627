import * as fs from 'node:fs';
import { editorMessages, SqrError, writeAtomically } from '../../../engine/base';
import { isBundled } from '../bundled';
import type { FileContent, SaveOutcome, SaveRequest, Stamp } from '../contract/documents';
import { asDeclared, readText, writeText, type ReadText } from './text-format';

export const MAX_DOCUMENT_MEGABYTES = 16;

export function stampOf(path: string): Stamp {
  try {
    const { mtimeNs, size } = fs.statSync(path, { bigint: true });
    return `${mtimeNs}:${size}`;
  } catch {
    return null;
  }
}

function load(path: string, declaredEncoding: string | undefined): ReadText {
  const found = fs.statSync(path);
  if (!found.isFile()) throw new SqrError(editorMessages.notText(path));
  if (found.size > MAX_DOCUMENT_MEGABYTES * 2 ** 20) {
    throw new SqrError(editorMessages.tooLarge(path, MAX_DOCUMENT_MEGABYTES));
  }
  return readText(fs.readFileSync(path), path, declaredEncoding);
}

export function readDocument(path: string, declaredEncoding?: string): FileContent {
  try {
    // Taken first, so that a change during the read shows as one.
    const stamp = stampOf(path);
    const { text, format, faithful } = load(path, declaredEncoding);
    if (text.includes('\0')) throw new SqrError(editorMessages.notText(path));
    return { text, format, stamp, faithful, bundled: isBundled(path) };
  } catch (error) {
    throw error instanceof SqrError ? error : new SqrError(editorMessages.cannotOpen(path, error));
  }
}

function replaceFile(path: string, bytes: Buffer): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // The system would let an administrator write even a file that is marked read-only.
  if (old && (old.mode & 0o222) === 0) throw new SqrError(editorMessages.cannotSave(path, { code: 'EACCES' }));
  writeAtomically(path, bytes);
}

export function saveDocument(request: SaveRequest, declaredEncoding?: string): SaveOutcome {
  const { path, text, stamp } = request;
  try {
    if (isBundled(path)) throw new SqrError(editorMessages.sampleIsKept(path));
    const now = stampOf(path);
    const unchanged = now !== null && now === stamp;
    if (stamp !== undefined && now !== null && !unchanged) return { kind: 'changed-on-disk', stamp: now };
    const format = declaredEncoding ? asDeclared(request.format, declaredEncoding) : request.format;
    const bytes = writeText(text, format, unchanged ? load(path, declaredEncoding) : undefined, declaredEncoding);
    if (!Buffer.isBuffer(bytes)) return { ...bytes, format, declared: Boolean(declaredEncoding) };
    replaceFile(path, bytes);
    return { kind: 'saved', stamp: stampOf(path), format };
  } catch (error) {
    throw error instanceof SqrError ? error : new SqrError(editorMessages.cannotSave(path, error));
  }
}
