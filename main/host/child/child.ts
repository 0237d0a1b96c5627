import { fork, spawn, type ChildProcess } from 'node:child_process';
import { tmpdir } from 'node:os';
import { builtPath } from '../../../engine/base';
import type { FromChild, Order, ToChild } from './protocol';

const KEPT_ERROR_CHARACTERS = 4000;

/** The host's end of a child process. Drivers and the engine live only there, so nothing they do can hold up the window. */
export class Child {
  /** Comes after its last message, with the cause of its end in words. */
  readonly gone: Promise<string>;
  private readonly process: ChildProcess;

  constructor(first: Order, receive: (message: FromChild) => void) {
    // A run's temporary files go with its scratch folder, even if it has to be killed.
    const scratch = first.kind === 'run' ? first.order.scratch : (first.scratch ?? tmpdir());
    // Native drivers read the process's own variables.
    const { environment } = first.kind === 'run' ? first.order : first.where;
    this.process = fork(builtPath(`${first.kind}-process.cjs`), {
      env: { ...environment, ELECTRON_RUN_AS_NODE: '1', TMPDIR: scratch, TEMP: scratch },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // A process group of its own, so that a kill reaches what CALL SYSTEM has started.
      detached: process.platform !== 'win32',
    });
    let errors = '';
    this.process.stderr?.on('data', (chunk) => (errors = (errors + chunk).slice(-KEPT_ERROR_CHARACTERS)));
    this.process.on('message', receive);
    const disconnected = new Promise((resolve) => this.process.once('disconnect', resolve));
    this.gone = new Promise((resolve) => {
      this.process.on('error', (error) => resolve(error.message));
      this.process.once('exit', (status, signal) => {
        const cause = /out of memory/i.test(errors) ? 'out of memory' : (signal ?? `exit status ${status}`);
        void disconnected.then(() => resolve(cause));
      });
    });
    this.send(first);
  }

  send(message: Order | ToChild): void {
    // A child that has gone is reported through `gone`.
    this.process.send(message, () => undefined);
  }

  kill(): void {
    const { pid } = this.process;
    if (pid === undefined) return;
    if (process.platform === 'win32') {
      spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }).on('error', () =>
        this.process.kill(),
      );
      return;
    }
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
}
