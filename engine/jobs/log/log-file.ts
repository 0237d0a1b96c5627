import { closeSync, openSync, rmSync } from 'node:fs';
import { ignoringFaults } from '../../base/files/atomic-file';
import { statsOf, writeAll } from '../../base/files/destination';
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
      this.descriptor ??= openSync(this.path, 'w');
      writeAll(this.descriptor, typeof data === 'string' ? Buffer.from(data) : data);
    });
  }

  removeOlder(): void {
    if (statsOf(this.path)?.isFile()) this.guarded(() => rmSync(this.path));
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
