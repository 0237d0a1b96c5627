import { closeSync, truncateSync, unlinkSync } from 'node:fs';
import { isSameFile, realPath } from '../../base/files/file-identity';
import { isDevice, openFile, statsOf, writeAll } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';
import { commandLineMessages } from '../../base/messages/command-line';
import { SqrError } from '../../base/messages/diagnostic';

/** The file of -O or -E. It has no buffer, so that a scheduler can follow it and a killed run loses no line. */
export class LogFile {
  private descriptor: number | undefined;

  constructor(
    readonly path: string,
    private readonly what: string,
  ) {}

  /** The first write replaces an older file. */
  write(data: string | Uint8Array): void {
    this.guarded(() => {
      this.descriptor ??= openFile(this.path, 'w');
      writeAll(this.descriptor, typeof data === 'string' ? Buffer.from(data) : data);
    });
  }

  isAt(path: string): boolean {
    return isSameFile(this.path, path);
  }

  /** A link to the file stays. Where the folder does not let the file go, it is emptied. */
  removeOlder(): void {
    if (isDevice(this.path) || !statsOf(this.path)?.isFile()) return;
    ignoringFaults(() => unlinkSync(realPath(this.path)));
    if (statsOf(this.path)) this.guarded(() => truncateSync(this.path));
  }

  close(): void {
    ignoringFaults(() => this.descriptor === undefined || closeSync(this.descriptor));
    this.descriptor = undefined;
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new SqrError(commandLineMessages.cannotWrite(this.what, this.path, error));
    }
  }
}
