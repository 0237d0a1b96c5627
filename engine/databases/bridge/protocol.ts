import type { MessagePort } from 'node:worker_threads';
import type { ServerSettings } from '../connection-settings';
import type { Fault } from '../fault';
import type { Column } from '../rows/cells';
import type { DriverCall, DriverCell, DriverCommand, DriverContext, Executed, Returned, SessionFacts } from './driver';

export interface RowsReply {
  readonly cells: readonly DriverCell[];
  /** The cursor's number, while it has more rows. */
  readonly more?: number;
  /** Follows the cells. */
  readonly fault?: Fault;
}

export interface FirstPage extends RowsReply {
  readonly columns: readonly Column[];
}

/** What the engine's thread may ask of the driver's. */
export interface Operations {
  connect(settings: ServerSettings, context: DriverContext): SessionFacts;
  check(command: DriverCommand): void;
  query(command: DriverCommand): FirstPage;
  catalogue(): FirstPage;
  fetch(cursor: number): RowsReply;
  closeCursor(cursor: number): void;
  execute(command: DriverCommand): Executed;
  call(call: DriverCall): FirstPage | undefined;
  finishCall(): Returned;
  use(database: string): void;
  isInTransaction(): boolean;
  commit(): void;
  rollback(): void;
  close(): void;
}

export type Operation = keyof Operations;

/** Requests are answered in their order. `interrupt` jumps the queue and has no answer. */
export type DriverRequest = readonly [operation: Operation, ...parameters: unknown[]] | 'interrupt';

export interface DriverReply {
  readonly result?: unknown;
  readonly fault?: Fault;
  /** The thread's last words. */
  readonly stopped?: string;
}

/** Counters in shared memory. The thread beats as long as it lives, unless it has said that it is blocked. */
export const Signal = { replies: 0, beats: 1, blocked: 2 } as const;
export const BEAT_MILLISECONDS = 500;

export interface ThreadData {
  readonly port: MessagePort;
  readonly signals: Int32Array;
}
