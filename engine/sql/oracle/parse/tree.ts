export interface SqlName {
  /** As SQLite is to see it. */
  readonly sql: string;
  /** For comparing: unquoted, in lower case. */
  readonly key: string;
}

export type Path = readonly SqlName[];

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind } & Fields>;

export type Literal = Node<'literal', { type: 'number' | 'text' | 'date' | 'blob' | 'null'; value: string }>;
export type ColumnReference = Node<'column', { path: Path; isOuter: boolean }>;
/** Operators of one precedence, left to right. */
export type Chain = Node<
  'chain',
  { first: SqlExpression; rest: readonly { operator: string; operand: SqlExpression }[] }
>;
export type SqlComparison = Node<'comparison', { operator: string; left: SqlExpression; right: SqlExpression }>;
export type Like = Node<'like', { operand: SqlExpression; pattern: SqlExpression; escape?: SqlExpression }>;
export type In = Node<'in', { operand: SqlExpression; among: readonly SqlExpression[] | SqlQuery }>;
export type Case = Node<
  'case',
  {
    operand?: SqlExpression;
    branches: readonly { when: SqlExpression; result: SqlExpression }[];
    otherwise?: SqlExpression;
  }
>;

export interface AnalyticWindow {
  readonly partitionBy: readonly SqlExpression[];
  readonly orderBy: readonly Ordering[];
  /** ROWS BETWEEN and the like, as written. */
  readonly frame: string;
}

export type SqlCall = Node<
  'call',
  {
    name: string;
    /** `*` is none. */
    operands: readonly SqlExpression[];
    isDistinct?: boolean;
    orderBy?: readonly Ordering[];
    filter?: SqlExpression;
    over?: AnalyticWindow;
  }
>;

export type SqlExpression =
  | Literal
  | ColumnReference
  | Chain
  | SqlComparison
  | Like
  | In
  | Case
  | SqlCall
  | Node<'bind', { number: number }>
  | Node<'prefix', { operator: string; operand: SqlExpression }>
  | Node<'between', { operand: SqlExpression; low: SqlExpression; high: SqlExpression }>
  | Node<'collate', { operand: SqlExpression; collation: SqlName }>
  | Node<'cast', { operand: SqlExpression; type: string }>
  | Node<'interval', { count: string; unit: string }>
  | Node<'row', { items: readonly SqlExpression[] }>
  | Node<'subquery', { query: SqlQuery }>
  | Node<'exists', { query: SqlQuery }>;

export interface Ordering {
  readonly expression: SqlExpression;
  readonly isDescending: boolean;
  readonly nulls?: string;
}

export type SelectItem = Node<'all', { of?: Path }> | Node<'value', { expression: SqlExpression; alias?: SqlName }>;

export type TableReference =
  | Node<'named', { path: Path; alias?: SqlName; operands?: readonly SqlExpression[] }>
  | Node<'derived', { query: SqlQuery; alias?: SqlName }>
  | Node<'joined', { tables: readonly FromItem[] }>;

export interface FromItem {
  /** `,` or the words of a JOIN. The first table has `,` too. */
  readonly joint: string;
  readonly table: TableReference;
  readonly on?: SqlExpression;
  readonly using?: readonly SqlName[];
}

export type SqlSelect = Node<
  'select',
  {
    isDistinct: boolean;
    items: readonly SelectItem[];
    from: readonly FromItem[];
    where?: SqlExpression;
    groupBy: readonly SqlExpression[];
    having?: SqlExpression;
  }
>;

export type Term = SqlSelect | SqlQuery | Node<'values', { rows: readonly (readonly SqlExpression[])[] }>;

export interface CommonTable {
  readonly name: SqlName;
  readonly columns?: readonly SqlName[];
  readonly query: SqlQuery;
}

export type SqlQuery = Node<
  'query',
  {
    with: readonly CommonTable[];
    first: Term;
    /** The operators are SQLite's: `except` stands for MINUS. */
    rest: readonly { operator: string; term: Term }[];
    orderBy: readonly Ordering[];
    limit?: SqlExpression;
    offset?: SqlExpression;
  }
>;

export interface ChangeTarget {
  /** The words before the table's name, as SQLite wants them. */
  readonly verb: string;
  readonly path: Path;
  readonly alias?: SqlName;
}

export type Insert = Node<'insert', { target: ChangeTarget; columns?: readonly SqlName[]; source: SqlQuery }>;

/** An UPDATE, or with no assignments a DELETE. */
export type Change = Node<
  'change',
  {
    target: ChangeTarget;
    assignments: readonly { columns: readonly SqlName[]; value: SqlExpression }[];
    where?: SqlExpression;
  }
>;
