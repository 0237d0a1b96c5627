import { resolve } from 'node:path';
import { environmentFrom } from '../base/environment';
import { commandLineMessages } from '../base/messages/command-line';
import type { Diagnostic } from '../base/messages/diagnostic';
import type { DebugOptions } from '../runtime/debug/protocol';
import { optionFindings } from './api-options';
import type {
  CheckOptions,
  CommonOptions,
  ConvertOptions,
  ProgramOptions,
  Run,
  RunOptions,
  RunResult,
} from './api-types';
import type { Job, SourceJob, TrialOrder } from './job';
import type { Listener } from './thread/dispatcher';
import { Supervisor } from './thread/supervisor';

function commonJob(options: CommonOptions): SourceJob {
  const { args = [], folder = '.', environment = process.env } = options;
  return {
    args: args.map(String),
    folder: resolve(folder),
    environment: environmentFrom(environment),
    optionFindings: optionFindings(options),
  };
}

function sourceJob(options: ProgramOptions & Pick<SourceJob, 'connectivity'>): SourceJob {
  const signatures = Object.entries(options.functions ?? {}).map(
    ([name, { parameters, variadic, returns }]) => [name, { parameters, variadic, returns }] as const,
  );
  return {
    ...commonJob(options),
    connectivity: options.connectivity,
    overlays: options.overlays,
    functions: new Map(signatures),
    subroutines: Object.keys(options.subroutines ?? {}),
  };
}

function trialOrder({ trial, trialPages, writeTrialReports }: RunOptions): TrialOrder | undefined {
  return trial || trialPages !== undefined ? { pages: trialPages, writesReports: writeTrialReports } : undefined;
}

function listenerFor(options: RunOptions): Listener {
  return {
    log: (bytes) => options.onLog?.(bytes.toString()),
    diagnostic: options.onDiagnostic?.bind(options),
    page: options.onPage?.bind(options),
    draftPage: options.onDraftPage?.bind(options),
    draftStored: options.onDraftStored?.bind(options),
    source: options.onSource?.bind(options),
    progress: options.onProgress?.bind(options),
    standing: options.onStanding?.bind(options),
    approve: options.approve?.bind(options),
    prompt: async (question) => (await options.onPrompt?.(question))?.toString(),
    password: options.onPassword?.bind(options),
    userFunction: (name, values) => options.functions![name]!.call(...values),
    subroutine: (name, input, parameter) => options.subroutines![name]!(input, parameter),
    paused: (pause) => void options.debug?.onPause(pause),
    answer: (answer) => void options.debug?.onAnswer(answer),
  };
}

/** Callbacks cannot cross to the engine's thread. */
function plainDebugOptions({ breakpoints, stopOnEntry, stopWithoutBreakpoints }: DebugOptions): DebugOptions {
  return { breakpoints, stopOnEntry, stopWithoutBreakpoints };
}

function start(job: Job, listener: Listener): Run {
  const supervisor = new Supervisor(job, listener, commandLineMessages.callbackFailed);
  const result = supervisor.result.then(({ fault, forced, errorFile, ...result }) => result);
  return { result, cancel: () => supervisor.cancel(), debug: (command) => supervisor.debug(command) };
}

/** Compiles and runs a program in a thread of its own. */
export function run(options: RunOptions): Run {
  const { program, writeReports, spfFolder, profile, alwaysCommits } = options;
  const trial = trialOrder(options);
  const debug = options.debug && plainDebugOptions(options.debug);
  const job = { ...sourceJob(options), program, writeReports, spfFolder, trial, profile, alwaysCommits, debug };
  const { record, now, trace, warnOfOverprinting } = options;
  return start({ kind: 'run', ...job, record, now, trace, warnOfOverprinting }, listenerFor(options));
}

/** A program's errors and warnings. Nothing of it is run. */
export async function check(options: CheckOptions): Promise<readonly Diagnostic[]> {
  const job = { ...sourceJob(options), programs: [options.program], syntaxOnly: options.syntaxOnly };
  return (await start({ kind: 'check', ...job }, {}).result).diagnostics;
}

/** Makes the output that `args` ask for from an `.spf` file, as `sqrp` does. */
export function convert(options: ConvertOptions): Promise<RunResult> {
  return start({ kind: 'convert', ...commonJob(options), file: options.file }, {}).result;
}
