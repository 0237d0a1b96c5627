import { driverTexts } from '../../base/messages/databases';
import { withPlaceholders } from '../../sql/statement-kind';
import type {
  Blocking,
  Driver,
  DriverCall,
  DriverCell,
  DriverCommand,
  DriverContext,
  Executed,
  RowStream,
  RunningCall,
  SessionFacts,
} from '../bridge/driver';
import type { OdbcSettings } from '../connection-settings';
import { FaultError, plainFault, type Fault } from '../fault';
import { NO_DATA, TERMINATED } from './api';
import { Info, OdbcConnection } from './connection';
import { callText, factsOf, isTransactSql, placeholder, spaceAfterCommas, transactionProbe } from './dialects';
import { BoundParameter, Direction, inputDeclaration, outputDeclaration } from './parameters';
import { OdbcStatement } from './statement';

/** Syntax errors and missing tables or columns, but not doubts about a parameter's type, which its value settles. */
const FOUND_BY_CHECK = /^42(?!P18|P08|725|883|610|804)/;
/** TABLE_NAME, COLUMN_NAME and TYPE_NAME among the results of SQLColumns. */
const CATALOGUE_COLUMNS = [2, 3, 5];

export async function connectOdbc(settings: OdbcSettings, context: DriverContext, blocking: Blocking): Promise<Driver> {
  const connection = new OdbcConnection();
  await connection.logOn(settings);
  const driver = new OdbcDriver(connection, settings, context, blocking);
  if (context.flags.database) await driver.switchTo(context.flags.database);
  return driver;
}

class OdbcDriver implements Driver {
  readonly facts: SessionFacts;
  private readonly product: string;
  private current: OdbcStatement | undefined;
  private changed = false;
  private transactionMark: DriverCell = null;

  constructor(
    private readonly connection: OdbcConnection,
    settings: OdbcSettings,
    private readonly context: DriverContext,
    private readonly blocking: Blocking,
  ) {
    this.product = connection.info(Info.product);
    const facts = factsOf(settings, this.product, settings.user ?? connection.info(Info.userName), context.flags);
    this.facts = { ...facts, lacksTransactions: !connection.hasTransactions };
  }

  /** Most drivers prepare nothing until they are asked about the result. */
  async check(command: DriverCommand): Promise<void> {
    const statement = this.open(this.inputs(command));
    try {
      await statement.run('SQLPrepareW', this.textOf(command), TERMINATED);
      await statement.columnCount();
    } catch (error) {
      const { code = '' } = (error as FaultError).fault;
      if (FOUND_BY_CHECK.test(code) || this.connection.isDead()) throw error;
    } finally {
      statement.free();
    }
  }

  async query(command: DriverCommand): Promise<RowStream> {
    const statement = this.open(this.inputs(command));
    await statement.run('SQLExecDirectW', this.textOf(command), TERMINATED);
    // Its locks must outlast a later setting, as changes do.
    this.changed ||= command.locksRows === true;
    const rows = await statement.rows();
    if (!rows) throw new FaultError({ text: driverTexts.noRows });
    return rows;
  }

  async execute(command: DriverCommand): Promise<Executed> {
    const { kind } = command;
    const run = (): Promise<number | undefined> => this.run(this.textOf(command), this.inputs(command));
    const standsAlone = kind === 'definition' || kind === 'session';
    const rowCount = await (standsAlone ? this.outsideTransaction(run) : run());
    if (!standsAlone) await this.noteChange();
    return { rowCount: kind === 'change' ? rowCount : undefined };
  }

  async call(call: DriverCall): Promise<RunningCall> {
    const { koffi } = this.connection.api;
    const parameters = call.parameters.map((parameter, index) =>
      parameter.output
        ? new BoundParameter(koffi, parameter, outputDeclaration(parameter), Direction.both)
        : new BoundParameter(koffi, parameter, inputDeclaration(parameter, [], index), Direction.input),
    );
    const result = call.returns && { type: call.returns, text: null };
    const returned = result && new BoundParameter(koffi, result, outputDeclaration(result), Direction.output);
    const statement = this.open(returned ? [returned, ...parameters] : parameters);
    await statement.run('SQLExecDirectW', callText(call, this.product), TERMINATED);
    const rows = await statement.rows();
    const finish: RunningCall['finish'] = async () => {
      if (rows) await statement.drain();
      const outputs = parameters.flatMap((bound, index) =>
        call.parameters[index]!.output ? [[index, bound.result()] as const] : [],
      );
      const value = returned?.result() ?? null;
      await this.noteChange();
      return { returned: value, outputs };
    };
    return { rows: rows && { ...rows, close: async () => {} }, finish };
  }

  async use(database: string): Promise<void> {
    if (!this.context.flags.database) await this.switchTo(database);
  }

  async switchTo(database: string): Promise<void> {
    if (this.connection.info(Info.databaseName).toLowerCase() === database.toLowerCase()) return;
    if (!isTransactSql(this.product)) throw new FaultError({ text: driverTexts.cannotSwitch(database) });
    await this.outsideTransaction(() => this.run(`use [${database.replaceAll(']', ']]')}]`, []));
  }

  async catalogue(): Promise<RowStream> {
    const statement = this.open([]);
    await statement.run('SQLColumnsW', null, 0, null, 0, '%', TERMINATED, '%', TERMINATED);
    const rows = (await statement.rows())!;
    const isWanted = (_: unknown, index: number): boolean => CATALOGUE_COLUMNS.includes(index % rows.columns.length);
    const read: RowStream['read'] = async (count) => {
      const chunk = await rows.read(count);
      return { ...chunk, cells: chunk.cells.filter(isWanted) };
    };
    return { ...rows, columns: rows.columns.filter(isWanted), read };
  }

  async isInTransaction(): Promise<boolean> {
    if (!transactionProbe(this.product)) return true;
    this.transactionMark = await this.probe();
    return this.transactionMark !== null;
  }

  commit(): Promise<void> {
    return this.end('commit');
  }

  rollback(): Promise<void> {
    return this.end('rollback');
  }

  close(): Promise<void> {
    this.current?.free();
    return this.connection.close();
  }

  async interrupt(): Promise<void> {
    this.current?.cancel();
  }

  async explain(error: unknown): Promise<Fault> {
    const fault = plainFault(error);
    const { code = '' } = fault;
    if (/^(08|57P0|40003)/.test(code) || this.connection.isDead()) return { ...fault, lost: 'connection' };
    return code.startsWith('40') || (await this.wasRolledBack()) ? { ...fault, lost: 'transaction' } : fault;
  }

  private async noteChange(): Promise<void> {
    this.changed = true;
    this.transactionMark ??= await this.probe();
  }

  private async wasRolledBack(): Promise<boolean> {
    return this.transactionMark !== null && (await this.probe().catch(() => null)) !== this.transactionMark;
  }

  private async probe(): Promise<DriverCell> {
    const sql = transactionProbe(this.product);
    if (!sql) return null;
    const rows = await this.query({ sql: [sql], kind: 'query', binds: [], guarded: false });
    return (await rows.read(1)).cells[0] ?? null;
  }

  private async end(how: 'commit' | 'rollback'): Promise<void> {
    this.current?.free();
    await this.connection.end(how);
    this.changed = false;
    this.transactionMark = null;
  }

  /** Sybase refuses DDL in a transaction. With changes pending it must join them, since autocommit would commit those. */
  private async outsideTransaction<Result>(action: () => Promise<Result>): Promise<Result> {
    if (this.changed) return action();
    await this.end('commit');
    await this.connection.setAutocommit(true);
    return action().finally(() => this.connection.setAutocommit(false));
  }

  private async run(text: string, parameters: BoundParameter[]): Promise<number | undefined> {
    const statement = this.open(parameters);
    try {
      const touchedNothing = (await statement.run('SQLExecDirectW', text, TERMINATED)) === NO_DATA;
      return (await statement.drain()) ?? (touchedNothing ? 0 : undefined);
    } finally {
      statement.free();
    }
  }

  /** Only one statement is ever active. */
  private open(parameters: BoundParameter[]): OdbcStatement {
    this.current?.free();
    this.current = new OdbcStatement(this.connection.api, this.connection.handle, this.blocking, parameters);
    this.current.bind();
    return this.current;
  }

  private inputs({ sql, binds }: DriverCommand): BoundParameter[] {
    const { koffi } = this.connection.api;
    return binds.map(
      (bind, index) => new BoundParameter(koffi, bind, inputDeclaration(bind, sql, index), Direction.input),
    );
  }

  private textOf(command: DriverCommand): string {
    const text = withPlaceholders(command.sql, (index) => ` ${placeholder(this.product, command, index)} `);
    return this.context.flags.forceSpaceAfterComma ? spaceAfterCommas(text, this.facts.dialect) : text;
  }
}
