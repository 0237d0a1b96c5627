// What passes between the host and its child processes, each of which does one run or one task.
import type { Effect, Progress, Question, Report, RunResult } from '../../../engine';
import type { Environment, Message } from '../../../engine/base';
import type { Standing } from '../../../engine/jobs';
import type { DebugAnswer, DebugCommand, Pause } from '../../../engine/runtime/portable';
import type { PasswordNews, RememberedPasswords } from '../connections/password-memory';
import type { PrintProgress } from '../contract/reports';
import type { LogEntry, RunStart } from '../contract/runs';

/** Where a child works. */
export interface Workplace {
  readonly folder: string;
  readonly environment: Environment;
}

export interface RunOrder extends RunStart, Workplace {
  /** From the command line, with its password. */
  readonly connectivity: string | undefined;
  readonly remembered: RememberedPasswords;
  /** For the drafts and the finished copies of its reports. */
  readonly scratch: string;
  readonly writeReports: boolean;
}

/** The first message. Each kind has a bundle of its own, so that a run does not wait for the printers to load. */
export type Order =
  | {
      readonly kind: 'task';
      readonly name: string;
      readonly input: unknown;
      readonly where: Workplace;
      readonly scratch?: string;
    }
  | { readonly kind: 'run'; readonly order: RunOrder };

/** To a run. */
export type ToChild =
  | { readonly kind: 'stop' }
  | { readonly kind: 'ready' }
  /** To a question, or `true` to its effects. */
  | { readonly kind: 'reply'; readonly reply: string | true }
  | { readonly kind: 'debug'; readonly command: DebugCommand };

/** The pages that were added to a report's draft. */
export interface NewDraftPages extends Report {
  readonly file: string;
  readonly offsets: number[];
}

export interface UpdateBatch {
  readonly log: readonly LogEntry[];
  readonly progress: Progress;
  readonly drafts: readonly NewDraftPages[];
}

export type RunOutcome = Omit<RunResult, 'diagnostics'>;

export type FromChild =
  | { readonly kind: 'done'; readonly output: unknown }
  | { readonly kind: 'failed'; readonly failure: Message }
  | { readonly kind: 'progress'; readonly progress: PrintProgress }
  | { readonly kind: 'update'; readonly update: UpdateBatch }
  | { readonly kind: 'source'; readonly files: ReadonlyMap<string, readonly string[]>; readonly hasErrors: boolean }
  | { readonly kind: 'question'; readonly question: Question }
  | { readonly kind: 'password'; readonly user: string }
  | { readonly kind: 'password-news'; readonly news: PasswordNews }
  | { readonly kind: 'effects'; readonly effects: readonly Effect[] }
  | { readonly kind: 'standing'; readonly standing: Standing }
  | { readonly kind: 'paused'; readonly pause: Pause }
  | { readonly kind: 'answered'; readonly answer: DebugAnswer }
  | { readonly kind: 'ended'; readonly update: UpdateBatch; readonly outcome: RunOutcome };
