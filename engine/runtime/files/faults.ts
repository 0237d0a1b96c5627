import { constants } from 'node:os';
import { SqrError } from '../../base/messages/diagnostic';
import { fileMessages } from '../../base/messages/runtime';

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'the file or its folder does not exist',
  EACCES: 'permission is denied',
  EPERM: 'it is read-only, or open in another program',
  EBUSY: 'it is open in another program',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** The system refused. A command with STATUS= gets `errno` and goes on. */
export class FileError extends SqrError {
  readonly errno: number;

  constructor(action: string, path: string, error: unknown) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    super(fileMessages.failed(action, path, causes[code] ?? message));
    this.errno = constants.errno[code as keyof typeof constants.errno] ?? constants.errno.EIO;
  }
}

export function attempt<Result>(action: string, path: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw new FileError(action, path, error);
  }
}

/** The value of STATUS= after a READ or WRITE that threw. */
export function statusAfter(error: unknown): number {
  if (error instanceof FileError) return error.errno;
  throw error;
}
