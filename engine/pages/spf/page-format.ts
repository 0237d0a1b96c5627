import type { Page, TextItem, TextStyle } from '../page';

/**
 * A stored page is two texts and then numbers:
 * its styles and shapes as JSON, all its texts end to end, its number, role and item count, and then each item.
 * An item starts with `shape * RECORD_KINDS + kind`. See docs/spf.md.
 */
export const Kind = {
  /** Text items, by what their value is. */
  text: 0,
  null: 1,
  number: 2,
  decimal: 3,
  date: 4,
  /** Only in the spool. */
  pending: 5,
  /** Any other item, as JSON. */
  other: 6,
} as const;

export const RECORD_KINDS = 8;

export const roles: readonly Page['role'][] = ['report', 'contents', 'trailer'];

/** What the items of one PRINT command have in common. */
export type TextShape = Pick<TextItem, 'style' | 'area' | 'mask' | 'source'>;

/** Styles are numbered, so that items which shared one object share one again. */
export interface PageTables {
  readonly styles: readonly TextStyle[];
  readonly shapes: readonly (Omit<TextShape, 'style'> & { readonly style: number })[];
}
