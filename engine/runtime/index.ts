import { ignoringFaults } from '../base/ignoring-faults';
import { errorAt, SqrError, type Call, type Diagnostic } from '../base/messages/diagnostic';
import { runtimeMessages, sqlMessages } from '../base/messages/runtime';
import type { CheckedProgram } from '../compiler';
import { Context } from './codegen/context';
import { generate } from './codegen/generate';
import { Debugger } from './debug/debugger';
import { Profiler } from './debug/profiler';
import type { Profile } from './debug/protocol';
import { titleOf } from './debug/titles';
import { EnoughPages, Stop } from './endings';
import { Runtime } from './runtime';
import { listCursors } from './sql/cursor-list';
import type { Progress, World } from './world';

export { prepareSql } from './sql/prepare';
export { Sessions } from './sql/sessions';

export interface Ending {
  readonly status: number;
  readonly error?: Diagnostic;
  readonly profile?: Profile;
  readonly progress: Progress;
}

const FAILURE = 1;

function callChain({ runtime: { calls }, program, places }: Context): Call[] {
  const chain: Call[] = [];
  for (let depth = calls.depth - 1; depth > 0; depth--) {
    const section = program.sections[calls.sections[depth]!]!;
    const from = places[calls.sites[depth]!];
    if (from) chain.push({ procedure: titleOf(section), from });
  }
  return chain;
}

function faultOf(error: unknown): Diagnostic {
  if (error instanceof SqrError) return error.diagnostic;
  const cause = error instanceof Error ? error.message : String(error);
  // V8 says this of text, arrays and stacks that pass its own limits.
  return errorAt(
    undefined,
    (error instanceof RangeError ? runtimeMessages.exhausted : runtimeMessages.internal)(cause),
  );
}

function diagnose(error: unknown, context: Context): Diagnostic {
  const fault = faultOf(error);
  const isRunning = context.runtime.calls.depth > 0 || !context.runtime.isEnding;
  const place = fault.place ?? (isRunning ? context.runtime.program?.place() : undefined);
  return { ...fault, place, calls: callChain(context) };
}

/** Runs the program to its end, or to its limit of pages, and completes its reports. */
function runToEnd(context: Context): void {
  const { runtime } = context;
  const program = (runtime.program = generate(context));
  try {
    program.start();
  } catch (error) {
    if (!(error instanceof EnoughPages)) throw error;
    runtime.calls.unwind();
  }
  runtime.isEnding = true;
  runtime.beforeEnding();
  runtime.reports.finishAll();
}

/** STOP writes the report as it is, and rolls back. */
function stop({ quiet }: Stop, context: Context): Diagnostic | undefined {
  const { runtime } = context;
  const { sessions } = runtime.sql;
  const fault = quiet ? undefined : diagnose(new SqrError(runtimeMessages.stopped()), context);
  if (quiet && sessions.hasChanges) runtime.warn(sqlMessages.quietRollback());
  runtime.reports.finishAsTheyAre();
  runtime.closeFiles();
  sessions.rollback();
  return fault;
}

/** The commit comes after the files are complete, so that output that could not be finished rolls the work back. */
function runAndSettle(context: Context): Diagnostic | undefined {
  const { runtime } = context;
  try {
    runToEnd(context);
  } catch (error) {
    if (error instanceof Stop) return stop(error, context);
    throw error;
  }
  runtime.closeFiles();
  runtime.beforeEnding();
  if (runtime.world.settings.commitAtEnd) runtime.sql.sessions.finish();
  return undefined;
}

function exitStatus({ reserved }: Runtime): number {
  const status = Math.trunc(reserved['#return-status'] as number);
  // Unix keeps 8 bits, and a failure must not turn into a success.
  return status !== 0 && status % 256 === 0 && process.platform !== 'win32' ? FAILURE : status;
}

/** Runs a program that compiled. It completes the reports, commits or rolls back, and then names the files. */
export function execute(checked: CheckedProgram, world: World): Ending {
  const { program } = checked;
  const profiler = world.profile ? new Profiler(program) : undefined;
  const runtime = new Runtime(checked, world, profiler);
  const debug = world.debug && new Debugger(world.debug, () => context);
  const context: Context = new Context(program, checked.symbols, runtime, debug);
  runtime.watcher = debug;

  let error: Diagnostic | undefined;
  try {
    error = runAndSettle(context);
    world.outside.reportFiles.publishHeld();
  } catch (thrown) {
    error = diagnose(thrown, context);
    ignoringFaults(() => debug?.failed(error!));
    runtime.abandon();
  }
  if (world.settings.listCursors) world.terminal.write(listCursors(runtime.sql.sites));
  const status = error ? FAILURE : exitStatus(runtime);
  return {
    status,
    error,
    progress: runtime.progress,
    profile: profiler?.profile(runtime.sql.sites),
  };
}
