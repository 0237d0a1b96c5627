import { AtomicFile } from '../../base/files/atomic-file';
import { isDevice } from '../../base/files/destination';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';

/** All the files of one run. It keeps two open reports from taking the same name. */
export class RunFiles {
  readonly finished = new Set<string>();
  private readonly unfinished = new Set<string>();

  constructor(readonly onTemporaryFile: (path: string) => void) {}

  create(path: string, append = false): AtomicFile {
    if (this.unfinished.has(path)) throw new SqrError(outputMessages.sameFileTwice(path));
    const file = new AtomicFile(path, { append, onTemporaryFile: this.onTemporaryFile });
    if (!append && !isDevice(path)) this.unfinished.add(path);
    return file;
  }

  /** All are written out before any takes its name, so a full disk leaves the older set whole. */
  commit(files: readonly AtomicFile[]): void {
    for (const file of files) file.close();
    for (const file of files) {
      file.commit();
      this.unfinished.delete(file.path);
      if (!isDevice(file.path)) this.finished.add(file.path);
    }
  }

  discard(files: readonly AtomicFile[]): void {
    for (const file of files) {
      file.discard();
      this.unfinished.delete(file.path);
    }
  }
}
