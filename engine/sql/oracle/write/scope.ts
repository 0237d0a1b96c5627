import type { BindType } from '../../statement';
import type { SqlFunctions } from '../functions/sql-function';
import type { Path, SqlName } from '../parse/tree';
import type { TypedSql } from './typed';

/** A column of a table or of a query's result. An expression with no alias has no name. */
export type ScopeColumn = Pick<TypedSql, 'type' | 'isNeverNull' | 'declared'> & { readonly name?: SqlName };

/** Undefined where they are not known, as for a table that does not exist. SQLite has the last word on names. */
export type ScopeColumns = readonly ScopeColumn[] | undefined;

/** One table of a FROM clause. */
export interface FromTable {
  readonly name: SqlName;
  readonly columns: ScopeColumns;
  /** An outer join may give it a row of NULLs. */
  isOptional: boolean;
}

/** What one statement is written with. */
export interface WriteContext {
  readonly bindTypes: readonly BindType[];
  readonly functions: SqlFunctions;
  columnsOf(table: Path): ScopeColumns;
}

/** What one condition of a WHERE clause has mentioned. */
export interface Mentions {
  readonly sources: Set<FromTable>;
  /** Those marked with (+). */
  readonly outer: Set<FromTable>;
}

export function columnNamed(columns: ScopeColumns, key: string): ScopeColumn | undefined {
  return columns?.find(({ name }) => name?.key === key);
}

/** The names that one query block can see, and what its expressions have shown about it so far. */
export class Scope {
  readonly sources: FromTable[] = [];
  readonly commonTables = new Map<string, ScopeColumns>();
  /** Set only while a condition of the WHERE clause is being written. */
  mentions: Mentions | undefined;
  hasAggregate = false;
  hasWindow = false;
  hasRownum = false;

  constructor(
    readonly context: WriteContext,
    private readonly parent?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.context, this);
  }

  table(path: Path): ScopeColumns {
    const { key } = path[0]!;
    if (path.length === 1 && this.commonTables.has(key)) return this.commonTables.get(key);
    return this.parent ? this.parent.table(path) : this.context.columnsOf(path);
  }

  sourceNamed(path: Path): FromTable | undefined {
    return this.sources.find(({ name }) => name.key === path.at(-1)!.key);
  }

  /** Looks in this block, then in those around it. */
  find(path: Path): { source: FromTable; column: ScopeColumn | undefined } | undefined {
    const { key } = path.at(-1)!;
    const source =
      path.length > 1
        ? this.sourceNamed(path.slice(0, -1))
        : this.sources.find(({ columns }) => columnNamed(columns, key));
    if (!source) return this.parent?.find(path);
    this.mentions?.sources.add(source);
    return { source, column: columnNamed(source.columns, key) };
  }
}
