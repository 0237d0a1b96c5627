import * as z from 'zod/mini';
import type { Effect, Progress, Question, TrialResult } from '../../../engine';
import type { Diagnostic, Settlement } from '../../../engine/base';
import type { DebugAnswer, Pause, Profile } from '../../../engine/runtime/portable';
import { connectionChoice } from './connections';
import { fileTypes, type ReportSummary } from './reports';
import { absolutePath, count, nothing, request } from './request';

export const runChoices = z.strictObject({
  connection: connectionChoice,
  /** Flags and arguments, as on the command line. */
  args: z.string(),
  /** Besides the pages in the window: nothing, what the program and the flags ask for, or files of one type. */
  output: z.enum(['window', 'program', ...fileTypes]),
});
export type RunChoices = z.infer<typeof runChoices>;

const breakpoints = z.strictObject({
  lines: z.readonly(z.array(z.strictObject({ file: z.string(), line: count, condition: z.optional(z.string()) }))),
  onNewPage: z.boolean(),
  onBreak: z.boolean(),
});

const debugCommand = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('evaluate'), expression: z.string() }),
  z.strictObject({ kind: z.literal('assign'), target: z.string(), expression: z.string() }),
  z.strictObject({ kind: z.literal('array'), name: z.string(), from: count, count }),
  z.strictObject({
    kind: z.literal('resume'),
    how: z.enum(['continue', 'step-over', 'step-into', 'step-out', 'next-row']),
  }),
  z.strictObject({ kind: z.literal('pause') }),
  z.strictObject({ kind: z.literal('breakpoints'), breakpoints }),
]);

const runStart = z.strictObject({
  file: absolutePath,
  choices: runChoices,
  /** From the run dialog. One that is needed and missing is asked for. */
  password: z.optional(z.string()),
  /** Unsaved text. */
  overlays: z.array(z.strictObject({ path: absolutePath, text: z.string() })),
  trial: z.optional(z.boolean()),
  profile: z.optional(z.boolean()),
  debug: z.optional(
    z.strictObject({ breakpoints, stopOnEntry: z.boolean(), stopWithoutBreakpoints: z.optional(z.boolean()) }),
  ),
});
export type RunStart = z.infer<typeof runStart>;

/** From `runs.asking`. An answer to a question that is no longer open is dropped. */
const questionId = z.optional(z.string());

/** A window has one run at a time. */
export const runsRequests = {
  'runs.choices': request(z.strictObject({ file: absolutePath })).returns<{
    choices: RunChoices;
    /** Nothing needs to be asked or shown before it runs. */
    settled: boolean;
  }>(),
  'runs.remember': request(z.strictObject({ file: absolutePath, choices: runChoices })).returns(),
  'runs.start': request(runStart).returns(),
  'runs.stop': request(nothing).returns(),
  /** The last `runs.update` has been taken in. Until then no other comes, and a talkative program waits. */
  'runs.ready': request(nothing).returns(),
  'runs.answer': request(z.strictObject({ text: z.string(), questionId })).returns(),
  'runs.approve': request(z.strictObject({ decision: z.enum(['once', 'always']), questionId })).returns(),
  'runs.debug': request(debugCommand).returns(),
};

/** Text holds its own line ends. */
export type LogEntry = string | Diagnostic;

export interface RunUpdate {
  readonly log: readonly LogEntry[];
  readonly progress: Progress;
  /** Those that have changed. */
  readonly reports: readonly ReportSummary[];
}

export interface RunEnding extends RunUpdate, Settlement {
  readonly status: number;
  readonly cancelled: boolean;
  /** The files that were written. */
  readonly files: readonly string[];
  readonly profile?: Profile;
  readonly trial?: TrialResult;
}

/** A file as a run read it. */
export interface SourceAsRun {
  /** As the run's places name it. */
  readonly path: string;
  /** As `files.identify` gives it. */
  readonly key: string;
  readonly lines: readonly string[];
}

export interface RunsEvents {
  /** Comes when the program has been compiled, before any page. */
  'runs.source': { readonly files: readonly SourceAsRun[]; readonly hasErrors: boolean };
  'runs.update': RunUpdate;
  /** Comes just before each of the next three, with the id that its answer should bring. */
  'runs.asking': string;
  /** Answered by `runs.answer` or `runs.stop`. */
  'runs.question': Question;
  /** Likewise. */
  'runs.password': { readonly user: string };
  /** Answered by `runs.approve` or `runs.stop`. */
  'runs.effects': readonly Effect[];
  'runs.paused': Pause;
  'runs.answered': DebugAnswer;
  'runs.ended': RunEnding;
}
