import type { Image, Page, ReportInfo, TextItem, TextStyle } from '../page';

/** As in PNG, the odd bytes show up a transfer in text mode. */
export const SIGNATURE = '\x89SQUIRE-SPF\r\n\x1a\n';
export const VERSION = 1;
export const HEADER_BYTES = SIGNATURE.length + 4;

/** A block is its compressed size in this many bytes, and then a zlib stream. */
export const BLOCK_SIZE_BYTES = 4;

/** The file ends with the offset of its index and this mark, so an unfinished file never looks whole. */
export const END_MARK = 'END-OF-SPF';
export const OFFSET_BYTES = 6;
export const FOOTER_BYTES = OFFSET_BYTES + END_MARK.length;

/** A TOC-ENTRY. */
export interface ContentsEntry {
  readonly text: string;
  readonly level: number;
  readonly line: number;
  /** For `SpfReader.page`. */
  readonly pageIndex: number;
}

export interface StoredImage extends Omit<Image, 'bytes'> {
  readonly offset: number;
}

/** Pages, the trailer and images are given by the offsets of their blocks. */
export interface SpfIndex {
  readonly info: ReportInfo;
  readonly pages: readonly number[];
  readonly trailer?: number;
  readonly images: readonly StoredImage[];
  readonly contents: readonly ContentsEntry[];
}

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
export type TextShape = Pick<TextItem, 'style' | 'area' | 'mask' | 'source' | 'origin'>;

/** Styles are numbered, so that items which shared one object share one again. */
export interface PageTables {
  readonly styles: readonly TextStyle[];
  readonly shapes: readonly (Omit<TextShape, 'style'> & { readonly style: number })[];
}
