import { fstatSync } from 'node:fs';
import type { Interface } from 'node:readline';
import { Writable } from 'node:stream';
import type { Progress, Question } from '../../engine';
import { loadPackage } from '../../engine/base';

const ERASE_LINE = '\r\x1b[K';
const QUIET_MILLISECONDS = 1000;

const descriptors = { stdin: 0, stdout: 1, stderr: 2 };

const ignore = (): void => {};

/** The first test spares a pipe or a file the cost of setting up Node's stream. */
export function isTerminal(stream: keyof typeof descriptors): boolean {
  const couldBe = process.platform === 'win32' || fstatSync(descriptors[stream]).isCharacterDevice();
  return couldBe && process[stream].isTTY === true;
}

export function progressText({ rows, pages }: Progress, milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return `${rows.toLocaleString('en-US')} rows, ${pages.toLocaleString('en-US')} pages, ${time}`;
}

function send(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<void> {
  // The callback gets the fault too; an error event with no listener would end the process.
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore);
  return new Promise((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve())));
}

/** Standard input, output and error, as one run uses them. */
export class Console {
  private readonly started = Date.now();
  private lastActive = this.started;
  private showsProgress = false;
  private isMidLine = false;
  private reader: Interface | undefined;
  private lines: AsyncIterator<string> | undefined;

  /** Rejects when the output is closed or full. */
  write(data: string | Uint8Array): Promise<void> {
    this.clearProgress();
    this.lastActive = Date.now();
    this.isMidLine = data.at(-1) !== '\n' && data.at(-1) !== 0x0a;
    return send(process.stdout, data);
  }

  complain(text: string): Promise<void> {
    this.clearProgress();
    return send(process.stderr, `${text}\n`).catch(ignore);
  }

  /** Only once the run has been silent for a while, and never over a line that SHOW has left open. */
  showProgress(progress: Progress | string): void {
    const now = Date.now();
    if (now - this.lastActive < QUIET_MILLISECONDS || (this.isMidLine && isTerminal('stdout'))) return;
    this.showsProgress = true;
    const text = typeof progress === 'string' ? progress : progressText(progress, now - this.started);
    void send(process.stderr, ERASE_LINE + text).catch(ignore);
  }

  async ask({ prompt, complaint }: Question, secret: boolean): Promise<string | undefined> {
    const beep = isTerminal('stdout') ? '\x07' : '';
    const hides = secret && process.stdin.isTTY;
    if (hides) this.closeInput();
    const lines = (this.lines ??= this.openInput(hides));
    await this.write((complaint === undefined ? '' : `${beep}${complaint}\n`) + (prompt === '' ? '' : `${prompt}:  `));
    const { value, done } = await lines.next();
    if (hides) this.closeInput();
    if (hides || done) await this.write('\n');
    this.isMidLine = false;
    return done ? undefined : value.replace(/^\uFEFF/, '');
  }

  close(): void {
    this.clearProgress();
    this.closeInput();
  }

  /** Hidden typing puts the terminal in raw mode, and echoes to nowhere. */
  private openInput(hides: boolean): AsyncIterator<string> {
    const { createInterface } = loadPackage<typeof import('node:readline')>('node:readline');
    const output = new Writable({ write: (_chunk, _encoding, done) => done() });
    this.reader = createInterface({ input: process.stdin, output, terminal: hides, crlfDelay: Infinity });
    this.reader.on('SIGINT', () => process.emit('SIGINT', 'SIGINT'));
    return this.reader[Symbol.asyncIterator]();
  }

  private closeInput(): void {
    this.reader?.close();
    this.reader = this.lines = undefined;
  }

  private clearProgress(): void {
    if (this.showsProgress) void send(process.stderr, ERASE_LINE).catch(ignore);
    this.showsProgress = false;
  }
}
