import type { Client } from 'pg';
import { driverTexts } from '../../base/messages/databases';
import { plainWords, withPlaceholders } from '../../sql/statement-kind';
import type {
  Driver,
  DriverCall,
  DriverCommand,
  DriverContext,
  Executed,
  RowStream,
  RunningCall,
  SessionFacts,
} from '../bridge/driver';
import type { PostgresSettings } from '../connection-settings';
import { FaultError, plainFault } from '../fault';
import { logOn } from './logon';
import { callRoutine } from './routines';
import { Statements, succeeded, type Prepared } from './statements';
import { bindText, bindTypes } from './types';
import { runText, Wire } from './wire';

/** The forms of text that `types.ts` reads. */
const SET_UP = `select scale(0::money::numeric) as scale, set_config('DateStyle', 'ISO', false),
  set_config('extra_float_digits', '3', false), set_config('bytea_output', 'hex', false)`;

/** Else a killed run's query goes on, and holds its locks. Older servers, and those on Windows, refuse this. */
const WATCH_CLIENT = 'set client_connection_check_interval = 2000';

const CATALOGUE = `select t.oid::regclass::text, c.attname, format_type(c.atttypid, c.atttypmod)
  from pg_class t join pg_namespace s on s.oid = t.relnamespace join pg_attribute c on c.attrelid = t.oid
  where t.relkind in ('r', 'p', 'v', 'm', 'f') and s.nspname not in ('pg_catalog', 'information_schema')
    and c.attnum > 0 and not c.attisdropped and has_any_column_privilege(t.oid, 'select')
  order by t.oid, c.attnum`;

const TYPE_ERRORS = /^42(725|883|804|P08|P18)$/;

export async function connectPostgres(settings: PostgresSettings, context: DriverContext): Promise<Driver> {
  const client = await logOn(settings, context);
  const wire = new Wire(client);
  const { cells } = succeeded(await wire.sendAlone((messages) => runText(messages, SET_UP)));
  await wire.sendAlone((messages) => runText(messages, WATCH_CLIENT));
  return new PostgresDriver(client, wire, new Statements(wire, Number(cells[0])), context);
}

function textOf({ sql }: DriverCommand): string {
  return withPlaceholders(sql, (index) => ` $${index + 1} `);
}

class PostgresDriver implements Driver {
  readonly facts: SessionFacts;
  readonly explain = plainFault;

  constructor(
    private readonly client: Client,
    private readonly wire: Wire,
    private readonly statements: Statements,
    private readonly context: DriverContext,
  ) {
    this.facts = {
      port: 'postgres',
      username: client.user ?? '',
      cursorsSurvive: ['statement'],
      definitionCommits: true,
      trimBlanks: context.flags.trimBlanks,
    };
  }

  async check(command: DriverCommand): Promise<void> {
    try {
      await this.prepare(command);
    } catch (error) {
      if (command.binds.length === 0 || !TYPE_ERRORS.test(plainFault(error).code ?? '')) throw error;
    }
  }

  async query(command: DriverCommand): Promise<RowStream> {
    return this.statements.stream(await this.prepare(command), command.binds.map(bindText));
  }

  async execute(command: DriverCommand): Promise<Executed> {
    const { kind, binds, guarded } = command;
    if (binds.length === 0 && (kind === 'definition' || kind === 'session' || kind === 'savepoint'))
      return this.control(command);
    // Inside a savepoint, SET TRANSACTION is refused or does not last.
    const setsMode = kind === 'transaction' && plainWords(command.sql, 'postgres').startsWith('set transaction');
    const { tags } = await this.statements.run(await this.prepare(command), binds.map(bindText), guarded && !setsMode);
    const count = tags.map((tag) => /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/.exec(tag)).find(Boolean)?.[1];
    return { rowCount: count === undefined ? undefined : Number(count) };
  }

  call(call: DriverCall): Promise<RunningCall> {
    return callRoutine(this.statements, call);
  }

  async use(database: string): Promise<void> {
    if (this.context.flags.database || database.toLowerCase() === this.client.database?.toLowerCase()) return;
    throw new FaultError({ text: driverTexts.cannotSwitch(database) });
  }

  async catalogue(): Promise<RowStream> {
    return this.statements.stream(await this.statements.prepare(CATALOGUE, []), []);
  }

  commit(): Promise<void> {
    return this.wire.end('commit');
  }

  rollback(): Promise<void> {
    return this.wire.end('rollback');
  }

  close(): Promise<void> {
    return this.client.end();
  }

  interrupt(): Promise<void> {
    return this.wire.cancel();
  }

  private prepare(command: DriverCommand): Promise<Prepared> {
    return this.statements.prepare(textOf(command), bindTypes(command.sql, command.binds));
  }

  /** Releasing a savepoint of ours would also release one that the program set inside it. */
  private async control(command: DriverCommand): Promise<Executed> {
    const write: Parameters<Wire['sendAlone']>[0] = (messages) => runText(messages, textOf(command));
    if (command.kind !== 'savepoint') this.statements.forgetAll();
    succeeded(await (command.kind === 'savepoint' ? this.wire.send(false, write) : this.wire.sendAlone(write)));
    return { rowCount: undefined };
  }
}
