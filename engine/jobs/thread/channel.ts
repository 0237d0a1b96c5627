// What the calling thread and the engine's thread share.
import type { MessagePort } from 'node:worker_threads';
import type { CallName, Job, JobResult } from '../job';

/** The cells of the shared counters. */
export const Cell = {
  /** First, because the database drivers know it by that place. */
  cancel: 0,
  /** Counts whatever should wake a waiting engine. */
  wake: 1,
  commands: 2,
  requests: 3,
  logEnd: 4,
} as const;

export function wake(cells: Int32Array): void {
  Atomics.add(cells, Cell.wake, 1);
  Atomics.notify(cells, Cell.wake);
}

export const LOG_BYTES = 1 << 16;

export interface WorkerData {
  readonly job: Job;
  readonly offered: readonly CallName[];
  readonly cells: Int32Array;
  /**
   * The engine adds to the log here, and the calling thread looks in several times a second. So a SHOW costs no system
   * call, and yet appears while the engine waits for a long query, or after it has died.
   */
  readonly log: Uint8Array;
  readonly replies: MessagePort;
  readonly commands: MessagePort;
}

export type EngineRequest =
  | { readonly kind: 'call' | 'tell'; readonly name: CallName; readonly values: readonly unknown[] }
  /** The engine leaves the shared log alone until this is answered, and then finds it empty. */
  | { readonly kind: 'flush' }
  /** What did not fit the shared log, or came after a cancel. */
  | { readonly kind: 'log'; readonly bytes: Uint8Array }
  | { readonly kind: 'end'; readonly result: JobResult };

/** `logEnd` says how much of the shared log came before the request. */
export type Envelope = EngineRequest & { readonly logEnd: number };

export type CallerReply = { readonly value: unknown } | { readonly fault: string };
