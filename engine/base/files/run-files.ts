import { AtomicFile } from './atomic-file';
import { FileMap } from './file-identity';
import { isDevice } from './system-calls';
import { SqrError } from '../messages/diagnostic';
import { outputMessages } from '../messages/output';

/** A run that writes more files than this does not wait for the disk after each further small one. */
const ALWAYS_SYNCED_FILES = 32;

/** All the files of one run. It keeps two open reports from taking the same name. */
export class RunFiles {
  readonly finished = new Set<string>();
  private readonly unfinished = new FileMap<AtomicFile>();
  private created = 0;

  constructor(readonly onTemporaryFile: (path: string) => void) {}

  create(path: string, append = false): AtomicFile {
    if (this.unfinished.has(path)) throw new SqrError(outputMessages.sameFileTwice(path));
    this.created++;
    const isOneOfMany = this.created > ALWAYS_SYNCED_FILES;
    const file = new AtomicFile(path, { append, isOneOfMany, onTemporaryFile: this.onTemporaryFile });
    if (!append && !isDevice(path)) this.unfinished.set(path, file);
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
