import { resolve } from 'node:path';
import { commandLineMessages, notices } from '../base/messages/command-line';
import { isError, SqrError, warningAt, type Diagnostic } from '../base/messages/diagnostic';
import { trialMessages } from '../base/messages/trial';
import { argumentsIn, flagsIn, withDefaults } from '../base/settings/words';
import { withClock } from '../base/values/clock';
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
import { refuseMisplacedConnectivity } from './misplaced-connectivity';
import { obtainProgram, type ObtainedProgram } from './obtain-program';
import { sensesFor } from './recording';
import type { Senses } from './recording/senses';
import { ReportOutputs } from './report-outputs';
import { setUp, type SetUp } from './set-up';
import { aftermath } from './standing';
import { realSurroundings, type Surroundings } from './surroundings';
import { createTerminal } from './terminal';
import { Trial } from './trial';
import { unheededSettings } from './unheeded';

const FAILED = { status: 1 };

/** One program, from its name to its files. */
export function runProgram(job: RunJob, log: Log, caller: Caller): Partial<JobResult> {
  refuseMisplacedTrial(job);
  const earlyFlags = flagsIn(withDefaults(job.args, job.environment));
  log.route(earlyFlags, job.program);
  const found = findProgram(job.program, earlyFlags.has('RT'), job);
  log.source = { file: found.file };
  const ownWords = wordsInProgram(found, job);
  const warnings: Diagnostic[] = [];
  let settled: SetUp;
  try {
    settled = setUp(job, ownWords, true, (warning) => warnings.push(warning));
  } catch (error) {
    // A warning may explain the error, as when a comment has become part of a value.
    warnings.forEach(log.report);
    throw error;
  }
  requireApproval(caller, () => settingsEffects(settled, found.file, ownWords));
  openLog(log, settled, found.name);
  const queue = argumentsIn(settled.words, job.folder, log.report);
  if (settled.connection) refuseMisplacedConnectivity(queue, job);
  for (const notice of [found.notice, settled.connection?.notice]) if (notice) log.notice(notice);
  warnings.push(...unheededSettings({ ...settled, job, compiled: found.compiled }));
  warnings.forEach(log.report);
  const outside = surroundingsOf(job, log, caller);
  try {
    const senses = sensesFor(job, settled, log, caller);
    try {
      return withClock(senses.clock, () =>
        new ProgramRun(job, found, settled, log, caller, outside, senses, queue).perform(),
      );
    } finally {
      closeSenses(senses, log);
    }
  } finally {
    outside.close();
  }
}

/** Whoever writes `--trial` or `--against` after the program expects that nothing will change. */
function refuseMisplacedTrial({ trial, connectivity, args }: RunJob): void {
  const words = typeof connectivity === 'string' ? [connectivity, ...args] : args;
  const option = words.find((word) => /^--(trial(=|$)|against=)/.test(word));
  if (option && !trial) throw new SqrError(trialMessages.misplacedOption(option));
}

function surroundingsOf({ trial, folder, spfFolder }: RunJob, log: Log, caller: Caller): Surroundings {
  if (!trial) return realSurroundings(caller);
  // The window removes its own folder even if it has had to kill the process.
  const scratchParent = spfFolder === undefined ? undefined : resolve(folder, spfFolder);
  return new Trial(trial, caller, log.tally.add, scratchParent);
}

/** The run has ended, perhaps with a commit, so a recording that fails must not make it look failed. */
function closeSenses(senses: Senses, log: Log): void {
  try {
    senses.close();
  } catch (error) {
    if (!(error instanceof SqrError)) throw error;
    log.report(warningAt(undefined, error.diagnostic));
  }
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
    private readonly outside: Surroundings,
    private readonly senses: Senses,
    queue: string[],
  ) {
    this.terminal = senses.terminal(createTerminal(log, caller, queue, !setUp.flags.has('XI')));
    this.extensions = loadExtensions(setUp.iniEntries, job, caller, log.report);
  }

  perform(): Partial<JobResult> {
    const { job, found, setUp, caller } = this;
    if (setUp.flags.has('RS') && found.compiled) throw new SqrError(commandLineMessages.alreadyCompiled(found.name));
    const { terminal, extensions } = this;
    const compiled = obtainProgram(found, setUp, { ...job, terminal, extensions });
    const { program, source, diagnostics } = compiled;
    this.log.source = source;
    caller.tell('source', compiled.sourceLines ?? new Map(), diagnostics.some(isError));
    // Cancel at an ASK leaves the rest of the program without its answer, which is no fault of the program.
    stopIfCancelled(caller.cancelFlag);
    if (!this.accept(diagnostics)) return FAILED;
    requireApproval(caller, () => effectsOf(program));
    stopIfCancelled(caller.cancelFlag);

    const sessions = openSessions(setUp, caller, this.outside.databases, this.senses);
    try {
      return this.conclude(this.attempt(compiled, sessions), sessions);
    } finally {
      sessions.close();
    }
  }

  private attempt(compiled: ObtainedProgram, sessions: Sessions): Partial<JobResult> {
    const { setUp, outside } = this;
    try {
      const options = { runSetup: true, ignoreUse: setUp.flags.has('DB') };
      if (!this.accept(prepareSql(compiled, sessions, options))) return FAILED;
      outside.beginProgram(compiled);
      return setUp.flags.has('RS') ? this.save(compiled, sessions) : this.execute(compiled, sessions);
    } catch (error) {
      this.log.reportThrown(error);
      return { ...FAILED, files: outside.publishedFiles(true) };
    }
  }

  /** A run that has failed says how it stands, and where its pages are. */
  private conclude(result: Partial<JobResult>, sessions: Sessions): Partial<JobResult> {
    const { settlement } = sessions.committer;
    const { partialFiles, trial } = this.outside.conclude();
    const hasStarted = result.progress !== undefined || settlement.commits > 0 || settlement.state !== 'rolled-back';
    const lines = aftermath(sessions.current && hasStarted ? settlement : undefined, partialFiles, this.job.folder);
    if (lines.length > 0 && this.log.diagnostics.some(isError)) this.log.conclude(lines.join('\n'));
    return { ...result, ...settlement, partialFiles, trial };
  }

  private accept(diagnostics: readonly Diagnostic[]): boolean {
    diagnostics.forEach(this.log.report);
    if (!diagnostics.some(isError)) return true;
    this.log.conclude(notices.compileErrors);
    return false;
  }

  private save({ program, defaultNumeric, silencers }: CompiledProgram, sessions: Sessions): Partial<JobResult> {
    const file = resolve(this.job.folder, this.found.name, '..', `${stemOf(this.found.name)}.sqt`);
    const location = this.outside.files.toWrite(file, false);
    writeSqt(location, { program, defaultNumeric, silencers });
    sessions.finish();
    const files = location === file ? [file] : [];
    sayEndOfRun(this.log, this.setUp.flags, files, this.job.folder, sessions.committer.settlement);
    return { files };
  }

  private execute(compiled: ObtainedProgram, sessions: Sessions): Partial<JobResult> {
    const { job, setUp, log, caller } = this;
    const options = { settings: setUp.settings, program: this.found.file, warn: log.tally.add };
    const reports = new ReportOutputs(options, job, caller, this.outside);
    try {
      const { error, ...ending } = execute(compiled, this.world(reports, sessions, compiled));
      const files = this.outside.publishedFiles(error !== undefined);
      log.reportTallied();
      if (error) log.report(error);
      else {
        const listings = files.filter((file) => reports.isListing(file));
        displayListings(listings, setUp, log, caller);
        sayEndOfRun(log, setUp.flags, files, job.folder, sessions.committer.settlement);
      }
      return { ...ending, files, copies: reports.copies, partialCopies: reports.partialCopies };
    } finally {
      reports.close();
    }
  }

  private world(reports: ReportOutputs, sessions: Sessions, compiled: ObtainedProgram): World {
    const { job, setUp, caller, terminal, extensions } = this;
    // -XC is for callers of the API. At a command line it must not cost a job its work.
    const commitAtEnd = setUp.settings.commitAtEnd || job.console !== undefined || job.alwaysCommits === true;
    const settings = { ...setUp.settings, defaultNumeric: compiled.defaultNumeric, commitAtEnd };
    const connectivity = typeof job.connectivity === 'string' ? [hidePassword(job.connectivity)] : [];
    return {
      settings,
      terminal,
      reports,
      extensions,
      sessions,
      programName: this.found.name,
      commandLine: [job.program, ...connectivity, ...job.args].join(' '),
      outside: this.outside,
      beginEnding: () => caller.tell('standing', { ...sessions.committer.settlement, isEnding: true }),
      heartbeat: createHeartbeat(caller),
      debug: job.debug && debugChannel(job.debug, compiled, caller),
      profile: job.profile,
      warnOfOverprinting: job.warnOfOverprinting ?? job.trial !== undefined,
    };
  }
}
