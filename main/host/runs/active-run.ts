import type { Effect } from '../../../engine';
import {
  applicationMessages,
  errorAt,
  fileKey,
  settlementText,
  splitWords,
  warningAt,
  type Message,
} from '../../../engine/base';
import { isSettling, SETTLING_MILLISECONDS, type Standing } from '../../../engine/jobs';
import { Child } from '../child/child';
import type { FromChild, RunOutcome, ToChild, UpdateBatch } from '../child/protocol';
import type { LogEntry, RunEnding, RunStart } from '../contract/runs';
import { describeFailure } from '../failure';
import { provenanceOf } from '../reports/provenance';
import type { ReportRegistry } from '../reports/report-registry';
import type { Session } from '../session';
import { OpenQuestion } from './open-question';
import { MAX_SHOWN_REPORTS, RunReports } from './run-reports';
import { atFaultyWord } from './sql-word';
import { RunTrust } from './trust';

/**
 * Time to stop in good order. After it the process is killed, and the database rolls back by itself. A run that writes
 * files gets long enough for the engine to remove the unfinished ones.
 */
const STOP_MILLISECONDS = { usual: 700, writing: 3000 };

/** Flags that would mean nothing if no file were written. */
const OUTPUT_FLAG = /^-(f|printer:|keep$|nolis$|eh_)/i;

/** The host's side of one run. */
export class ActiveRun {
  /** Comes when its process has gone. */
  readonly ending: Promise<RunEnding>;
  private readonly child: Child;
  private readonly reports: RunReports;
  private readonly trust: RunTrust;
  private source: ReadonlyMap<string, readonly string[]> = new Map();
  private readonly writeReports: boolean;
  private readonly question = new OpenQuestion();
  private progress = { rows: 0, pages: 0 };
  private last: { update: UpdateBatch; outcome: RunOutcome } | undefined;
  private standing: Standing | undefined;
  private failure: Message | undefined;
  private inQuestion: readonly Effect[] = [];
  private killTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Session,
    registry: ReportRegistry,
    start: RunStart,
  ) {
    const { programs } = session;
    const { connectivity, ...where } = programs.placeOf(start.file, start.choices.connection);
    const wantsFiles =
      start.choices.output !== 'window' || splitWords(start.choices.args).some((word) => OUTPUT_FLAG.test(word));
    this.writeReports = wantsFiles;
    const provenance = provenanceOf(start.file, programs.wordsOf(start.choices), where);
    this.trust = new RunTrust(session.settings, start, programs.savedFor(start.choices.connection));
    this.reports = new RunReports(registry, provenance);
    const order = { ...start, ...where, connectivity, scratch: this.reports.scratch, writeReports: this.writeReports };
    const remembered = session.passwords.all;
    this.child = new Child({ kind: 'run', order: { ...order, remembered } }, (message) => this.receive(message));
    this.ending = this.child.gone.then((cause) => this.end(cause));
  }

  send(message: ToChild): void {
    this.child.send(message);
  }

  answer(text: string, questionId?: string): void {
    if (this.question.take('text', questionId)) this.send({ kind: 'reply', reply: text });
  }

  approve(remember: boolean, questionId?: string): void {
    if (!this.question.take('approval', questionId)) return;
    if (remember) this.trust.grant(this.inQuestion);
    this.send({ kind: 'reply', reply: true });
  }

  stop(): void {
    this.send({ kind: 'stop' });
    this.killTimer ??= setTimeout(() => this.kill(), STOP_MILLISECONDS[this.writeReports ? 'writing' : 'usual']);
  }

  /** A run that waits for a commit's answer, or is keeping its pages, gets time to end by itself. */
  private kill(): void {
    if (isSettling(this.standing)) this.killTimer = setTimeout(() => this.child.kill(), SETTLING_MILLISECONDS);
    else this.child.kill();
  }

  private receive(message: FromChild): void {
    const { emit } = this.session;
    switch (message.kind) {
      case 'update': {
        const { log, progress, drafts } = message.update;
        this.progress = progress;
        return emit('runs.update', { log: this.pointed(log), progress, reports: this.reports.grow(drafts) });
      }
      case 'source': {
        this.source = message.files;
        this.trust.noteSource([...message.files.keys()]);
        const files = [...message.files].map(([path, lines]) => ({ path, key: fileKey(path), lines }));
        return emit('runs.source', { files, hasErrors: message.hasErrors });
      }
      case 'effects':
        this.inQuestion = this.trust.unapproved(message.effects);
        if (this.inQuestion.length === 0) return this.send({ kind: 'reply', reply: true });
        emit('runs.asking', this.question.ask('approval'));
        return emit('runs.effects', this.inQuestion);
      case 'question':
        emit('runs.asking', this.question.ask('text'));
        return emit('runs.question', message.question);
      case 'password':
        emit('runs.asking', this.question.ask('text'));
        return emit('runs.password', { user: message.user });
      case 'password-news':
        return this.session.passwords.learn(message.news);
      case 'paused':
        return emit('runs.paused', message.pause);
      case 'answered':
        return emit('runs.answered', message.answer);
      case 'standing':
        this.standing = message.standing;
        return;
      case 'failed':
        this.failure = message.failure;
        return;
      case 'ended':
        this.last = message;
    }
  }

  private pointed(log: readonly LogEntry[]): LogEntry[] {
    return log.map((entry) => (typeof entry === 'string' ? entry : atFaultyWord(entry, this.source)));
  }

  private end(cause: string): RunEnding {
    clearTimeout(this.killTimer);
    const stopped = this.killTimer !== undefined;
    // What CALL SYSTEM started is stopped with it.
    if (stopped) this.child.kill();
    const { update, outcome } = this.last ?? {};
    const log: LogEntry[] = this.pointed(update?.log ?? []);
    if (!outcome && !stopped) log.push(errorAt(undefined, this.failure ?? applicationMessages.runDied(cause)));
    const { state, commits } = outcome ?? this.standing ?? { state: 'rolled-back', commits: 0 };
    // The engine's own log says how the run stands, unless its process was ended first.
    if (!outcome && this.standing) log.push(`${settlementText({ state, commits })}\n`);
    const failed = { state, commits, status: 1, cancelled: stopped, files: [], progress: this.progress };
    const drafts = this.reports.grow(update?.drafts ?? []);
    if (this.reports.overflowed) log.push(warningAt(undefined, applicationMessages.tooManyReports(MAX_SHOWN_REPORTS)));
    try {
      const { copies = [], partialCopies = [], ...result } = { ...failed, ...outcome };
      return { ...result, log, reports: this.reports.finish([...copies, ...partialCopies]) };
    } catch (error) {
      const reports = drafts.map((draft) => ({ ...draft, state: 'unfinished' as const }));
      return { ...failed, log: [...log, errorAt(undefined, describeFailure(error))], reports };
    }
  }
}
