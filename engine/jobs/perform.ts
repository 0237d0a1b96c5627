// The synchronous heart of the API and the command line. It normally runs in a worker thread.
import { commandLineMessages, notices } from '../base/messages/command-line';
import { errorAt, isError, SqrError, type Diagnostic } from '../base/messages/diagnostic';
import { NotApproved } from './approval';
import { NeedsThread } from './brief';
import { isCancelled } from './cancel';
import { checkPrograms } from './check';
import { readCommand } from './read-command';
import { convert } from './convert';
import { emptyResult, type Host, type Job, type JobResult } from './job';
import { Log } from './log/log';
import { runProgram } from './run-program';

function dispatch(job: Job | undefined, log: Log, host: Host): Partial<JobResult> {
  switch (job?.kind) {
    case 'command':
      return dispatch(readCommand(job, log, host), log, host);
    case 'run':
      return runProgram(job, log, host);
    case 'check':
      return checkPrograms(job, log, host);
    case 'convert':
      return convert(job, log, host);
    case undefined:
      return {};
  }
}

function diagnosticOf(error: unknown): Diagnostic {
  return error instanceof SqrError ? error.diagnostic : errorAt(undefined, commandLineMessages.engineEnded(error));
}

/** Undefined when the host's thread is borrowed and the job needs its own. Never throws. */
export function perform(job: Job, host: Host): JobResult | undefined {
  const log = new Log(job, host);
  let outcome: Partial<JobResult>;
  try {
    outcome = dispatch(job, log, host);
  } catch (error) {
    if (error instanceof NeedsThread) return undefined;
    outcome = { status: 1, cancelled: error instanceof NotApproved };
    log.report(diagnosticOf(error));
  }
  const failed = log.diagnostics.some(isError);
  if (failed && job.kind !== 'check') log.conclude(notices.aborting);
  const errorFile = log.hiddenErrorFile;
  log.close();
  const cancelled = outcome.cancelled || (failed && isCancelled(host.cancelFlag));
  return { ...emptyResult, ...outcome, cancelled, diagnostics: log.diagnostics, errorFile };
}
