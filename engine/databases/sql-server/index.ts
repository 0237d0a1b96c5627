import type { Connection } from 'tedious';
import { loadPackage } from '../../base/package';
import { plainWords } from '../../sql/statement-kind';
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
import type { SqlServerSettings } from '../connection-settings';
import { FaultError, plainFault, type Fault } from '../fault';
import { callBatch, describeBatch, statementBatch, STATUS, type SqlBatch } from './batches';
import { Exchange, faultOf } from './exchange';
import { configuration, logOn, type Tedious } from './logon';
import { keepValuesExact } from './values';

const CATALOGUE = `select case when table_schema = schema_name() then '' else table_schema + '.' end + table_name,
  column_name, data_type from information_schema.columns order by table_schema, table_name, ordinal_position`;

/** Servers before 2012 cannot describe a statement at all. */
const NO_SUCH_PROCEDURE = 2812;
const TYPE_ERRORS = [206, 257, 402, 8116, 8117];

export async function connectSqlServer(settings: SqlServerSettings, context: DriverContext): Promise<Driver> {
  const tedious = loadPackage<Tedious>('tedious');
  keepValuesExact();
  const connection = await logOn(tedious, configuration(settings, context));
  const driver = new SqlServerDriver(tedious, connection, settings, context);
  // A server can be set to hide the counts that #sql-count needs.
  await driver.run('set nocount off');
  return driver;
}

/** These say that a result cannot be described, and nothing against the statement. */
function isAboutDescribing(number: number): boolean {
  return number === NO_SUCH_PROCEDURE || (number >= 11500 && number < 11600);
}

class SqlServerDriver implements Driver {
  readonly facts: SessionFacts;
  readonly explain = plainFault;
  private broken: Fault | undefined;

  constructor(
    private readonly tedious: Tedious,
    private readonly connection: Connection,
    { user = '' }: SqlServerSettings,
    private readonly context: DriverContext,
  ) {
    const { trimBlanks } = context.flags;
    this.facts = {
      port: 'generic',
      dialect: 'transact',
      username: user,
      cursorsSurvive: [],
      definitionCommits: false,
      trimBlanks,
    };
    connection.on('error', (error) => (this.broken ??= { ...plainFault(error), lost: 'connection' }));
  }

  /** Temporary tables cannot be described, and are seldom there yet. */
  async check(command: DriverCommand): Promise<void> {
    if (/[\s,[]#/.test(plainWords(command.sql, 'transact'))) return;
    const exchange = this.start(describeBatch(command), false);
    try {
      await exchange.finished();
    } catch (error) {
      if ((error as FaultError).fault.lost) throw error;
      const guessed = command.binds.length > 0;
      const errors = exchange.errors.filter(
        ({ number = 0 }) => !isAboutDescribing(number) && !(guessed && TYPE_ERRORS.includes(number)),
      );
      if (errors.length > 0) throw new FaultError(faultOf(errors, false));
    }
  }

  query(command: DriverCommand): Promise<RowStream> {
    return this.start(statementBatch(command), true).started();
  }

  async execute(command: DriverCommand): Promise<Executed> {
    const { kind } = command;
    if (kind !== 'definition' && kind !== 'session') await this.begin();
    const { rowCount } = await this.start(statementBatch(command), false).finished();
    return { rowCount: kind === 'change' || kind === 'query' ? rowCount : undefined };
  }

  async call(call: DriverCall): Promise<RunningCall> {
    await this.begin();
    const exchange = await this.start(callBatch(call), true).started();
    const finish: RunningCall['finish'] = async () => {
      const { outputs } = await exchange.finished();
      const wanted = [...call.parameters.keys()].filter((index) => call.parameters[index]!.output);
      return {
        returned: outputs.get(STATUS) ?? null,
        outputs: wanted.map((index) => [index, outputs.get(`p${index + 1}`) ?? null]),
      };
    };
    return { rows: exchange.columns.length > 0 ? exchange : undefined, finish };
  }

  async use(database: string): Promise<void> {
    if (!this.context.flags.database)
      await this.run(`use [${database.replace(/^\[(.*)\]$/, '$1').replaceAll(']', ']]')}]`);
  }

  catalogue(): Promise<RowStream> {
    return this.start({ text: CATALOGUE, parameters: [] }, true).started();
  }

  async isInTransaction(): Promise<boolean> {
    return this.connection.inTransaction;
  }

  /** A block or a procedure may have begun further transactions inside ours. */
  commit(): Promise<void> {
    return this.end('while @@trancount > 0 commit transaction');
  }

  rollback(): Promise<void> {
    return this.end('if @@trancount > 0 rollback transaction');
  }

  async close(): Promise<void> {
    await this.rollback().finally(() => this.connection.close());
  }

  async interrupt(): Promise<void> {
    this.connection.cancel();
  }

  async run(text: string): Promise<void> {
    await this.start({ text, parameters: [] }, false).finished();
  }

  private async begin(): Promise<void> {
    if (!this.connection.inTransaction) await this.run('begin transaction');
  }

  private async end(text: string): Promise<void> {
    if (this.connection.inTransaction) await this.run(text);
  }

  private start(batch: SqlBatch, keepsRows: boolean): Exchange {
    if (this.broken) throw new FaultError(this.broken);
    return new Exchange(this.tedious, this.connection, batch, keepsRows);
  }
}
