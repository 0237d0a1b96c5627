import type { Place } from '../../base/messages/diagnostic';

/** A statement that changes rows. Those of one place that differ only in their literals count as one. */
export interface TrialStatement {
  readonly place?: Place;
  readonly sql: string;
  readonly executions: number;
  readonly rows: number;
  /** How many of those rows the program itself rolled back. */
  readonly undoneRows: number;
}

/** A system command that was not run, or a statement that was not sent. */
export interface TrialOmission {
  readonly place?: Place;
  readonly text: string;
  readonly times: number;
}

/** What would have become of one file, by the end. */
export interface TrialFile {
  /** The absolute path that a real run would have used. */
  readonly path: string;
  readonly change: 'created' | 'replaced' | 'appended' | 'renamed' | 'deleted';
  /** The older name of a renamed file. */
  readonly from?: string;
  /** In bytes. */
  readonly size: number;
  /** The length of its records, if OPEN made them fixed. `hasLineEnds` is false for FIXED_NOLF. */
  readonly fixed?: { readonly length: number; readonly hasLineEnds: boolean };
  /** The start of its text, or of the text that was appended. Missing for a file that holds no text, such as a PDF. */
  readonly excerpt?: { readonly text: string; readonly isWhole: boolean };
}

/** What a real run would have done, as far as the trial went. */
export interface TrialResult {
  /** It had its pages before the program's end. */
  readonly isCutShort: boolean;
  readonly statements: readonly TrialStatement[];
  readonly files: readonly TrialFile[];
  readonly commands: readonly TrialOmission[];
  /** SETUP's DDL, and SET TRANSACTION. */
  readonly skipped: readonly TrialOmission[];
  /** How many reports would have gone to a printer. */
  readonly printJobs: number;
}
