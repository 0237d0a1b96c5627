import { isError, SqrError, type Diagnostic } from '../base/messages/diagnostic';
import { findWarnings } from '../compiler/check/warnings';
import { sortByPlace } from '../compiler/source/findings';
import { parse } from '../compiler/syntax';
import { prepareSql, type Sessions } from '../runtime';
import { stopIfCancelled } from './cancel';
import { compileSource, parseOptions } from './compile-source';
import { loadExtensions } from './extensions';
import { findProgram } from './find-program';
import type { Caller, CheckJob, JobResult } from './job';
import { openSessions } from './log-on';
import type { Log } from './log/log';
import { setUp } from './set-up';

/** Compiles each program and runs nothing. A finding in an include that several share is reported once. */
export function checkPrograms(job: CheckJob, log: Log, caller: Caller): Partial<JobResult> {
  const { overlays, syntaxOnly } = job;
  const settled = setUp(job, [], job.connectivity !== undefined && !syntaxOnly, log.report);
  const extensions = syntaxOnly ? undefined : loadExtensions(settled.iniEntries, job, caller, log.report);

  const findingsIn = (name: string, sessions: Sessions): readonly Diagnostic[] => {
    const { file, notice } = findProgram(name, false, job);
    if (notice) log.notice(notice);
    if (syntaxOnly) return parse({ ...parseOptions(file, settled), overlays, lenient: true }).diagnostics;
    const compiled = compileSource(file, settled, { overlays, extensions });
    const checksSql = sessions.current && !compiled.diagnostics.some(isError);
    const sqlErrors = checksSql
      ? prepareSql(compiled, sessions, { runSetup: false, ignoreUse: settled.flags.has('DB') })
      : [];
    return [...compiled.diagnostics, ...sqlErrors, ...findWarnings(compiled, compiled.symbols)];
  };

  const seen = new Set<string>();
  const report = (finding: Diagnostic): void => {
    const key = JSON.stringify([finding.place, finding.text]);
    if (!seen.has(key)) log.report(finding);
    seen.add(key);
  };

  if (settled.connection?.notice) log.notice(settled.connection.notice);
  const sessions = openSessions(settled, caller, false);
  try {
    for (const name of job.programs) {
      stopIfCancelled(caller.cancelFlag);
      try {
        sortByPlace(findingsIn(name, sessions)).forEach(report);
      } catch (error) {
        if (!(error instanceof SqrError)) throw error;
        report(error.diagnostic);
      }
    }
  } finally {
    sessions.close();
  }
  return { status: log.diagnostics.some(isError) ? 1 : 0 };
}
