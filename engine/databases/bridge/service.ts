import type { ServerSettings } from '../connection-settings';
import { FaultError, plainFault, type Fault } from '../fault';
import {
  FIRST_ROWS,
  type Driver,
  type DriverCell,
  type DriverContext,
  type RowStream,
  type RunningCall,
} from './driver';
import type { DriverReply, FirstPage, Operation, Operations, RowsReply } from './protocol';

export type Connector = (settings: ServerSettings, context: DriverContext) => Promise<Driver>;

const PAGE_CHARACTERS = 100_000;
const CELL_CHARACTERS = 4;
const PAGE_GROWTH = 4;
/** These go on after the transaction is lost. */
const TIDYING: readonly Operation[] = ['closeCursor', 'rollback', 'close'];

interface OpenStream {
  readonly stream: RowStream;
  rows: number;
}

type Handlers = {
  [Name in Operation]: (...parameters: Parameters<Operations[Name]>) => Promise<ReturnType<Operations[Name]>>;
};

/** The driver's side of a session: pages of rows, and errors as data. */
export class Service {
  private driver!: Driver;
  private passwords: string[] = [];
  private readonly streams = new Map<number, OpenStream>();
  private lastStream = 0;
  private running: RunningCall | undefined;
  /** It may come with rows that nobody reads. It then must still stop the program, and above all its COMMIT. */
  private loss: Fault | undefined;

  private readonly handlers: Handlers = {
    connect: async (settings, context) => {
      const secrets = [settings.password, settings.kind === 'oracle' && settings.walletPassword];
      this.passwords = secrets.filter((secret): secret is string => Boolean(secret));
      this.driver = await this.connect(settings, context);
      return this.driver.facts;
    },
    check: (command) => this.driver.check(command),
    query: async (command) => this.firstPage(await this.driver.query(command)),
    catalogue: async () => this.firstPage(await this.driver.catalogue()),
    fetch: (cursor) => this.page(cursor),
    closeCursor: (cursor) => this.closeStream(cursor),
    execute: (command) => this.driver.execute(command),
    call: async (call) => {
      this.running = await this.driver.call(call);
      return this.running.rows && this.firstPage(this.running.rows);
    },
    finishCall: () => this.running!.finish(),
    use: (database) => this.driver.use(database),
    isInTransaction: async () => (await this.driver.isInTransaction?.()) ?? true,
    commit: () => this.driver.commit(),
    rollback: async () => {
      await this.driver.rollback();
      this.loss = undefined;
    },
    close: () => this.driver.close(),
  };

  constructor(private readonly connect: Connector) {}

  async answer(operation: Operation, parameters: readonly unknown[]): Promise<DriverReply> {
    const { loss } = this;
    if (loss && operation !== 'close' && (loss.lost === 'connection' || !TIDYING.includes(operation)))
      return { fault: loss };
    try {
      return { result: await (this.handlers[operation] as (...parameters: unknown[]) => unknown)(...parameters) };
    } catch (error) {
      return { fault: operation === 'connect' ? this.logonFault(error) : await this.fault(error) };
    }
  }

  /** If this fails, the engine soon ends the whole thread. */
  interrupt(): void {
    this.driver.interrupt().catch(() => {});
  }

  hidePasswords(text: string): string {
    return this.passwords.reduce((hidden, password) => hidden.replace(wholeWord(password), '***'), text);
  }

  private logonFault(error: unknown): Fault {
    const fault = plainFault(error);
    return { ...fault, text: this.hidePasswords(fault.text) };
  }

  private async fault(error: unknown): Promise<Fault> {
    const fault = await this.driver.explain(error);
    if (fault.lost) this.loss = fault;
    return fault;
  }

  private async firstPage(stream: RowStream): Promise<FirstPage> {
    this.streams.set(++this.lastStream, { stream, rows: FIRST_ROWS });
    return { columns: stream.columns, ...(await this.page(this.lastStream)) };
  }

  private async page(cursor: number): Promise<RowsReply> {
    const open = this.streams.get(cursor)!;
    const chunk = await open.stream.read(open.rows).catch((error: unknown) => ({ cells: [], done: true, error }));
    const { cells } = chunk;
    if (!chunk.done && !chunk.error) {
      open.rows = Math.ceil(open.rows * Math.min(PAGE_GROWTH, PAGE_CHARACTERS / sizeOf(cells)));
      return { cells, more: cursor };
    }
    const fault = chunk.error ? await this.fault(chunk.error) : undefined;
    if (fault) this.running = { finish: () => Promise.reject(new FaultError(fault)) };
    await this.closeStream(cursor).catch((error: unknown) => this.fault(error));
    return { cells, fault };
  }

  private async closeStream(cursor: number): Promise<void> {
    const open = this.streams.get(cursor);
    this.streams.delete(cursor);
    await open?.stream.close();
  }
}

function sizeOf(cells: readonly DriverCell[]): number {
  let size = 0;
  for (const cell of cells) size += CELL_CHARACTERS + (typeof cell === 'string' ? cell.length : 0);
  return size;
}

/** A password such as `a` must not blot out every word that holds that letter. */
function wholeWord(text: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\d])${text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}(?![\\p{L}\\d])`, 'gu');
}
