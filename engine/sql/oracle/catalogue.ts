import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import { sqlTokens } from '../lexer';
import { parseQuery } from './parse/queries';
import { quoteName, TokenStream } from './parse/tokens';
import type { Path } from './parse/tree';
import { Refusal } from './refusal';
import { writeQuery } from './write/queries';
import { Scope, type ScopeColumn, type ScopeColumns, type WriteContext } from './write/scope';
import { declaredType } from './write/typed';

const COLUMNS = 'select name, type, "notnull" or pk as required from pragma_table_xinfo(?1, ?2) where hidden <> 1';
const VIEW = `select sql from (select * from sqlite_temp_schema union all select * from sqlite_schema)
  where type in ('view', 'table') and name = ?1 collate nocase limit 1`;

/** The columns of tables and views. */
export class Catalogue {
  private columnsQuery: StatementSyncInstance | undefined;
  private definitionQuery: StatementSyncInstance | undefined;
  private versionQuery: StatementSyncInstance | undefined;
  private readonly known = new Map<string, ScopeColumns>();
  private version: number | undefined;

  constructor(private readonly driver: DatabaseSyncInstance) {}

  /** Before each statement. The file's version misses temporary tables, so a definition always outdates what is known. */
  refresh(isDefinition: boolean): void {
    const version: number = (this.versionQuery ??= this.driver.prepare('pragma schema_version')).get().schema_version;
    if (version !== this.version) this.known.clear();
    this.version = isDefinition ? undefined : version;
  }

  columnsOf(path: Path, context: WriteContext): ScopeColumns {
    const name = path.map(({ key }) => quoteName(key)).join('.');
    if (!this.known.has(name)) this.known.set(name, this.read(path, context));
    return this.known.get(name);
  }

  private read(path: Path, context: WriteContext): ScopeColumns {
    const name = path.at(-1)!.key;
    const rows: { name: string; type: string; required: number }[] = this.listColumns(name, path.at(-2)?.key ?? null);
    const columns = rows.map((row): ScopeColumn => ({
      name: { sql: quoteName(row.name), key: row.name.toLowerCase() },
      type: declaredType(row.type),
      declared: row.type,
      isNeverNull: row.required === 1,
    }));
    if (columns.length === 0) return undefined;
    const selected = this.viewColumns(name, context);
    return selected?.length === columns.length
      ? selected.map((column, index) => ({ ...column, name: columns[index]!.name }))
      : columns;
  }

  private listColumns(name: string, schema: string | null): ReturnType<StatementSyncInstance['all']> {
    try {
      return (this.columnsQuery ??= this.driver.prepare(COLUMNS)).all(name, schema);
    } catch {
      // An unknown schema or a broken view: SQLite says so when it compiles the statement.
      return [];
    }
  }

  /** SQLite knows no type for a view's expressions, so its query is read as any other. */
  private viewColumns(name: string, context: WriteContext): ScopeColumns {
    const definition: string = (this.definitionQuery ??= this.driver.prepare(VIEW)).get(name)?.sql ?? '';
    if (!/^create view/i.test(definition)) return undefined;
    const tokens = sqlTokens(definition, 'sqlite');
    const query = new TokenStream(tokens.slice(tokens.findIndex(({ key }) => key === 'as') + 1));
    try {
      return writeQuery(parseQuery(query), new Scope(context)).columns;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
