import { dirname, resolve } from 'node:path';
import { isSameFile } from '../base/files/file-identity';
import { isError, SqrError, type Diagnostic } from '../base/messages/diagnostic';
import { recordingMessages } from '../base/messages/recording';
import { moduleEntries, type IniEntry } from '../base/settings/ini';
import type { CheckerOptions } from '../compiler/check';
import { findUnportable } from '../compiler/check/portability';
import { findWarnings } from '../compiler/check/warnings';
import { sortByPlace } from '../compiler/source/findings';
import { parse } from '../compiler/syntax';
import { prepareSql, type Sessions } from '../runtime';
import { stopIfCancelled } from './cancel';
import { compileSource, parseOptions } from './compile-source';
import { loadExtensions } from './extensions';
import { findProgram } from './find-program';
import type { Caller, CheckJob, JobResult, SourceJob } from './job';
import { openSessions } from './log-on';
import type { Log } from './log/log';
import { setUp, type SetUp } from './set-up';

/** A check must not run code that merely lies beside the programs, so the user has to name its ini file. */
function untrustedModules({ iniFile, iniEntries }: SetUp, { folder, environment }: SourceJob): IniEntry[] {
  if (iniFile !== undefined) return [];
  const sqrFolder = environment.SQRDIR && resolve(folder, environment.SQRDIR);
  return moduleEntries(iniEntries).filter(({ place }) => !sqrFolder || !isSameFile(dirname(place.file), sqrFolder));
}

/** Loads the extensions that a job which runs no program may load, and names the others. */
export function trustedExtensions(settled: SetUp, job: SourceJob, log: Log, caller: Caller): CheckerOptions {
  const untrusted = untrustedModules(settled, job);
  const trusted = settled.iniEntries.filter((entry) => !untrusted.includes(entry));
  const unloadedModules = untrusted.map(({ key }) => key);
  return { extensions: loadExtensions(trusted, job, caller, log.report), unloadedModules };
}

/** Compiles each program and runs nothing. A finding in an include that several share is reported once. */
export function checkPrograms(job: CheckJob, log: Log, caller: Caller): Partial<JobResult> {
  const { overlays, syntaxOnly } = job;
  const settled = setUp(job, [], job.connectivity !== undefined && !syntaxOnly, log.report);
  if (settled.replay) throw new SqrError(recordingMessages.onlyForRuns());
  const extensions = syntaxOnly ? {} : trustedExtensions(settled, job, log, caller);

  const findingsIn = (name: string, sessions: Sessions): readonly Diagnostic[] => {
    const { file, notice } = findProgram(name, false, job);
    if (notice) log.notice(notice);
    if (syntaxOnly) return parse({ ...parseOptions(file, settled), overlays, lenient: true }).diagnostics;
    const compiled = compileSource(file, settled, { overlays, ...extensions });
    const checksSql = sessions.current && !compiled.diagnostics.some(isError);
    const sqlErrors = checksSql
      ? prepareSql(compiled, sessions, { runSetup: false, ignoreUse: settled.flags.has('DB') })
      : [];
    const unportable = job.portable ? findUnportable(compiled, { ...parseOptions(file, settled), ...extensions }) : [];
    return [...compiled.diagnostics, ...sqlErrors, ...findWarnings(compiled, compiled.symbols), ...unportable];
  };

  const seen = new Set<string>();
  const report = (finding: Diagnostic): void => {
    const key = JSON.stringify([finding.place, finding.text]);
    if (!seen.has(key)) log.report(finding);
    seen.add(key);
  };

  if (settled.connection?.notice) log.notice(settled.connection.notice);
  const sessions = openSessions(settled, caller);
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
