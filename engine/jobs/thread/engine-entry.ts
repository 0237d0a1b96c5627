// The entry of the engine's bundles.
import { parentPort, workerData } from 'node:worker_threads';
import { perform } from '../perform';
import type { WorkerData } from './channel';
import { ThreadHost } from './thread-caller';

export { perform };

/** Does the job that this worker thread was started for. */
export function serve(): void {
  const data = workerData as WorkerData;
  const host = new ThreadHost(data, parentPort!);
  host.send({ kind: 'end', result: perform(data.job, host)! });
}
