// What the calling thread hands to the engine, as plain data, and how the engine reaches back.
import type { Environment } from '../base/environment';
import type { TemporaryFileListener } from '../base/files/run-files';
import type { Diagnostic } from '../base/messages/diagnostic';
import type { Settlement } from '../base/messages/settlement';
import type { Effect } from '../compiler/check/effects';
import type { ConnectionSettings, ServerSettings } from '../databases/connection-settings';
import type { Page } from '../pages/page';
import type { DebugAnswer, DebugCommand, DebugOptions, Pause } from '../runtime/debug/protocol';
import type { Progress, Question, UserFunction } from '../runtime/world';
import type { Report, RunOptions, RunResult } from './api-types';

export type Signature = Omit<UserFunction, 'call'>;

/** Makes a run a trial. */
export interface TrialOrder {
  /** It runs to the end when this is missing. */
  readonly pages?: number;
  /** False keeps the marked reports from being written. */
  readonly writesReports?: boolean;
  /** An empty folder in which to leave what the trial wrote, and what made it, for a comparison. */
  readonly evidenceFolder?: string;
}

export type RecordingOrder = Pick<RunOptions, 'record' | 'now' | 'trace'>;

interface JobBase extends RecordingOrder {
  readonly args: readonly string[];
  readonly folder: string;
  readonly environment: Environment;
  /** What is wrong with the options of the API. An error among these keeps the job from starting. */
  readonly optionFindings?: readonly Diagnostic[];
  /** The log goes to standard output, which takes the console's encoding, and nothing when there is a -O file. */
  readonly console?: { readonly isTerminal: boolean };
  readonly trial?: TrialOrder;
}

export interface SourceJob extends JobBase {
  readonly connectivity?: string | ConnectionSettings;
  readonly overlays?: ReadonlyMap<string, string>;
  /** The calling thread's own. */
  readonly functions?: ReadonlyMap<string, Signature>;
  readonly subroutines?: readonly string[];
}

export interface RunJob
  extends SourceJob, Pick<RunOptions, 'writeReports' | 'spfFolder' | 'profile' | 'alwaysCommits'> {
  readonly kind: 'run';
  readonly program: string;
  readonly debug?: DebugOptions;
  readonly warnOfOverprinting?: boolean;
}

export interface CheckJob extends SourceJob {
  readonly kind: 'check';
  readonly programs: readonly string[];
  readonly syntaxOnly?: boolean;
  /** Also warns of what Oracle's SQR is not known to accept. */
  readonly portable?: boolean;
}

export interface SurveyJob extends SourceJob {
  readonly kind: 'survey';
  readonly programs: readonly string[];
  /** The spreadsheet to write. */
  readonly file: string;
}

export interface ConvertJob extends JobBase {
  readonly kind: 'convert';
  readonly file: string;
}

export type Tool = 'sqr' | 'sqrt' | 'sqrp';

/** `args` is a whole command line. */
export interface CommandJob extends JobBase {
  readonly kind: 'command';
  readonly tool: Tool;
  readonly profile?: boolean;
}

export type Job = RunJob | CheckJob | SurveyJob | ConvertJob | CommandJob;

export interface JobResult extends RunResult {
  /** Where the errors went, if not to the log of the caller. */
  readonly errorFile?: string;
}

export const emptyResult: JobResult = {
  status: 0,
  cancelled: false,
  diagnostics: [],
  state: 'rolled-back',
  commits: 0,
  files: [],
  partialFiles: [],
  copies: [],
  partialCopies: [],
  progress: { rows: 0, pages: 0 },
};

/** How the run would stand if it died now. */
export interface Standing extends Settlement {
  /** The program has stopped, and what it printed is being kept. */
  readonly isEnding: boolean;
}

/** All that the calling thread can do for the engine. */
export interface Calls {
  diagnostic(diagnostic: Diagnostic, text: string): void;
  /** A warning, for a console that keeps them apart from what the program shows. */
  warning(text: string): void;
  page(page: Page, report: Report): void;
  draftPage(page: Page, report: Report): void;
  draftStored: NonNullable<RunOptions['onDraftStored']>;
  source: NonNullable<RunOptions['onSource']>;
  progress(progress: Progress): void;
  /** How many programs a survey has done. */
  surveyed(count: number): void;
  /** A `secret` answer is not shown as it is typed. */
  prompt(question: Question, secret: boolean): string | undefined;
  password(connection: ServerSettings): string | undefined;
  approve(effects: readonly Effect[]): boolean;
  userFunction(name: string, values: (string | number)[]): string | number;
  subroutine(name: string, input: string | number, parameter: string): string | number;
  paused(pause: Pause): void;
  answer(answer: DebugAnswer): void;
  /** For the case that the engine has to be stopped by force. */
  temporaryFile: TemporaryFileListener;
  standing(standing: Standing): void;
}

export type CallName = keyof Calls;

export interface Caller {
  /** Nonzero once the run is to stop. */
  readonly cancelFlag: Int32Array;
  offers(name: CallName): boolean;
  /** Waits for the answer. Throws if the run is cancelled meanwhile. */
  call<Name extends CallName>(name: Name, ...values: Parameters<Calls[Name]>): ReturnType<Calls[Name]>;
  /** Does not wait, and does nothing if the call is not offered. */
  tell<Name extends CallName>(name: Name, ...values: Parameters<Calls[Name]>): void;
  /** Adds to the log. Text is written as UTF-8. */
  write(data: string | Uint8Array): void;
  /** Returns when the log has been delivered. */
  flush(): void;
  receive(wait: boolean): DebugCommand | undefined;
}
