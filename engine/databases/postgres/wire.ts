import { connect } from 'node:net';
import type { Client, Connection, DatabaseError, FieldDef } from 'pg';
import { driverTexts } from '../../base/messages/databases';
import type { DriverCell } from '../bridge/driver';
import { FaultError, plainFault, type Fault } from '../fault';

const CANCEL_REQUEST = 80877102;
const GUARD = 'squire_statement';

/** The driver's writer of protocol messages, which its type declarations do not describe well. */
export interface Messages {
  parse(message: { name?: string; text: string; types?: readonly number[] }): void;
  bind(message: { portal?: string; statement?: string; values?: readonly (string | null)[] }): void;
  describe(message: Target): void;
  execute(message: { portal?: string; rows?: number }): void;
  close(message: Target): void;
}

/** A prepared statement or a portal. */
interface Target {
  readonly type: 'S' | 'P';
  readonly name: string;
}

export interface Answer {
  fields: readonly FieldDef[];
  readonly cells: DriverCell[];
  /** The portal has more rows. */
  suspended: boolean;
  /** Such as `UPDATE 3`, one for each command that ended. */
  readonly tags: string[];
  error?: FaultError;
}

export function runText(messages: Messages, text: string): void {
  messages.parse({ text });
  messages.bind({});
  messages.execute({});
}

function faultOf(error: unknown): Fault {
  const { severity, code, message, detail } = error as DatabaseError;
  if (!severity || !code) return { ...plainFault(error), lost: 'connection' };
  // The severity is in the server's language, so the class tells whether the session has ended.
  const ended = severity === 'FATAL' || /^(57P0|25P03)/.test(code);
  const text = `${message} (SQLSTATE ${code})${detail ? ` ${detail}` : ''}`;
  return { text, code, status: /^\d+$/.test(code) ? Number(code) : undefined, lost: ended ? 'connection' : undefined };
}

/**
 * The extended protocol, through the driver's interface for custom queries. A statement travels in one round trip with
 * its BEGIN and its savepoint, and named portals let other statements run while a query is open.
 */
export class Wire {
  private inTransaction = false;
  private unwanted: Target[] = [];
  private broken: Fault | undefined;

  constructor(private readonly client: Client) {
    client.on('error', (error) => (this.broken ??= { ...faultOf(error), lost: 'connection' }));
  }

  /** Closes it along with the next statement. */
  discard(target: Target): void {
    this.unwanted.push(target);
  }

  /** In the transaction. Any error ruins all of that, unless the statement is guarded by a savepoint. */
  async send(guarded: boolean, write: (messages: Messages) => void): Promise<Answer> {
    const begins = !this.inTransaction;
    this.inTransaction = true;
    const answer = await this.exchange((messages) => {
      if (begins) runText(messages, 'begin');
      if (guarded) runText(messages, `savepoint ${GUARD}`);
      write(messages);
      if (guarded) runText(messages, `release ${GUARD}`);
    });
    if (!answer.error || answer.error.fault.lost) return answer;
    const undone = guarded && (await this.undoStatement());
    if (!undone) answer.error = new FaultError(this.broken ?? { ...answer.error.fault, lost: 'transaction' });
    return answer;
  }

  /** For what may be barred from a transaction, such as VACUUM. */
  sendAlone(write: (messages: Messages) => void): Promise<Answer> {
    return this.inTransaction ? this.send(true, write) : this.exchange(write);
  }

  async end(how: 'commit' | 'rollback'): Promise<void> {
    if (!this.inTransaction) return;
    this.inTransaction = false;
    const { error } = await this.exchange((messages) => runText(messages, how));
    if (error) throw new FaultError({ ...error.fault, lost: error.fault.lost ?? 'transaction' });
  }

  /** The server takes a cancel only on a connection of its own. */
  cancel(): Promise<void> {
    const { host, port, processID, secretKey } = this.client as Client & { processID: number; secretKey: number };
    const request = Buffer.alloc(16);
    [request.length, CANCEL_REQUEST, processID, secretKey].forEach((word, index) =>
      request.writeInt32BE(word, index * 4),
    );
    const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    return new Promise((resolve, reject) => socket.on('error', reject).end(request, resolve));
  }

  private async undoStatement(): Promise<boolean> {
    const { error } = await this.exchange((messages) => {
      runText(messages, `rollback to ${GUARD}`);
      runText(messages, `release ${GUARD}`);
    });
    return !error;
  }

  private exchange(write: (messages: Messages) => void): Promise<Answer> {
    const answer: Answer = { fields: [], cells: [], suspended: false, tags: [] };
    return new Promise((resolve) => {
      const query = {
        submit: (connection: Connection): void => {
          const messages = connection as unknown as Messages;
          connection.stream.cork();
          for (const target of this.unwanted.splice(0)) messages.close(target);
          write(messages);
          connection.sync();
          connection.stream.uncork();
        },
        handleRowDescription: ({ fields }: { fields: FieldDef[] }) => (answer.fields = fields),
        handleDataRow: ({ fields }: { fields: DriverCell[] }): void => {
          for (const field of fields) answer.cells.push(field);
        },
        handlePortalSuspended: () => (answer.suspended = true),
        handleCommandComplete: ({ text }: { text: string }) => answer.tags.push(text),
        handleEmptyQuery: () => {},
        handleCopyData: () => {},
        handleCopyInResponse: (connection: Connection) => {
          // The server's own complaint may be on its way already, and says less.
          this.broken ??= { text: driverTexts.noCopyInput, lost: 'connection' };
          connection.stream.destroy(new Error(driverTexts.noCopyInput));
        },
        handleReadyForQuery: () => resolve(answer),
        handleError: (error: unknown) => resolve({ ...answer, error: new FaultError(this.broken ?? faultOf(error)) }),
      };
      this.client.query(query);
    });
  }
}
