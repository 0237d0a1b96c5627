import type { Connection, Result } from 'oracledb';
import { driverTexts } from '../../base/messages/databases';
import { loadPackage } from '../../base/package';
import { plainWords } from '../../sql/statement-kind';
import {
  FIRST_ROWS,
  type Driver,
  type DriverCall,
  type DriverCommand,
  type DriverContext,
  type Executed,
  type RowStream,
  type RunningCall,
  type SessionFacts,
} from '../bridge/driver';
import type { OracleSettings } from '../connection-settings';
import { FaultError } from '../fault';
import { faultOf, logOn, type OracleDb } from './logon';
import { callRoutine } from './routines';
import { boundStatement, programBlock, type Bound } from './statements';
import { fetchTypes, keepDatesExact, resultStream } from './values';

const CATALOGUE = `select table_name, column_name, data_type from all_tab_columns
  where owner = sys_context('userenv', 'current_schema') order by table_name, column_id`;

/** A statement is parsed with no binds, which the server then takes for text. */
const TYPE_ERRORS = [932, 1790, 6553, 12704, 30081];

export async function connectOracle(settings: OracleSettings, { environment }: DriverContext): Promise<Driver> {
  const oracledb = loadPackage<OracleDb>('oracledb');
  keepDatesExact();
  return new OracleDriver(oracledb, await logOn(oracledb, settings, environment), settings.user ?? '');
}

/** The server itself opens transactions, and undoes no more than the statement that failed. */
class OracleDriver implements Driver {
  readonly facts: SessionFacts;
  readonly explain = faultOf;

  constructor(
    private readonly oracledb: OracleDb,
    private readonly connection: Connection,
    username: string,
  ) {
    // A cursor that has seen uncommitted changes does not outlive their rollback (ORA-01002).
    this.facts = {
      port: 'oracle',
      username,
      cursorsSurvive: ['statement', 'commit'],
      definitionCommits: true,
      trimBlanks: false,
    };
  }

  async check(command: DriverCommand): Promise<void> {
    try {
      await this.connection.getStatementInfo(boundStatement(this.oracledb, command).sql);
    } catch (error) {
      if (command.binds.length === 0 || !TYPE_ERRORS.includes(faultOf(error).status ?? 0)) throw error;
    }
  }

  async query(command: DriverCommand): Promise<RowStream> {
    return resultStream((await this.run(boundStatement(this.oracledb, command))).resultSet!);
  }

  async execute(command: DriverCommand): Promise<Executed> {
    if (command.binds.length > 0 && /^(begin\b|declare\b|call\b|<<)/.test(plainWords(command.sql, 'oracle'))) {
      const block = programBlock(this.oracledb, command);
      return { rowCount: undefined, assigned: block.assigned((await this.run(block)).outBinds) };
    }
    if (command.kind === 'change' && /\breturn(ing)?\b[^']*\binto \?[?, ]*$/.test(plainWords(command.sql, 'oracle'))) {
      throw new FaultError({ text: driverTexts.returningOutsideBlock });
    }
    const { rowsAffected = 0, resultSet } = await this.run(boundStatement(this.oracledb, command));
    await resultSet?.close();
    return { rowCount: command.kind === 'change' ? rowsAffected : undefined };
  }

  call(call: DriverCall): Promise<RunningCall> {
    return callRoutine(this.oracledb, (statement) => this.run(statement), call);
  }

  async use(database: string): Promise<void> {
    throw new FaultError({ text: driverTexts.cannotSwitch(database) });
  }

  async catalogue(): Promise<RowStream> {
    return resultStream((await this.run({ sql: CATALOGUE, binds: {} })).resultSet!);
  }

  commit(): Promise<void> {
    return this.connection.commit();
  }

  rollback(): Promise<void> {
    return this.connection.rollback();
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  interrupt(): Promise<void> {
    return this.connection.break();
  }

  /** One row more than the first page is prefetched, which saves a short query the round trip that finds its end. */
  private run({ sql, binds }: Bound): Promise<Result<unknown>> {
    const options = { resultSet: true, prefetchRows: FIRST_ROWS + 1, fetchTypeHandler: fetchTypes(this.oracledb) };
    return this.connection.execute(sql, binds, options);
  }
}
