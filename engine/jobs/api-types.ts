import type { Diagnostic } from '../base/messages/diagnostic';
import type { Settlement } from '../base/messages/settlement';
import type { Effect } from '../compiler/check/effects';
import type { ConnectionSettings, ServerSettings } from '../databases/connection-settings';
import type { Page, ReportInfo } from '../pages/page';
import type { DebugAnswer, DebugCommand, DebugOptions, Pause, Profile } from '../runtime/debug/protocol';
import type { Progress, Question, UserFunction } from '../runtime/world';
import type { TrialResult } from './trial/result';

/** A callback may answer at once or later. The program waits for it, and fails if it throws. */
export type Awaitable<Result> = Result | Promise<Result>;

export interface CommonOptions {
  /** Flags and arguments as on SQR's command line, one word each: `['-PRINTER:PD', '2025', '@more.txt']`. */
  readonly args?: readonly string[];
  /** Where relative paths start. The process's own folder when missing. */
  readonly folder?: string;
  /** `process.env` when missing. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
}

export interface ProgramOptions extends CommonOptions {
  /** A path, or the name of a bundled sample. `.sqr` may be left out. A `.sqt` is a compiled program. */
  readonly program: string;
  /** Text to read in place of files, by their absolute paths. */
  readonly overlays?: ReadonlyMap<string, string>;
  /** For LET, IF and WHILE, by name. */
  readonly functions?: Readonly<Record<string, ExtensionFunction>>;
  /** For CALL, by name. */
  readonly subroutines?: Readonly<Record<string, ExtensionSubroutine>>;
}

export interface ExtensionFunction extends Omit<UserFunction, 'call'> {
  call(...values: (string | number)[]): Awaitable<string | number>;
}

/** `CALL name USING input output [parameter]`: the result goes to `output`. */
export type ExtensionSubroutine = (input: string | number, parameter: string) => Awaitable<string | number>;

/** One report file of a run. NEW-REPORT starts another. */
export interface Report {
  /** From 0, in the order in which the reports' first pages were finished. */
  readonly id: number;
  readonly info: ReportInfo;
  /** The file that NEW-REPORT named, if it did. */
  readonly fileName?: string;
}

export interface DebugSession extends DebugOptions {
  onPause(pause: Pause): void;
  /** One for each question sent through `Run.debug`, in order. */
  onAnswer(answer: DebugAnswer): void;
}

export interface RunOptions extends ProgramOptions {
  /** The sample database when missing. `replay:FILE` runs from a recording. With the flag `-XL` there is no database at all. */
  readonly connectivity?: string | ConnectionSettings;
  /** False keeps the report files and print jobs that the flags and the program ask for from being made. */
  readonly writeReports?: boolean;
  /** An existing folder that gets a copy of each report as `<id>.spf`, whatever the flags say. */
  readonly spfFolder?: string;
  /** Makes it a trial run, which changes neither the databases nor any file. Reports are written as `NAME.trial.EXT`. */
  readonly trial?: boolean;
  /** Makes it a trial run that stops after so many pages. */
  readonly trialPages?: number;
  /** False keeps a trial from writing `NAME.trial.EXT`. Its program still finds its reports. */
  readonly writeTrialReports?: boolean;
  /** Warns where a PRINT covers digits that were printed before it. When missing, only a trial run does. */
  readonly warnOfOverprinting?: boolean;
  /** A file that keeps what the run is told, for the connectivity `replay:FILE`. */
  readonly record?: string;
  /** Stops the program's clock at this time, such as `2026-01-31T08:00`. */
  readonly now?: string;
  /** Logs each SQL statement with its binds, rows and time. */
  readonly trace?: boolean;
  readonly profile?: boolean;
  readonly debug?: DebugSession;
  /**
   * Asked before anything is done that goes beyond reading and printing, with what the program or its ini file would
   * do. It may be asked twice. False cancels the run.
   */
  approve?(effects: readonly Effect[]): Awaitable<boolean>;
  /** What the command line shows: SHOW, DISPLAY and messages, in pieces that hold their own line ends. */
  onLog?(text: string): Awaitable<void>;
  /** Takes errors and warnings out of the log. `text` is what the log would have shown. */
  onDiagnostic?(diagnostic: Diagnostic, text: string): Awaitable<void>;
  /** Each page in its final form and order, once its report is complete. */
  onPage?(page: Page, report: Report): Awaitable<void>;
  /** Each page as soon as it is printed, with `?` for LAST-PAGE and DELAY text. Contents pages come last. */
  onDraftPage?(page: Page, report: Report): Awaitable<void>;
  /**
   * For the window: far cheaper than `onDraftPage`. Each draft is added to a file in `spfFolder`, for `readDraftPage`.
   * @internal
   */
  onDraftStored?(draft: { readonly file: string; readonly offset: number }, report: Report): void;
  /**
   * For the window: the lines of each file as they were compiled, to which all places of this run refer.
   * @internal
   */
  onSource?(files: ReadonlyMap<string, readonly string[]>, hasErrors: boolean): void;
  /**
   * For the window, which may have to kill the process and then say how the run stands.
   * @internal
   */
  onStanding?(standing: Settlement & { readonly isEnding: boolean }): void;
  /**
   * For the window, where `-XC` must no more cost a job its work than at a command line.
   * @internal
   */
  readonly alwaysCommits?: boolean;
  /** A few times a second. */
  onProgress?(progress: Progress): void;
  /** Answers an ASK or INPUT that has no argument left. With no answer the program fails. */
  onPrompt?(question: Question): Awaitable<string | undefined>;
  /** Gives a password that a server wants and the connectivity lacks. Without it, `onPrompt` is asked. */
  onPassword?(connection: ServerSettings): Awaitable<string | undefined>;
}

export interface RunResult extends Settlement {
  /** The exit status: 0, the program's `#return-status`, or 1 after an error. */
  readonly status: number;
  readonly cancelled: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The report files that were written, or the `.sqt`, as absolute paths. */
  readonly files: readonly string[];
  /** After a failure: what had been printed, under names such as `pay.partial.lis`. */
  readonly partialFiles: readonly string[];
  /** The finished copies in `spfFolder`. */
  readonly copies: readonly (Report & { readonly file: string })[];
  /** After a failure: the copies of the reports that it cut off, which are marked as unfinished. */
  readonly partialCopies: readonly (Report & { readonly file: string })[];
  readonly progress: Progress;
  readonly profile?: Profile;
  /** After a trial run: what a real one would have done. */
  readonly trial?: TrialResult;
}

export interface Run {
  /** Never rejects: a failure is a status and a diagnostic. */
  readonly result: Promise<RunResult>;
  /** Stops the program and rolls back. */
  cancel(): void;
  /** Needs the `debug` option. */
  debug(command: DebugCommand): void;
}

export interface CheckOptions extends ProgramOptions {
  /** Only parses, and takes include files too. A missing include or an undefined `{name}` is then a warning. */
  readonly syntaxOnly?: boolean;
  /** Also has this database check the static SQL. Nothing is executed. */
  readonly connectivity?: string | ConnectionSettings;
}

export interface ConvertOptions extends CommonOptions {
  /** The `.spf` file. */
  readonly file: string;
}

export interface Sample {
  /** What `program` takes. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** An absolute path. */
  readonly file: string;
}
