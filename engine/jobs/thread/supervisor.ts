import { MessageChannel, Worker } from 'node:worker_threads';
import { commandLineMessages } from '../../base/messages/command-line';
import { errorAt, type Diagnostic, type Message } from '../../base/messages/diagnostic';
import { builtPath } from '../../base/package';
import type { DebugCommand } from '../../runtime/debug/protocol';
import { emptyResult, type CallName, type Job, type JobResult, type Standing } from '../job';
import { aftermath, isSettling, SETTLING_MILLISECONDS } from '../standing';
import { Cell, LOG_BYTES, wake, type Envelope, type WorkerData } from './channel';
import { Dispatcher, type Listener } from './dispatcher';
import { Leftovers } from './leftovers';

/** Room for the deepest chain of DO that the runtime allows. */
const STACK_MEGABYTES = 64;
const LOG_INTERVAL_MILLISECONDS = 50;
/** How long a cancelled run has to stop by itself. */
const GRACE_MILLISECONDS = 2000;
/** Neither a thread inside a driver or a system command, nor a listener that is stuck, may hold up the end. */
const PATIENCE_MILLISECONDS = 500;

export interface SupervisedResult extends JobResult {
  /** What ended the run from outside the engine, so that the log has not told of it. */
  readonly fault?: Diagnostic;
  /** The thread may still be there. */
  readonly forced?: boolean;
}

/** The packaged application does not let Node read NODE_OPTIONS, so we read the one option that our hint recommends. */
function heapLimit({ environment }: Job): number | undefined {
  const megabytes = /--max[-_]old[-_]space[-_]size=(\d+)/.exec(environment.NODE_OPTIONS ?? '')?.[1];
  return megabytes === undefined ? undefined : Number(megabytes);
}

function briefly(work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MILLISECONDS);
    void work.then(() => resolve(clearTimeout(timer)));
  });
}

/** Starts the engine's thread, and sees to it that the run ends with a result whatever becomes of the thread. */
export class Supervisor {
  readonly result: Promise<SupervisedResult>;
  private readonly cells = new Int32Array(
    new SharedArrayBuffer(Object.keys(Cell).length * Int32Array.BYTES_PER_ELEMENT),
  );
  private readonly commands = new MessageChannel();
  private readonly leftovers = new Leftovers();
  private readonly dispatcher: Dispatcher;
  private readonly worker: Worker;
  private readonly logTimer: NodeJS.Timeout;
  private forceTimer: NodeJS.Timeout | undefined;
  private outcome: JobResult | undefined;
  private standing: Standing | undefined;
  private fault: Message | undefined;
  private resolve: ((ending: SupervisedResult) => void) | undefined;

  /** `describeFault` says what to report when the listener throws, which also stops the run. */
  constructor(
    private readonly job: Job,
    caller: Listener,
    describeFault: (name: keyof Listener, error: unknown) => Message,
  ) {
    const listener: Listener = {
      ...caller,
      temporaryFile: (path, keepAs) => this.leftovers.note(path, keepAs),
      standing: (standing) => {
        this.standing = standing;
        return caller.standing?.(standing);
      },
    };
    const offered = (Object.keys(listener) as CallName[]).filter((name) => listener[name]);
    const shared = { cells: this.cells, log: new Uint8Array(new SharedArrayBuffer(LOG_BYTES)) };
    const replies = new MessageChannel();
    const ports = { replies: replies.port2, commands: this.commands.port2 };
    this.worker = new Worker(builtPath('worker.cjs'), {
      workerData: { job, offered, ...shared, ...ports } satisfies WorkerData,
      transferList: Object.values(ports),
      resourceLimits: { maxOldGenerationSizeMb: heapLimit(job), stackSizeMb: STACK_MEGABYTES },
      execArgv: [],
    });
    this.result = new Promise((resolve) => (this.resolve = resolve));
    this.dispatcher = new Dispatcher(listener, { ...shared, replies: replies.port1 }, (name, error) => {
      this.fault ??= describeFault(name, error);
      this.cancel();
    });
    this.logTimer = setInterval(() => this.dispatcher.lookAtLog(), LOG_INTERVAL_MILLISECONDS);
    this.watch();
  }

  /** Asks first, and uses force after a moment. */
  cancel(): void {
    if (this.forceTimer || !this.resolve) return;
    this.forceTimer = setTimeout(() => this.force(SETTLING_MILLISECONDS), GRACE_MILLISECONDS);
    Atomics.store(this.cells, Cell.cancel, 1);
    Atomics.notify(this.cells, Cell.cancel);
    wake(this.cells);
    this.dispatcher.cancel();
  }

  debug(command: DebugCommand): void {
    this.commands.port1.postMessage(command);
    Atomics.add(this.cells, Cell.commands, 1);
    wake(this.cells);
  }

  /** A run that is settling gets up to `patience` milliseconds more. */
  private force(patience: number): void {
    const mayWait = patience > 0 && !this.outcome && isSettling(this.standing);
    if (mayWait) this.forceTimer = setTimeout(() => this.force(patience - GRACE_MILLISECONDS), GRACE_MILLISECONDS);
    else void this.abort(commandLineMessages.forced());
  }

  private watch(): void {
    const died = (what: Message): void => void (this.outcome ?? this.abort(what));
    this.worker.on('message', (envelope: Envelope) => {
      this.dispatcher.receive(envelope);
      if (envelope.kind !== 'end') return;
      this.outcome = envelope.result;
      // An extension may have left a timer or a socket behind.
      void this.worker.terminate();
      void this.dispatcher.idle.then(() => this.settle(envelope.result));
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      died(isMemory ? commandLineMessages.outOfMemory() : commandLineMessages.engineEnded(error));
    });
    this.worker.on('exit', (code) => died(commandLineMessages.threadExited(code)));
  }

  private async abort(why: Message): Promise<void> {
    if (!this.outcome) this.fault ??= why;
    const cancelled = this.forceTimer !== undefined;
    await briefly(this.worker.terminate());
    this.dispatcher.lookAtLog();
    await briefly(this.dispatcher.idle);
    const { state, commits } = this.standing ?? emptyResult;
    const partialFiles = this.leftovers.clear();
    const outcome = this.outcome ?? { ...emptyResult, state, commits, partialFiles, cancelled };
    this.settle({ ...outcome, forced: cancelled });
  }

  private settle(ending: SupervisedResult): void {
    clearInterval(this.logTimer);
    clearTimeout(this.forceTimer);
    const lines = aftermath(this.standing && ending, ending.partialFiles, this.job.folder);
    const fault = this.fault && errorAt(undefined, commandLineMessages.withAftermath(this.fault, lines));
    const failure = fault && { status: ending.status || 1, fault, diagnostics: [fault, ...ending.diagnostics] };
    this.resolve?.({ ...ending, ...failure });
    this.resolve = undefined;
  }
}
