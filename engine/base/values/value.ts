import type { Decimal } from 'decimal.js';
import type { SqrDate } from './date';

/**
 * Any SQR number. In decimal arithmetic a `number` stands for its 15 significant digits, which a double always gives
 * back exactly; only a decimal with more digits than that is a `Decimal`.
 */
export type Numeric = number | Decimal;

/** `null` is a NULL column or the empty date. An empty text variable is `''`. */
export type Value = string | Numeric | SqrDate | null;

/** The kinds of arithmetic. An operator works in the higher rank of its operands. */
export const Rank = { integer: 0, float: 1, decimal: 2 } as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

/**
 * What a database column holds. `whole` is a decimal with no fraction, such as NUMBER(6); `number` is one
 * of unknown scale, such as an unconstrained NUMBER or a total; `any` is a column whose values tell their own type.
 */
export type ColumnKind =
  'text' | 'integer' | 'whole' | 'float' | 'decimal' | 'number' | 'datetime' | 'date' | 'time' | 'any';

/** How a database writes dates that have no mask. The first of each list is for output; all are tried on input. */
export interface DateFormats {
  readonly datetime: readonly string[];
  readonly date: readonly string[];
  readonly time: readonly string[];
  /** The default mask of the old DATE-TIME command. */
  readonly clock: string;
}
