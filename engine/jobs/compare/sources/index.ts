// Tells what kind each file is, and opens the two so that their places can be compared.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { SNIFFED_BYTES } from '../../../base/files/guessing';
import { compareMessages } from '../../../base/messages/compare';
import { SqrError } from '../../../base/messages/diagnostic';
import { SIGNATURE } from '../../../pages/spf/file-format';
import type { ComparedFile } from '../result';
import type { Sheet, SheetSource } from '../row';
import { PdfSource } from './pdf-source';
import { USUAL_CELL } from './placed-text';
import { SpfSource } from './spf-source';
import { TextSource } from './text-source';

export interface FileToCompare {
  readonly path: string;
  /** Where its bytes are, if not under its name. */
  readonly location?: string;
  /** For records that have no line ends. */
  readonly recordLength?: number;
  /** Adds what is known of how its rows were made. */
  annotate?(sheet: Sheet): Promise<void>;
}

export type FileKind = 'text' | 'spf' | 'pdf' | 'other';

export interface ExaminedFile extends FileToCompare {
  readonly kind: FileKind;
  readonly head: Buffer;
  readonly facts: ComparedFile;
}

/** Archives and workbooks, old Office files, and pictures. */
const NOT_TEXT = ['PK\x03\x04', '\x1f\x8b', '\xd0\xcf\x11\xe0', '\x89PNG', 'GIF87a', 'GIF89a', '\xff\xd8\xff'];

/** A file that is named as a PDF or an `.spf` is read as one, so that a damaged one is an error. */
function kindOf(path: string, head: Buffer): FileKind {
  const start = head.toString('latin1');
  if (start.startsWith('%PDF-')) return 'pdf';
  if (start.startsWith(SIGNATURE) || /\.spf$/i.test(path)) return 'spf';
  if (/\.pdf$/i.test(path)) return 'pdf';
  return NOT_TEXT.some((mark) => start.startsWith(mark)) ? 'other' : 'text';
}

/** Words any fault as one of this file. */
export async function reading<Result>(path: string, action: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof SqrError ? error : new SqrError(compareMessages.cannotRead(path, error));
  }
}

export function examine(file: FileToCompare): Promise<ExaminedFile> {
  const { path, location = path } = file;
  return reading(path, async () => {
    if (!(await stat(location)).isFile()) throw new Error('it is not an ordinary file');
    const hash = createHash('sha256');
    let head = Buffer.alloc(0);
    let bytes = 0;
    for await (const chunk of createReadStream(location) as AsyncIterable<Buffer>) {
      if (bytes === 0) head = Buffer.from(chunk.subarray(0, SNIFFED_BYTES));
      hash.update(chunk);
      bytes += chunk.length;
    }
    return { ...file, kind: kindOf(path, head), head, facts: { path, bytes, sha256: hash.digest('hex') } };
  });
}

export function openSource(file: ExaminedFile, other: ExaminedFile): Promise<SheetSource> {
  const { path, location = path, kind } = file;
  return reading<SheetSource>(path, () => {
    if (kind === 'other') throw new SqrError(compareMessages.notText(path));
    if (kind === 'pdf') return PdfSource.open(path, location);
    if (kind === 'spf') return new SpfSource(path, location, other.kind);
    const isCsv = [path, other.path].every((name) => /\.csv$/i.test(name));
    return new TextSource(location, file.head, isCsv, file.recordLength ?? other.recordLength);
  });
}

/** Makes a column as wide in one file as in the other. */
export async function shareColumns(a: SheetSource, b: SheetSource): Promise<void> {
  const spfs = [a, b].filter((source) => source instanceof SpfSource);
  const pdfs = [a, b].filter((source) => source instanceof PdfSource);
  const likely = spfs[0]?.cellWidth ?? USUAL_CELL.width;
  const found = (await pdfs[0]?.findCellWidth(likely)) ?? likely;
  for (const source of spfs) source.cellWidth = likely;
  for (const source of pdfs) source.cellWidth = found;
}
