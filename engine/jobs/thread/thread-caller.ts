import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { DebugCommand } from '../../runtime/debug/protocol';
import { isCancelled, stopIfCancelled } from '../cancel';
import type { Caller, CallName, Calls } from '../job';
import { Cell, type CallerReply, type EngineRequest, type Envelope, type WorkerData } from './channel';

const MAX_BYTES_PER_UNIT = 3;

/** The engine's end of the bridge to the calling thread. */
export class ThreadCaller implements Caller {
  readonly cancelFlag: Int32Array;
  private readonly log: Buffer;
  private logEnd = 0;
  private isFlushed = true;
  private commandsRead = 0;

  constructor(
    private readonly data: WorkerData,
    private readonly port: MessagePort,
  ) {
    this.cancelFlag = data.cells;
    this.log = Buffer.from(data.log.buffer);
  }

  offers(name: CallName): boolean {
    return this.data.offered.includes(name);
  }

  call<Name extends CallName>(name: Name, ...values: Parameters<Calls[Name]>): ReturnType<Calls[Name]> {
    stopIfCancelled(this.cancelFlag);
    this.send({ kind: 'call', name, values });
    const reply = this.waitOn<CallerReply>(this.data.replies);
    stopIfCancelled(this.cancelFlag);
    if ('fault' in reply!) throw new Error(reply.fault);
    return reply!.value as ReturnType<Calls[Name]>;
  }

  tell<Name extends CallName>(name: Name, ...values: Parameters<Calls[Name]>): void {
    if (!this.offers(name)) return;
    this.send({ kind: 'tell', name, values });
    this.isFlushed &&= name !== 'diagnostic';
  }

  write(data: string | Uint8Array): void {
    const most = typeof data === 'string' ? data.length * MAX_BYTES_PER_UNIT : data.length;
    if (this.logEnd + most > this.log.length) this.emptyLog();
    this.isFlushed = false;
    if (most > this.log.length || isCancelled(this.cancelFlag)) {
      this.send({ kind: 'log', bytes: new Uint8Array(Buffer.from(data)) });
      return this.emptyLog();
    }
    this.logEnd +=
      typeof data === 'string' ? this.log.write(data, this.logEnd) : Buffer.from(data).copy(this.log, this.logEnd);
    Atomics.store(this.data.cells, Cell.logEnd, this.logEnd);
  }

  flush(): void {
    this.emptyLog();
    stopIfCancelled(this.cancelFlag);
  }

  receive(wait: boolean): DebugCommand | undefined {
    if (!wait && Atomics.load(this.data.cells, Cell.commands) === this.commandsRead) return undefined;
    const command = this.waitOn<DebugCommand>(this.data.commands);
    stopIfCancelled(this.cancelFlag);
    this.commandsRead++;
    return command;
  }

  send(request: EngineRequest): void {
    Atomics.add(this.data.cells, Cell.requests, 1);
    this.port.postMessage({ ...request, logEnd: this.logEnd } satisfies Envelope);
  }

  private emptyLog(): void {
    if (this.isFlushed || isCancelled(this.cancelFlag)) return;
    this.send({ kind: 'flush' });
    this.waitOn(this.data.replies);
    this.logEnd = 0;
    this.isFlushed = true;
  }

  /** Undefined if the run is cancelled first. */
  private waitOn<Message>(port: MessagePort): Message | undefined {
    for (;;) {
      const seen = Atomics.load(this.data.cells, Cell.wake);
      const received = receiveMessageOnPort(port);
      if (received || isCancelled(this.cancelFlag)) return received?.message;
      Atomics.wait(this.data.cells, Cell.wake, seen);
    }
  }
}
