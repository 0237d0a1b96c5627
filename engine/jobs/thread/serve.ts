// The entry of the engine's bundle: does the job that this worker thread was started for.
import { parentPort, workerData } from 'node:worker_threads';
import { perform } from '../perform';
import type { WorkerData } from './channel';
import { ThreadCaller } from './thread-caller';

export function serve(): void {
  const data = workerData as WorkerData;
  const caller = new ThreadCaller(data, parentPort!);
  const result = perform(data.job, caller);
  caller.send({ kind: 'end', result });
}
