// What the language service says, as plain data. Lines and columns count from 1.
import type { Diagnostic, Place } from '../base/messages/diagnostic';

export interface TextPoint {
  readonly line: number;
  readonly column: number;
}

/** Some lines of a file, from the start of a section on. */
export interface Excerpt {
  readonly firstLine: number;
  readonly text: string;
}

export interface OutlineEntry {
  readonly kind: 'section' | 'procedure' | 'select' | 'sql' | 'include';
  readonly name: string;
  /** A procedure's parameters. */
  readonly detail: string;
  readonly place: Place;
  readonly lastLine: number;
  readonly children: readonly OutlineEntry[];
}

export interface FileReport {
  /** The program that the file was read as a part of, or the file itself. */
  readonly program: string;
  /** Of that whole program. */
  readonly diagnostics: readonly Diagnostic[];
  /** What to mark in the file: its own diagnostics, and at each #INCLUDE the first error that this brings in. */
  readonly marks: readonly (Diagnostic & { readonly place: Place })[];
  readonly outline: readonly OutlineEntry[];
}

export type CompletionKind =
  | 'command'
  | 'option'
  | 'function'
  | 'variable'
  | 'procedure'
  | 'substitution'
  | 'array'
  | 'label'
  | 'table'
  | 'column';

export interface Completion {
  readonly kind: CompletionKind;
  /** The text to insert. */
  readonly label: string;
  readonly detail?: string;
  readonly summary?: string;
  /** The program's own names come before it. */
  readonly isBuiltIn?: boolean;
}

export interface Completions {
  /** The first column of the text that a choice replaces. */
  readonly from: number;
  readonly items: readonly Completion[];
  /** Tables or columns would fit here, but none are known. */
  readonly wantsTables: boolean;
}

export interface Hover {
  readonly place: Place;
  /** SQR: a syntax, a signature or a value. */
  readonly code: string;
  readonly summary: string;
  /** Of a variable: the local procedure that owns it, or `''` for a global. */
  readonly scope?: string;
}
