export interface Name {
  /** As SQLite is to see it. */
  readonly sql: string;
  /** For comparing: unquoted, in lower case. */
  readonly key: string;
}

export type Path = readonly Name[];

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind } & Fields>;

export type Literal = Node<'literal', { type: 'number' | 'text' | 'date' | 'blob' | 'null'; value: string }>;
export type ColumnReference = Node<'column', { path: Path; isOuter: boolean }>;
/** Operators of one precedence, left to right. */
export type Chain = Node<'chain', { first: Expression; rest: readonly { operator: string; operand: Expression }[] }>;
export type Comparison = Node<'comparison', { operator: string; left: Expression; right: Expression }>;
export type Like = Node<'like', { operand: Expression; pattern: Expression; escape?: Expression }>;
export type In = Node<'in', { operand: Expression; among: readonly Expression[] | Query }>;
export type Case = Node<
  'case',
  { operand?: Expression; branches: readonly { when: Expression; result: Expression }[]; otherwise?: Expression }
>;

export interface Window {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly Ordering[];
  /** ROWS BETWEEN and the like, as written. */
  readonly frame: string;
}

export type Call = Node<
  'call',
  {
    name: string;
    /** `*` is none. */
    operands: readonly Expression[];
    isDistinct?: boolean;
    orderBy?: readonly Ordering[];
    filter?: Expression;
    over?: Window;
  }
>;

export type Expression =
  | Literal
  | ColumnReference
  | Chain
  | Comparison
  | Like
  | In
  | Case
  | Call
  | Node<'bind', { number: number }>
  | Node<'prefix', { operator: string; operand: Expression }>
  | Node<'between', { operand: Expression; low: Expression; high: Expression }>
  | Node<'collate', { operand: Expression; collation: Name }>
  | Node<'cast', { operand: Expression; type: string }>
  | Node<'interval', { count: string; unit: string }>
  | Node<'row', { items: readonly Expression[] }>
  | Node<'subquery', { query: Query }>
  | Node<'exists', { query: Query }>;

export interface Ordering {
  readonly expression: Expression;
  readonly isDescending: boolean;
  readonly nulls?: string;
}

export type Item = Node<'all', { of?: Path }> | Node<'value', { expression: Expression; alias?: Name }>;

export type Table =
  | Node<'named', { path: Path; alias?: Name; operands?: readonly Expression[] }>
  | Node<'derived', { query: Query; alias?: Name }>
  | Node<'joined', { tables: readonly FromItem[] }>;

export interface FromItem {
  /** `,` or the words of a JOIN. The first table has `,` too. */
  readonly joint: string;
  readonly table: Table;
  readonly on?: Expression;
  readonly using?: readonly Name[];
}

export type Select = Node<
  'select',
  {
    isDistinct: boolean;
    items: readonly Item[];
    from: readonly FromItem[];
    where?: Expression;
    groupBy: readonly Expression[];
    having?: Expression;
  }
>;

export type Term = Select | Query | Node<'values', { rows: readonly (readonly Expression[])[] }>;

export interface CommonTable {
  readonly name: Name;
  readonly columns?: readonly Name[];
  readonly query: Query;
}

export type Query = Node<
  'query',
  {
    with: readonly CommonTable[];
    first: Term;
    /** The operators are SQLite's: `except` stands for MINUS. */
    rest: readonly { operator: string; term: Term }[];
    orderBy: readonly Ordering[];
    limit?: Expression;
    offset?: Expression;
  }
>;

export interface Target {
  /** The words before the table's name, as SQLite wants them. */
  readonly verb: string;
  readonly path: Path;
  readonly alias?: Name;
}

export type Insert = Node<'insert', { target: Target; columns?: readonly Name[]; source: Query }>;

/** An UPDATE, or with no assignments a DELETE. */
export type Change = Node<
  'change',
  { target: Target; assignments: readonly { columns: readonly Name[]; value: Expression }[]; where?: Expression }
>;
