import type { MessagePort } from 'node:worker_threads';
import type { Awaitable } from '../api-types';
import type { CallName, Calls } from '../job';
import { Cell, wake, type CallerReply, type Envelope } from './channel';

export type Listener = {
  readonly [Name in CallName]?: (...values: Parameters<Calls[Name]>) => Awaitable<ReturnType<Calls[Name]>>;
} & { readonly log?: (bytes: Buffer) => Awaitable<void> };

/** The program itself calls these, so their faults are its run-time errors, with a line. */
const programCalls: readonly CallName[] = ['userFunction', 'subroutine'];

/** These must not wait behind a listener that is stuck, since it may be for that that the run is ended by force. */
const urgentCalls: readonly CallName[] = ['temporaryFile', 'standing'];

/** Hands the engine's log and requests to the listener, one at a time and in the engine's order. */
export class Dispatcher {
  /** Settles when all that has arrived is delivered. */
  idle: Promise<void> = Promise.resolve();
  private received = 0;
  private logStart = 0;
  private isCancelled = false;
  private abandonCall: (() => void) | undefined;

  constructor(
    private readonly listener: Listener,
    private readonly shared: { readonly cells: Int32Array; readonly log: Uint8Array; readonly replies: MessagePort },
    private readonly onFault: (name: keyof Listener, error: unknown) => void,
  ) {}

  receive(envelope: Envelope): void {
    this.received++;
    this.takeLog(envelope.logEnd);
    if (envelope.kind === 'log') this.deliverLog(Buffer.from(envelope.bytes));
    else if (envelope.kind === 'tell' && urgentCalls.includes(envelope.name))
      void this.invoke(envelope.name, envelope.values);
    else if (envelope.kind === 'tell') this.enqueue(envelope.name, () => this.invoke(envelope.name, envelope.values));
    else if (envelope.kind === 'call') this.enqueue(envelope.name, () => this.answer(envelope.name, envelope.values));
    else if (envelope.kind === 'flush') {
      this.logStart = Atomics.store(this.shared.cells, Cell.logEnd, 0);
      this.enqueue('log', () => this.reply({ value: undefined }));
    }
  }

  /** Takes what the engine has written, unless that would overtake a request on its way. */
  lookAtLog(): void {
    const end = Atomics.load(this.shared.cells, Cell.logEnd);
    if (Atomics.load(this.shared.cells, Cell.requests) === (this.received | 0)) this.takeLog(end);
  }

  /** The engine no longer waits for answers, so neither must the rest of the log. */
  cancel(): void {
    this.isCancelled = true;
    this.abandonCall?.();
  }

  private takeLog(end: number): void {
    if (end <= this.logStart) return;
    this.deliverLog(Buffer.from(this.shared.log.subarray(this.logStart, end)));
    this.logStart = end;
  }

  private deliverLog(bytes: Buffer): void {
    this.enqueue('log', () => this.listener.log?.(bytes));
  }

  private enqueue(name: keyof Listener, action: () => unknown): void {
    this.idle = this.idle.then(async () => {
      try {
        await action();
      } catch (error) {
        this.onFault(name, error);
      }
    });
  }

  private async invoke(name: CallName, values: readonly unknown[]): Promise<unknown> {
    return (this.listener[name] as (...values: readonly unknown[]) => unknown)(...values);
  }

  private async answer(name: CallName, values: readonly unknown[]): Promise<void> {
    if (this.isCancelled) return;
    try {
      const value = await new Promise((resolve, reject) => {
        this.abandonCall = () => resolve(undefined);
        this.invoke(name, values).then(resolve, reject);
      });
      // Only plain answers matter, and only they are sure to cross to the other thread.
      this.reply({ value: value instanceof Object || typeof value === 'symbol' ? undefined : value });
    } catch (error) {
      if (!programCalls.includes(name)) throw error;
      this.reply({ fault: error instanceof Error ? error.message : String(error) });
    }
  }

  private reply(reply: CallerReply): void {
    this.shared.replies.postMessage(reply);
    wake(this.shared.cells);
  }
}
