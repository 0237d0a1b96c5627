import type { Diagnostic, Place } from '../../base/messages/diagnostic';

/** In the order in which they are listed. `form` is an encoding or a line end, and counts only under `exact`. */
export type DifferenceKind = 'value' | 'spacing' | 'paging' | 'form';

/** Where a difference lies in one file. All count from 1. In an `.spf`, lines and columns are those of its items. */
export interface DifferenceSide {
  /** By its place in the file, whatever number is printed on it. */
  readonly page: number;
  readonly line: number;
  /** Of the first character that differs. */
  readonly column: number;
  /** The columns from there to the end of the last word that differs. */
  readonly length: number;
  /** The whole line. It is missing on the side that lacks the line, whose place is then that of the next one. */
  readonly text?: string;
  /** The parts of `text` that differ, as indexes. */
  readonly marks: readonly (readonly [start: number, end: number])[];
}

export interface Difference {
  readonly kind: DifferenceKind;
  /** A `missing` line is only in A, and an `added` one only in B. */
  readonly change: 'changed' | 'missing' | 'added' | 'moved';
  readonly a: DifferenceSide;
  readonly b: DifferenceSide;
  /** The PRINT or WRITE that made it, where that is known. B's is preferred. */
  readonly source?: Place;
  /** In a shadow run, those of `docs/differences.md` that the source leans on. */
  readonly guesses?: readonly { readonly id: string; readonly statement: string }[];
}

export interface ComparedFile {
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
}

/** `failed` means that something could not be compared. */
export type Verdict = 'same' | 'different' | 'failed';

export interface FileComparison {
  /** The path within the folders, or else the name of B. */
  readonly name: string;
  readonly verdict: Verdict;
  /** A file that is on one side only has no other. */
  readonly a?: ComparedFile;
  readonly b?: ComparedFile;
  /** Of all differences, listed or not. A file that is on one side only counts as one value. */
  readonly counts: Readonly<Record<DifferenceKind, number>>;
  /** Values come first, and each kind is in reading order. */
  readonly differences: readonly Difference[];
  /** The lines that are equal only because a pattern, or the clock, was passed over. */
  readonly passedOver: { readonly ignored: number; readonly clock: number };
  readonly notes: readonly string[];
  readonly error?: Diagnostic;
}

export interface ComparisonResult {
  readonly verdict: Verdict;
  readonly files: readonly FileComparison[];
  readonly notes?: readonly string[];
  /** Why no files were compared at all. */
  readonly error?: Diagnostic;
}

export interface ComparisonRules {
  /** Line ends and encodings count. */
  readonly exact?: boolean;
  /** Regular expressions. What they match in a line is passed over. */
  readonly ignore?: readonly string[];
  /** How many differences of each kind are listed for a file. The default is 1,000. */
  readonly limit?: number;
  /** Ends the comparison, whose promise is then rejected. */
  readonly signal?: AbortSignal;
}

export interface CompareOptions extends ComparisonRules {
  /** Two files or two folders. */
  readonly a: string;
  readonly b: string;
}
