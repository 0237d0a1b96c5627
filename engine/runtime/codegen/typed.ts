import { Rank } from '../../base/values/value';
import type { Js } from './script';

export interface TypedNumber {
  readonly type: 'number';
  /** A JavaScript number if the rank is known and is not decimal; else any `Numeric`. */
  readonly js: Js;
  /** Code, where it depends on a column's type. */
  readonly rank: Rank | Js;
  /** With all its digits, for when it meets a decimal: a long literal, or text read as a number. */
  readonly exact?: Js;
}

/** Any `Value`, with code for its `ColumnType`. */
export interface TypedColumn {
  readonly type: 'column';
  readonly js: Js;
  readonly columnType: Js;
}

/** Code for a value, with all that is known of its type before the program runs. */
export type Typed = { readonly type: 'text' | 'date' | 'boolean'; readonly js: Js } | TypedNumber | TypedColumn;

export const text = (js: Js): Typed => ({ type: 'text', js });
export const date = (js: Js): Typed => ({ type: 'date', js });
export const boolean = (js: Js): Typed => ({ type: 'boolean', js });
export const float = (js: Js): TypedNumber => ({ type: 'number', js, rank: Rank.float });

export function isPlainNumber({ rank }: Pick<TypedNumber, 'rank'>): boolean {
  return rank === Rank.integer || rank === Rank.float;
}

export function higherRank(a: Rank | Js, b: Rank | Js): Rank | Js {
  if (typeof a === 'number' && typeof b === 'number') return Math.max(a, b) as Rank;
  return a === Rank.decimal || b === Rank.decimal ? Rank.decimal : `Math.max(${a}, ${b})`;
}

/** The code of a number as an operand of arithmetic in this rank. */
export function operandIn(rank: Rank | Js, number: TypedNumber): Js {
  return isPlainNumber({ rank }) ? number.js : (number.exact ?? number.js);
}
