import type { SpawnSyncOptions } from 'node:child_process';
import type { Environment } from '../../base/environment';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { loadPackage } from '../../base/package';
import type { Printer, PrintJob } from '../printer';
import type { JobFit } from './printable-area';

export interface LocalPrinter {
  readonly name: string;
  readonly isDefault: boolean;
}

export interface SpoolerJob {
  /** A name from `list`. */
  readonly printer: string;
  readonly copies: number;
  /** What the queue calls the job. */
  readonly title: string;
  /** The file is in the printer's own language. Otherwise it is what the type WP wrote. */
  readonly raw: boolean;
  /** A name from `papers`. */
  readonly media?: string;
}

/** An operating system's print queues. */
export interface Spooler {
  /** Writes pages in a form that `send` can have drawn on any printer. */
  createPrinter(job: PrintJob, fit: JobFit): Printer;
  list(environment: Environment): LocalPrinter[];
  /** The names of a printer's papers, if they are known. Windows chooses the paper while it draws. */
  papers?(printer: string, environment: Environment): string[] | undefined;
  send(path: string, job: SpoolerJob, environment: Environment): void;
}

export interface SpoolerResult {
  readonly output: string;
  /** What the command said, if it failed. */
  readonly failure: string | undefined;
}

export const LIST_TIMEOUT_MS = 60_000;

/** Runs a command with no shell, so that names stay names. */
export function runCommand(command: string, args: readonly string[], options: SpawnSyncOptions): SpoolerResult {
  const { spawnSync } = loadPackage<typeof import('node:child_process')>('node:child_process');
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    ...options,
    encoding: 'utf8',
    windowsHide: true,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw new SqrError(outputMessages.noPrintSystem(command));
  }
  if (error) throw new SqrError(outputMessages.printingFailed(error.message));
  return { output: stdout, failure: status === 0 ? undefined : stderr.trim() || `${command} was stopped` };
}

export function outputOf({ output, failure }: SpoolerResult): string {
  if (failure !== undefined) throw new SqrError(outputMessages.printingFailed(failure));
  return output;
}
