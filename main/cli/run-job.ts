import { constants } from 'node:os';
import { commandLineMessages, messageText } from '../../engine/base';
import { Supervisor, type Job, type Listener, type SupervisedResult } from '../../engine/jobs';
import { isTerminal, type Console } from './console';

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
/** As shells report a command that a signal ended. */
const SIGNAL_STATUS = 128;

/** Node undoes what `nohup` does to the signal, but a run with no terminal has lost nothing at a hang-up. */
function outlivesHangUp(): boolean {
  return process.platform !== 'win32' && !(['stdout', 'stderr', 'stdin'] as const).some(isTerminal);
}

/** Runs a job with the console as its log. Ctrl-C, SIGTERM and a closed terminal stop it in good order. */
export async function runJob(job: Job, console: Console, listener: Listener): Promise<SupervisedResult> {
  let signal: (typeof stopSignals)[number] | undefined;
  const stop = (name: typeof signal): void => {
    signal = name;
    supervisor.cancel();
  };
  const isDetached = outlivesHangUp();
  if (isDetached) process.on('SIGHUP', () => {});
  const signals = stopSignals.filter((name) => name !== 'SIGHUP' || !isDetached);
  for (const name of signals) process.on(name, stop);
  const supervisor = new Supervisor(job, { log: (bytes) => console.write(bytes), ...listener }, (_name, error) =>
    commandLineMessages.cannotWriteOutput(error),
  );
  const result = await supervisor.result;
  for (const name of signals) process.off(name, stop);
  console.close();

  if (result.fault) await console.complain(messageText(result.fault));
  // Node cannot exit while a thread is inside a driver or a system command.
  if (result.forced) process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  if (!signal || !result.cancelled) return result;
  return { ...result, status: SIGNAL_STATUS + constants.signals[signal] };
}
