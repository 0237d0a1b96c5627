import type { Place } from '../base/messages/diagnostic';
import type { PrinterType } from '../base/settings/settings';
import type { Value } from '../base/values/value';

export type { PrinterType };

/** 0xRRGGBB. */
export type Color = number;

/** Lengths are points. The paper is as the reader holds it, so a landscape page is wider than it is high. */
export interface Layout {
  readonly paperWidth: number;
  readonly paperHeight: number;
  readonly orientation: 'portrait' | 'landscape';
  readonly leftMargin: number;
  readonly topMargin: number;
  readonly charWidth: number;
  readonly lineHeight: number;
  readonly columns: number;
  readonly lines: number;
  readonly formFeed: boolean;
  /** The program chose no paper and no margins, so PDF and PostScript may choose them. */
  readonly isUndeclared?: boolean;
}

/** What ALTER-PRINTER has set. A missing attribute comes from the printer's declaration, else its default. */
export interface FontChoice {
  readonly font?: number;
  readonly pointSize?: number;
  readonly pitch?: number;
  readonly fontType?: 'fixed' | 'proportional';
  readonly symbolSet?: string;
}

/** DECLARE-PRINTER. It applies only when the report goes to its type. `<n>` codes are already characters. */
export interface PrinterDeclaration extends FontChoice {
  readonly type: PrinterType;
  readonly initString?: string;
  readonly resetString?: string;
  readonly beforeBold?: string;
  readonly afterBold?: string;
  readonly color?: boolean;
  readonly startupFile?: string;
}

/** Shared by many items, so that printers may cache by identity. */
export interface TextStyle extends FontChoice {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly box?: boolean;
  readonly shade?: boolean;
  /** CENTER placed it; for outputs that have no grid. */
  readonly centered?: boolean;
  /** Black when missing; `null` is the colour `none`. */
  readonly foreground?: Color | null;
  readonly background?: Color;
  readonly boxFill?: Color;
  readonly boxLine?: Color;
  readonly url?: string;
  readonly urlTarget?: string;
}

export type Area = 'body' | 'heading' | 'footing';

/**
 * Why a text differs from one page or run to the next. `clock` text holds the date or time of the run, and no data.
 * `page-number` text holds the page's number, and perhaps more.
 */
export type TextOrigin = 'clock' | 'page-number';

/** One PRINT. `line` and `column` are cells of the whole page, from 1; the text then runs at its font's width. */
export interface TextItem {
  readonly kind: 'text';
  readonly line: number;
  readonly column: number;
  /** Edited and padded. Empty for a suppressed ON-BREAK value or a NULL. */
  readonly text: string;
  readonly style: TextStyle;
  readonly area: Area;
  /** What the text was made from, for typed spreadsheet cells; only numbers and dates matter. */
  readonly value: Value;
  /** Its edit mask, or `''`. */
  readonly mask: string;
  readonly source: Place | undefined;
  readonly origin?: TextOrigin;
}

/** Text that is known only when the report ends: LAST-PAGE and DELAY. Printers never see one. */
export interface PendingItem extends Omit<TextItem, 'kind' | 'text' | 'value' | 'mask'> {
  readonly kind: 'pending';
  readonly ticket: number;
  /** Its text will not run on to lower lines, so those need not wait for it. */
  readonly staysOnLine?: boolean;
}

/** x and y are points from the top left corner of the paper. */
export type PathStep =
  | readonly ['M', x: number, y: number]
  | readonly ['L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

interface Painted {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly strokeWidth?: number;
  readonly source?: Place;
}

/** Points from the top left corner of the paper. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Boxes, shading and bars. Like paths, they are painted in order, and under all text runs. */
export interface BoxItem extends Painted, Rectangle {
  readonly kind: 'box';
}

/** Rules and the shapes of charts. */
export interface PathItem extends Painted {
  readonly kind: 'path';
  readonly steps: readonly PathStep[];
  /** The chart's series, from 0, that the fill stands for. A printer without colour gives each its own pattern. */
  readonly series?: number;
}

/** Text that belongs to a drawing, placed by its baseline in points. Outputs that draw nothing leave it out. */
export interface LabelItem {
  readonly kind: 'label';
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly style: TextStyle;
  readonly anchor: 'start' | 'middle' | 'end';
  /** Turned to read from the bottom upwards. */
  readonly vertical?: boolean;
  readonly source?: Place;
}

/** One object per file and run, so that printers and the .spf embed it once. */
export interface Image {
  /** `unreadable` is drawn as a placeholder. */
  readonly format: 'jpeg' | 'png' | 'gif' | 'bmp' | 'eps' | 'hpgl' | 'unreadable';
  /** As the program named it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImageItem extends Rectangle {
  readonly kind: 'image';
  readonly image: Image;
  readonly source?: Place;
}

/** CODE-PRINTER: written unescaped just before its cell, on its own printer type only. */
export interface CodeItem {
  readonly kind: 'code';
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly printer: PrinterType;
}

/** PRINT-DIRECT: written unescaped ahead of the page; on every type that takes raw text, unless one is named. */
export interface DirectItem {
  readonly kind: 'direct';
  readonly text: string;
  readonly lineEnd: boolean;
  readonly printer?: PrinterType;
}

/** TOC-ENTRY, on the page that it points to. */
export interface BookmarkItem {
  readonly kind: 'bookmark';
  readonly text: string;
  readonly level: number;
  readonly line: number;
}

/** A tagged PDF structure element, such as `Table`, opens or closes. */
export interface TagItem {
  readonly kind: 'tag';
  readonly tag: string;
  readonly opens: boolean;
  readonly alternateText?: string;
}

export type Item =
  TextItem | BoxItem | PathItem | LabelItem | ImageItem | CodeItem | DirectItem | BookmarkItem | TagItem;

export interface Page<Content = Item> {
  /** As printed; a program may renumber its pages. */
  readonly number: number;
  /** `contents` pages come first. A `trailer` is no page at all: it holds the PRINT-DIRECT text after the last one. */
  readonly role: 'report' | 'contents' | 'trailer';
  /** In the order of execution. */
  readonly items: readonly Content[];
}

/** A page as the runtime finishes it. */
export type DraftPage = Page<Item | PendingItem>;

/** What keeps a report from being taken for the real and whole one. Every output shows it. */
export interface ReportMarks {
  readonly trial?: boolean;
  /** The run failed or was stopped before the report's end. */
  readonly unfinished?: boolean;
}

/** All that a printer needs besides the pages. */
export interface ReportInfo extends ReportMarks {
  /** The DECLARE-REPORT name, or `''`. */
  readonly name: string;
  /** The program's file name without folder or extension. */
  readonly program: string;
  readonly layout: Layout;
  /** What the program asks for; -PRINTER overrides it. */
  readonly printerType: PrinterType;
  readonly printers: readonly PrinterDeclaration[];
}
