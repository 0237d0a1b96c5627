import { readFileSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { borrowedHost } from '../../engine/jobs/thread/borrowed-host';
import type { Listener } from '../../engine/jobs/thread/dispatcher';
import { loadEngine } from '../../engine/jobs/thread/load-engine';
import { Supervisor, type Ending } from '../../engine/jobs/thread/supervisor';
import { commandLineMessages } from '../../engine/base/messages/command-line';
import { errorAt } from '../../engine/base/messages/diagnostic';
import type { Job } from '../../engine/jobs/job';
import { messageText } from '../../engine/base/messages/message-text';
import type { Console } from './console';

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** As shells report a command that a signal ended. */
const SIGNAL_STATUS = 128;
const LARGEST_BRIEF_BYTES = 100_000;

/** A glance, so that a program that plainly loops or calls is not first compiled on this thread for nothing. */
function mayBeBrief(job: Job): boolean {
  if (job.kind !== 'command' || !job.args.some((word) => word.toUpperCase() === '-XL')) return false;
  try {
    const file = [job.args[0]!, `${job.args[0]}.sqr`].map((name) => resolve(job.folder, name)).find(isSmallFile);
    return file !== undefined && !/^\s*(while|do|goto|input|open)\b/im.test(readFileSync(file, 'latin1'));
  } catch {
    return false;
  }
}

function isSmallFile(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.isFile() && stats.size < LARGEST_BRIEF_BYTES;
}

/** Undefined if the program turns out to be one that could run long. */
async function runOnThisThread(job: Job, console: Console): Promise<Ending | undefined> {
  const log: Uint8Array[] = [];
  const asides: string[] = [];
  const result = loadEngine('brief').engine.perform(job, borrowedHost(log, asides));
  if (!result) return undefined;
  for (const text of asides) await console.complain(text);
  if (log.length === 0) return result;
  return console.write(Buffer.concat(log)).then(
    () => result,
    (error) => ({ ...result, status: 1, fault: errorAt(undefined, commandLineMessages.cannotWriteOutput(error)) }),
  );
}

/** Runs a job with the console as its log. Ctrl-C, SIGTERM and a closed terminal stop it in good order. */
export async function runJob(job: Job, console: Console, listener: Listener): Promise<Ending> {
  let supervisor: Supervisor | undefined;
  let signal: (typeof stopSignals)[number] | undefined;
  const stop = (name: typeof signal): void => {
    signal = name;
    supervisor?.cancel();
  };
  const supervise = (): Supervisor =>
    new Supervisor(job, { log: (bytes) => console.write(bytes), ...listener }, (_name, error) =>
      commandLineMessages.cannotWriteOutput(error),
    );

  for (const name of stopSignals) process.on(name, stop);
  const ending =
    (mayBeBrief(job) && (await runOnThisThread(job, console))) || (await (supervisor = supervise()).result);
  for (const name of stopSignals) process.off(name, stop);
  console.close();

  if (ending.fault) await console.complain(messageText(ending.fault));
  // Node cannot exit while a thread is inside a driver or a system command.
  if (ending.forced) process.kill(process.pid, signal ?? 'SIGTERM');
  return signal && ending.cancelled ? { ...ending, status: SIGNAL_STATUS + constants.signals[signal] } : ending;
}
