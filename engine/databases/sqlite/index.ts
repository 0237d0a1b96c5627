import type { StatementSyncInstance } from '@photostructure/sqlite';
import { ignoringFaults } from '../../base/ignoring-faults';
import { databaseMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import type { Settings } from '../../base/settings/settings';
import type { Value } from '../../base/values/value';
import { sqliteBind } from '../../sql/sqlite-values';
import type { Cell, SqlPieces, Translation } from '../../sql/statement';
import { isCheckable, statementKind, withPlaceholders, type StatementKind } from '../../sql/statement-kind';
import { databaseNames, type TableDescription } from '../connection-settings';
import type { Cursor, Database, DatabaseTraits, Outcome, PreparedStatement, StatementOptions } from '../database';
import { ports } from '../ports';
import { readCatalogue } from '../rows/cursor';
import { SqliteConnection } from './connection';
import { SqliteQuery } from './query';

const CATALOGUE = `select t.name, c.name, c.type from pragma_table_list t, pragma_table_info(t.name, t.schema) c
  where t.type <> 'shadow' and t.name not glob 'sqlite_*' order by t.name, c.cid`;

export class SqliteDatabase implements Database {
  readonly traits: DatabaseTraits = ports.sqlite;
  readonly username: string;
  private readonly connection: SqliteConnection;
  private readonly trimBlanks: boolean;

  constructor(file: string, { environment, database }: Pick<Settings, 'environment' | 'database'>) {
    this.connection = new SqliteConnection(file, environment);
    this.username = environment.USER ?? environment.USERNAME ?? '';
    this.trimBlanks = database.trimBlanks;
  }

  prepare(sql: SqlPieces, options: StatementOptions): PreparedStatement {
    return new SqliteStatement(this.connection, sql, options, this.trimBlanks);
  }

  call(): never {
    throw new SqrError(databaseMessages.notAvailable('EXECUTE', databaseNames.sqlite));
  }

  use(): never {
    throw new SqrError(databaseMessages.notAvailable('USE', databaseNames.sqlite));
  }

  tables(): TableDescription[] {
    return readCatalogue(new SqliteQuery(this.connection, { sql: CATALOGUE }, false).open([]));
  }

  commit(): void {
    this.connection.finish('commit');
  }

  rollback(): void {
    this.connection.finish('rollback');
  }

  close(): void {
    // Should this fail, the journal undoes the transaction when the file is next opened.
    ignoringFaults(() => this.connection.close());
  }
}

class SqliteStatement implements PreparedStatement {
  private readonly kind: StatementKind;
  private schemaAge = -1;
  private select: SqliteQuery | undefined;
  private command: StatementSyncInstance | undefined;
  private translated: Translation | undefined;
  private runs = 0;

  constructor(
    private readonly connection: SqliteConnection,
    private readonly sql: SqlPieces,
    private readonly options: StatementOptions,
    private readonly trimBlanks: boolean,
  ) {
    this.kind = statementKind(sql, 'sqlite');
  }

  check(): void {
    if (this.kind === 'query') this.compiledQuery().compiled();
    else if (isCheckable(this.kind)) this.compiledCommand();
  }

  query(binds: readonly Value[]): Cursor {
    return this.compiledQuery().open(binds.map(sqliteBind));
  }

  execute(binds: readonly Value[]): Outcome {
    const { connection, kind } = this;
    const { sql, isScript } = this.translation();
    if (isScript) {
      connection.runScript(sql);
      return { rowCount: undefined };
    }
    // A definition would store the function that stands for a bind.
    const mustCompile = connection.shouldCompile(this.runs++) || (kind !== 'change' && binds.length > 0);
    const command = mustCompile ? this.compiledCommand() : this.command;
    const cells = binds.map(sqliteBind);
    if (kind === 'definition' || kind === 'session') connection.beforeDefinition();
    else if (kind !== 'query') connection.beforeChange();
    const changes = this.run(command, sql, cells);
    return { rowCount: kind === 'change' ? changes : undefined };
  }

  close(): void {
    this.select?.close();
    this.connection.release(this.command);
    this.select = undefined;
    this.command = undefined;
    this.translated = undefined;
    this.runs = 0;
  }

  /** Gives the number of rows changed. */
  private run(command: StatementSyncInstance | undefined, sql: string, cells: Cell[]): number {
    const { connection } = this;
    if (!command && connection.runUnprepared(sql, cells)) return connection.lastChanges();
    const compiled = command ?? this.compiledCommand();
    return Number(connection.attempt(() => compiled.run(...cells)).changes);
  }

  private compiledQuery(): SqliteQuery {
    this.forgetIfOutdated();
    return (this.select ??= new SqliteQuery(this.connection, this.translation(), this.trimBlanks));
  }

  private compiledCommand(): StatementSyncInstance {
    this.forgetIfOutdated();
    return (this.command ??= this.connection.compile(this.translation().sql));
  }

  private forgetIfOutdated(): void {
    if (this.schemaAge === this.connection.schemaAge) return;
    this.schemaAge = this.connection.schemaAge;
    this.close();
  }

  private translation(): Translation {
    this.forgetIfOutdated();
    return (this.translated ??= this.translate());
  }

  private translate(): Translation {
    const sql = withPlaceholders(this.sql, (index) => `?${index + 1} `).replace(/;\s*$/, '');
    return this.connection.attempt(() => this.connection.translate(sql, this.options.bindTypes));
  }
}
