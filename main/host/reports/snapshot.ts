import { mkdtempSync, rmSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { applicationMessages, SqrError } from '../../../engine/base';
import { SpfReader } from '../../../engine/pages';
import type { Stamp } from '../contract/documents';
import { stampOf } from '../documents/document-file';
import { causeOf } from '../failure';

const ATTEMPTS = 3;

/** A private copy of a user's .spf. The window shows and delivers the copy, so the file itself is free to change. */
export interface Snapshot {
  readonly file: string;
  readonly reader: SpfReader;
  /** Of the user's file, when it was copied. */
  readonly stamp: Stamp;
  release(): void;
}

export async function takeSnapshot(origin: string): Promise<Snapshot> {
  // What is no whole .spf, such as a pipe or a huge log, is refused before any of it is copied.
  SpfReader.open(origin).close();
  let folder: string | undefined;
  const release = (): void => {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    folder = mkdtempSync(join(tmpdir(), 'squire-view-'));
    const file = join(folder, 'shown.spf');
    const stamp = await copyUnchanged(origin, file);
    return { file, stamp, release, reader: SpfReader.open(file, origin) };
  } catch (error) {
    release();
    throw error instanceof SqrError
      ? error
      : new SqrError(applicationMessages.cannotCopyReport(origin, causeOf(error)));
  }
}

/** A copy that was made while another program wrote the file could mix two reports. */
async function copyUnchanged(origin: string, copy: string): Promise<Stamp> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const stamp = stampOf(origin);
    rmSync(copy, { force: true });
    await copyFile(origin, copy);
    if (stampOf(origin) === stamp) return stamp;
  }
  throw new SqrError(applicationMessages.reportBeingWritten(origin));
}
