// What every kind of file is read into: sheets of rows.
import type { Place } from '../../base/messages/diagnostic';
import { printWidth } from '../../base/values/width';

/** Stands for each character that is passed over. It is of Unicode's noncharacters, which no text holds. */
export const HIDDEN = '\ufdd0';
const HIDDEN_RUN = /\ufdd0+/g;

export type Span = readonly [start: number, end: number];

/** A part of a row's text that was put there by itself, from the index `start` on. */
export interface RowPiece {
  readonly start: number;
  /** Where it truly stands, counted from 0 in the columns that both files share. */
  readonly cell: number;
  /** The line and column that the user knows it by, and how many such columns a character takes. */
  readonly line: number;
  readonly column: number;
  readonly step: number;
  readonly source?: Place;
}

/** The PRINT or WRITE that made a row's text from the index `start` on. */
export interface RowSource {
  readonly start: number;
  readonly place: Place | undefined;
}

/** A page, or a stretch of a file that has no pages. */
export class Sheet {
  readonly rows: Row[] = [];
  /** The rows near the top and the bottom, which may be its heading and footing. */
  edges: readonly Row[] = [];
  /** The leftmost column in which a line starts with a letter. */
  margin = 0;
  isPage = true;

  constructor(
    readonly page: number,
    readonly isCsv: boolean = false,
  ) {}

  add(line: number, text: string): Row {
    const row = new Row(this, line, text);
    this.rows.push(row);
    return row;
  }
}

/** A line that is not blank. Each file ends with one more, whose text is empty. */
export class Row {
  /** The text, with `HIDDEN` for what is ignored. */
  masked: string;
  /** How the row was made, where its text does not show all of that: underlining, or exact places. */
  shape = '';
  /** The blank lines before it, in a text file. */
  blanks = 0;
  /** The characters before it, where a very long line was cut into several rows. */
  offset = 0;
  pieces: readonly RowPiece[] | undefined = undefined;
  /** For a file that does not say itself what made it. */
  sources: readonly RowSource[] | undefined = undefined;
  /** What came from the clock. */
  clock: readonly Span[] | undefined = undefined;
  edge: 'top' | 'bottom' | undefined = undefined;
  pageNumber: Span | undefined = undefined;
  /** The page before or after has the same line in the same place. */
  repeats = false;
  private knownKey: string | undefined = undefined;

  constructor(
    readonly sheet: Sheet,
    /** From the top of the paper. It may have a fraction. */
    readonly line: number,
    readonly text: string,
  ) {
    this.masked = text;
  }

  get isEnd(): boolean {
    return this.text === '';
  }

  /** The same for rows that differ only in their spacing. */
  get key(): string {
    this.knownKey ??= wordsOf(this.masked, this.sheet.isCsv);
    return this.knownKey;
  }

  /** A copy that does not keep its page in memory. */
  detached(): Row {
    const copy = new Row(new Sheet(this.sheet.page), this.line, structuredClone(this.text));
    const { pieces, sources, clock } = this;
    return Object.assign(copy, { masked: structuredClone(this.masked), pieces, sources, clock });
  }

  pieceAt(index: number): RowPiece | undefined {
    return this.pieces?.findLast((piece) => piece.start <= index) ?? this.pieces?.[0];
  }

  sourceAt(index: number): Place | undefined {
    const made = this.sources?.findLast(({ start }) => start <= index) ?? this.sources?.[0];
    return made?.place ?? this.pieceAt(index)?.source;
  }

  /** The shared column of a character, from 0. */
  cellAt(index: number): number {
    const { start = 0, cell = 0 } = this.pieceAt(index) ?? {};
    return cell + printWidth(this.text.slice(start, index));
  }

  /** The column that the user is told, from 1. */
  columnAt(index: number): number {
    const { start = 0, column = this.offset + 1, step = 1 } = this.pieceAt(index) ?? {};
    return column + Math.round(printWidth(this.text.slice(start, index)) * step);
  }
}

const NEEDLESS_QUOTES = /(?<=^|[,;\t])"([^",;\t]*)"(?=$|[,;\t])|"(?:[^"]|"")*"/g;

/** Only blanks are spacing. A tab parts the fields of a record. */
export function wordsOf(text: string, isCsv: boolean): string {
  const bare = isCsv ? text.replace(NEEDLESS_QUOTES, (whole, inner?: string) => inner ?? whole) : text;
  const words = bare.replace(/ {2,}/g, ' ');
  const trimmed = words.slice(words.startsWith(' ') ? 1 : 0, words.endsWith(' ') ? -1 : undefined);
  return trimmed.includes(HIDDEN) ? trimmed.replace(HIDDEN_RUN, HIDDEN) : trimmed;
}

export function hide(text: string, [start, end]: Span): string {
  return text.slice(0, start) + HIDDEN.repeat(end - start) + text.slice(end);
}

/** How a text file was saved. */
export interface TextForm {
  readonly encodings: string;
  readonly 'line ends': string;
}

export interface SheetSource {
  sheets(): AsyncIterable<Sheet> | Iterable<Sheet>;
  /** Known once the sheets have been read. */
  form?(): TextForm;
  close(): Promise<void> | void;
}
