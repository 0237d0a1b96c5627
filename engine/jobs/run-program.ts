import { resolve } from 'node:path';
import { commandLineMessages, notices } from '../base/messages/command-line';
import { isError, SqrError, type Diagnostic } from '../base/messages/diagnostic';
import type { NumericType } from '../base/settings/settings';
import { argumentsIn, flagsIn, withDefaults } from '../base/settings/words';
import { effectsOf } from '../compiler/check/effects';
import { writeSqt, type CompiledProgram } from '../compiler/sqt';
import { hidePassword } from '../databases';
import { stemOf } from '../printers/output/names';
import { execute, prepareSql, type Sessions } from '../runtime';
import type { Extensions, Terminal, World } from '../runtime/world';
import { requireApproval, settingsEffects } from './approval';
import { stopIfCancelled } from './cancel';
import { loadExtensions } from './extensions';
import { findProgram, wordsInProgram, type FoundProgram } from './find-program';
import { createHeartbeat, debugChannel } from './heartbeat';
import type { Caller, JobResult, RunJob } from './job';
import { openSessions } from './log-on';
import type { Log } from './log/log';
import { displayListings, openLog, sayEndOfRun } from './log/start-and-end';
import { obtainProgram, type ObtainedProgram } from './obtain-program';
import { ReportOutputs } from './report-outputs';
import { setUp, type SetUp } from './set-up';
import { createTerminal } from './terminal';

const FAILED = { status: 1 };

/** One program, from its name to its files. */
export function runProgram(job: RunJob, log: Log, caller: Caller): Partial<JobResult> {
  const earlyFlags = flagsIn(withDefaults(job.args, job.environment));
  log.route(earlyFlags, job.program);
  const found = findProgram(job.program, earlyFlags.has('RT'), job);
  log.source = { file: found.file };
  const ownWords = wordsInProgram(found, job);
  const warnings: Diagnostic[] = [];
  const settled = setUp(job, ownWords, true, (warning) => warnings.push(warning));
  requireApproval(caller, () => settingsEffects(settled, found.file, ownWords));
  openLog(log, settled, found.name);
  for (const notice of [found.notice, settled.connection?.notice]) if (notice) log.notice(notice);
  warnings.forEach(log.report);
  return new ProgramRun(job, found, settled, log, caller).perform();
}

class ProgramRun {
  private readonly terminal: Terminal;
  private readonly extensions: Extensions;

  constructor(
    private readonly job: RunJob,
    private readonly found: FoundProgram,
    private readonly setUp: SetUp,
    private readonly log: Log,
    private readonly caller: Caller,
  ) {
    this.terminal = createTerminal(
      log,
      caller,
      argumentsIn(setUp.words, job.folder, log.report),
      !setUp.flags.has('XI'),
    );
    this.extensions = loadExtensions(setUp.iniEntries, job, caller, log.report);
  }

  perform(): Partial<JobResult> {
    const { job, found, setUp, caller } = this;
    const saves = setUp.flags.has('RS');
    if (saves && found.compiled) throw new SqrError(commandLineMessages.alreadyCompiled(found.name));
    const { terminal, extensions } = this;
    const compiled = obtainProgram(found, setUp, { ...job, terminal, extensions });
    const { program, source, diagnostics } = compiled;
    this.log.source = source;
    if (!this.accept(diagnostics)) return FAILED;
    requireApproval(caller, () => effectsOf(program));
    stopIfCancelled(caller.cancelFlag);

    const sessions = openSessions(setUp, caller, job.trialPages !== undefined);
    try {
      const runSetup = !found.compiled && job.trialPages === undefined;
      if (!this.accept(prepareSql(compiled, sessions, { runSetup, ignoreUse: setUp.flags.has('DB') }))) return FAILED;
      return saves ? this.save(compiled, sessions) : this.execute(compiled, sessions);
    } finally {
      sessions.close();
    }
  }

  private accept(diagnostics: readonly Diagnostic[]): boolean {
    diagnostics.forEach(this.log.report);
    if (!diagnostics.some(isError)) return true;
    this.log.conclude(notices.compileErrors);
    return false;
  }

  private save({ program, defaultNumeric }: CompiledProgram, sessions: Sessions): Partial<JobResult> {
    const file = resolve(this.job.folder, this.found.name, '..', `${stemOf(this.found.name)}.sqt`);
    writeSqt(file, { program, defaultNumeric });
    sessions.commit();
    sayEndOfRun(this.log, this.setUp.flags, [file], this.job.folder);
    return { files: [file] };
  }

  private execute(compiled: ObtainedProgram, sessions: Sessions): Partial<JobResult> {
    const { job, setUp, log, caller } = this;
    const onTemporaryFile = (path: string): void => caller.tell('temporaryFile', path);
    const reports = new ReportOutputs(
      { settings: setUp.settings, program: this.found.file, warn: log.report, onTemporaryFile },
      job,
      caller,
    );
    try {
      const { error, xmlFile, ...ending } = execute(compiled, this.world(reports, sessions, compiled.defaultNumeric));
      const files = xmlFile === undefined ? reports.files() : [...reports.files(), xmlFile];
      if (error) log.report(error);
      else this.close(files, reports.linePrinterFiles());
      return { ...ending, files, copies: reports.copies };
    } finally {
      reports.close();
    }
  }

  private close(files: readonly string[], listings: readonly string[]): void {
    try {
      displayListings(listings, this.setUp, this.log, this.caller);
      sayEndOfRun(this.log, this.setUp.flags, files, this.job.folder);
    } catch (error) {
      throw error instanceof SqrError ? new SqrError(commandLineMessages.afterEnd(error.diagnostic)) : error;
    }
  }

  private world(reports: ReportOutputs, sessions: Sessions, defaultNumeric: NumericType): World {
    const { job, setUp, caller, terminal, extensions } = this;
    // -XC is for callers of the API. At a command line it must not cost a job its work.
    const commitAtEnd = setUp.settings.commitAtEnd || job.console !== undefined;
    const settings = { ...setUp.settings, defaultNumeric, commitAtEnd };
    const connectivity = typeof job.connectivity === 'string' ? [hidePassword(job.connectivity)] : [];
    return {
      settings,
      terminal,
      reports,
      extensions,
      sessions,
      programName: this.found.name,
      commandLine: [job.program, ...connectivity, ...job.args].join(' '),
      heartbeat: createHeartbeat(caller),
      debug: job.debug && debugChannel(job.debug, caller),
      profile: job.profile,
      trialPages: job.trialPages,
    };
  }
}
