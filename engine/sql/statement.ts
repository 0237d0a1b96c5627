// What a program and a database say to each other.
import type { ColumnKind } from '../base/values/value';

/** A statement's text, cut at its bind variables: n binds make n + 1 pieces. The adapter writes the placeholders. */
export type SqlPieces = readonly string[];

/** What a bind variable or parameter is, which a NULL cannot tell by itself. */
export type BindType = 'text' | 'number' | 'date' | 'unknown';

/** A value as a driver gives it. Dates are ISO text, and exact numbers may be text. */
export type Cell = string | number | bigint | Uint8Array | null;

/** A statement in SQLite's SQL. */
export interface Translation {
  readonly sql: string;
  /** By select item. Where one is missing, the column's declared type decides. */
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** Several statements without binds, to be run as one. */
  readonly isScript?: boolean;
}

/** For people to read, with `:1`, `:2` for the binds. */
export function displayText(pieces: SqlPieces): string {
  return pieces
    .map((piece, index) => (index > 0 ? `:${index}${piece}` : piece))
    .join('')
    .trim();
}
