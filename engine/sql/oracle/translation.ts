import type { ColumnKind } from '../../base/values/value';

/** A statement in SQLite's SQL. */
export interface Translation {
  readonly sql: string;
  /** By select item. Where one is missing, the column's declared type decides. */
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** Several statements without binds, to be run as one. */
  readonly isScript?: boolean;
}
