import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import { causeOf } from '../../base/messages/wording';

/** A temporary folder that only its owner can enter. Its files have numbers, so no name can lead out of it. */
export class ScratchFolder {
  readonly path: string;
  private count = 0;

  constructor(parent: string = tmpdir()) {
    try {
      this.path = mkdtempSync(join(parent, 'squire-trial-'));
    } catch (error) {
      throw new SqrError(trialMessages.noScratchFolder(causeOf(error)));
    }
  }

  /** A path at which there is never a file. */
  get nowhere(): string {
    return join(this.path, 'nowhere');
  }

  /** Makes an empty file. */
  newFile(): string {
    this.count++;
    const file = join(this.path, String(this.count));
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
    return file;
  }

  remove(): void {
    ignoringFaults(() => rmSync(this.path, { recursive: true, force: true, maxRetries: 3 }));
  }
}
