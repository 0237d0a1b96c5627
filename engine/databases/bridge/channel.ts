import { existsSync } from 'node:fs';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Environment } from '../../base/environment';
import { databaseMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { DriverGone } from '../../sql/database-error';
import { Signal, type DriverReply, type DriverRequest, type Operation, type ThreadData } from './protocol';

/** Time is counted in waits, not by the clock, so that a computer's sleep does not count. */
const WAIT_MILLISECONDS = 50;
/** A thread that runs out of memory cannot say so. It only stops beating. */
const WAITS_WITHOUT_BEAT = 60_000 / WAIT_MILLISECONDS;
const WAITS_AFTER_CANCEL = 3000 / WAIT_MILLISECONDS;
/** Without its answer nobody knows whether the work stands, so a commit is waited for longer. */
const WAITS_FOR_COMMIT = 10_000 / WAIT_MILLISECONDS;
const YOUNG_HEAP_MIB = 12;

/** Stands for a reply, which arrives while some later one is awaited, or is never asked for. */
export interface Ticket {
  readonly operation: Operation;
  reply?: DriverReply;
}

/** The engine's end of a driver's thread. No wait lasts beyond that thread's life, or long beyond a cancel. */
export class Channel {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly signals = new Int32Array(
    new SharedArrayBuffer(Object.keys(Signal).length * Int32Array.BYTES_PER_ELEMENT),
  );
  private readonly pending: Ticket[] = [];
  private ended: SqrError | undefined;

  constructor(
    script: string,
    environment: Environment,
    private readonly cancel: Int32Array | undefined,
  ) {
    if (!existsSync(script)) throw new SqrError(databaseMessages.driverMissing(script));
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(script, {
      workerData: { port: port2, signals: this.signals } satisfies ThreadData,
      transferList: [port2],
      env: { ...environment },
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MIB },
    });
    // Its errors arrive through the port, since this thread takes no events while it waits.
    this.worker.on('error', () => {}).unref();
  }

  get isCancelled(): boolean {
    return this.cancel !== undefined && Atomics.load(this.cancel, 0) !== 0;
  }

  send(operation: Operation, ...parameters: unknown[]): Ticket {
    const ticket = { operation };
    if (this.ended) return ticket;
    this.port.postMessage([operation, ...parameters] satisfies DriverRequest);
    this.pending.push(ticket);
    return ticket;
  }

  /** A cancel interrupts a fetch that is still running, and this request if it may. In the end it gives up on the driver. */
  receive(ticket: Ticket, interruptible: boolean): DriverReply {
    let [beats, silentWaits, cancelledWaits] = [-1, 0, 0];
    const patience = ticket.operation === 'commit' ? WAITS_FOR_COMMIT : WAITS_AFTER_CANCEL;
    for (;;) {
      const replies = Atomics.load(this.signals, Signal.replies);
      this.collect(ticket);
      if (ticket.reply) return ticket.reply;
      if (this.ended) throw this.ended;
      if (Atomics.wait(this.signals, Signal.replies, replies, WAIT_MILLISECONDS) !== 'timed-out') continue;
      const lastBeats = beats;
      beats = Atomics.load(this.signals, Signal.beats);
      silentWaits = beats === lastBeats && !Atomics.load(this.signals, Signal.blocked) ? silentWaits + 1 : 0;
      if (silentWaits > WAITS_WITHOUT_BEAT) this.end(new DriverGone(databaseMessages.driverSilent()));
      if (!this.isCancelled) continue;
      if (cancelledWaits++ === 0 && (interruptible || this.pending[0] !== ticket))
        this.port.postMessage('interrupt' satisfies DriverRequest);
      if (cancelledWaits > patience) this.end(new DriverGone(databaseMessages.cancelled()));
    }
  }

  /** Ending the thread closes its connection, at which the server rolls back. */
  end(reason: SqrError): void {
    this.ended ??= reason;
    this.port.close();
    void this.worker.terminate();
  }

  private collect(wanted: Ticket): void {
    while (!wanted.reply && !this.ended) {
      const reply = receiveMessageOnPort(this.port)?.message as DriverReply | undefined;
      if (!reply) return;
      if (reply.stopped === undefined) this.pending.shift()!.reply = reply;
      else this.end(new DriverGone(databaseMessages.driverStopped(reply.stopped)));
    }
  }
}
