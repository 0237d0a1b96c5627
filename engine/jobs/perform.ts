// The synchronous heart of the API and the command line. It runs in a worker thread.
import { notices } from '../base/messages/command-line';
import { isError } from '../base/messages/diagnostic';
import { NotApproved } from './approval';
import { isCancelled } from './cancel';
import { checkPrograms } from './check';
import { convert } from './convert';
import { emptyResult, type Caller, type Job, type JobResult } from './job';
import { Log } from './log/log';
import { readCommand } from './read-command';
import { runProgram } from './run-program';
import { surveyPrograms } from './survey';

function dispatch(job: Job | undefined, log: Log, caller: Caller): Partial<JobResult> {
  switch (job?.kind) {
    case 'command':
      return dispatch(readCommand(job, log, caller), log, caller);
    case 'run':
      return runProgram(job, log, caller);
    case 'check':
      return checkPrograms(job, log, caller);
    case 'survey':
      return surveyPrograms(job, log, caller);
    case 'convert':
      return convert(job, log, caller);
    case undefined:
      return {};
  }
}

/** Never throws: a failure is a status and a diagnostic. */
export function perform(job: Job, caller: Caller): JobResult {
  const log = new Log(job, caller);
  let outcome: Partial<JobResult>;
  try {
    job.optionFindings?.forEach(log.report);
    outcome = log.diagnostics.some(isError) ? { status: 1 } : dispatch(job, log, caller);
  } catch (error) {
    outcome = { status: 1, cancelled: error instanceof NotApproved };
    log.reportThrown(error);
  }
  const failed = log.diagnostics.some(isError);
  if (failed && job.kind !== 'check' && job.kind !== 'survey') log.conclude(notices.aborting);
  const errorFile = log.hiddenErrorFile;
  log.close();
  const cancelled = outcome.cancelled || (failed && isCancelled(caller.cancelFlag));
  return { ...emptyResult, ...outcome, cancelled, diagnostics: log.diagnostics, errorFile };
}
