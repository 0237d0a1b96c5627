import { batch, computed, signal } from '@preact/signals';
import type { Progress, Question, TrialResult } from '../../engine';
import { applicationMessages, errorAt, type Settlement } from '../../engine/base/portable';
import type { Profile } from '../../engine/runtime/portable';
import type { RunEnding, RunStart, RunUpdate } from '../../main/host/contract/runs';
import type { RunLinks, RunSource } from '../editor';
import type { OpenReports } from '../reports/open-reports';
import type { Services } from '../services/services';
import { counted, formatDuration } from '../ui/format';
import { baseName } from '../ui/paths';
import { ConsoleLog } from './console-log';
import { askForTrust, InputDialog } from './questions';

const CLOCK_MILLISECONDS = 100;
const CONTEXT_LINES = 8;

export type Phase = 'running' | 'stopping' | 'finished' | 'stopped' | 'failed';

export interface RunStatus {
  readonly file: string;
  readonly phase: Phase;
  readonly trial: boolean;
  readonly exitStatus?: number;
  /** Once it has ended. */
  readonly settlement?: Settlement;
}

/** Answers an ASK or INPUT. No answer stops the run. */
export type Answerer = (question: Question, signal: AbortSignal) => Promise<string | undefined>;

interface Current {
  readonly file: string;
  /** The connection's name. */
  readonly database: string;
  readonly source: RunSource;
  readonly answer: Answerer;
  /** Closes its dialogs when it ends. */
  readonly over: AbortController;
  finish(ending: RunEnding): void;
}

function startNote({ file, choices }: RunStart, database: string): string {
  const args = choices.args.trim() && ` Arguments: ${choices.args.trim()}`;
  return `Started ${baseName(file)} at ${new Date().toLocaleTimeString()}. Connection: ${database}.${args}`;
}

/** The window's one run: its state, its log and its questions. */
export class Runs {
  readonly status = signal<RunStatus | undefined>(undefined);
  readonly progress = signal<Progress>({ rows: 0, pages: 0 });
  /** Milliseconds, without those spent waiting for the user. */
  readonly elapsed = signal(0);
  readonly waiting = signal(false);
  /** That of the last profiled run, which may not be the last run. */
  readonly profiled = signal<{ readonly profile: Profile; readonly source?: RunSource } | undefined>(undefined);
  /** What the last run would have done, if it was a trial. */
  readonly trial = signal<TrialResult | undefined>(undefined);
  readonly log = new ConsoleLog();
  readonly active = computed(() => this.status.value?.phase === 'running' || this.status.value?.phase === 'stopping');
  /** By the number of each report that a run has printed. */
  private readonly sources = new Map<number, RunSource>();
  private current: Current | undefined;
  private ended: Promise<unknown> = Promise.resolve();
  private lastTick = 0;
  private questionId: string | undefined;

  constructor(
    private readonly services: Services,
    private readonly reports: OpenReports,
    private readonly links: RunLinks,
    private readonly isPaused: () => boolean,
  ) {
    const { host, dialogs, notices } = services;
    const answerWith = (text: string, questionId?: string): Promise<void> =>
      host.call('runs.answer', { text, questionId });
    host.on('runs.asking', (id) => (this.questionId = id));
    host.on('runs.update', (update) => {
      this.take(update);
      notices.attempt(host.call('runs.ready'));
    });
    host.on('runs.source', (source) => this.current?.source.take(source));
    host.on('runs.question', (question) =>
      this.consult(({ answer, over }) => answer(question, over.signal), answerWith),
    );
    host.on('runs.password', ({ user }) => {
      const question = { prompt: user ? `Password for ${user}` : 'Password', type: 'text' } as const;
      const ask = ({ over }: Current): Promise<string | undefined> =>
        dialogs.show((close) => <InputDialog title="Log on" question={question} secret close={close} />, over.signal);
      this.consult(ask, answerWith);
    });
    host.on('runs.effects', (effects) =>
      this.consult(
        ({ file, database, over }) => askForTrust(dialogs, { file, database, effects }, over.signal),
        (decision, questionId) => host.call('runs.approve', { decision, questionId }),
      ),
    );
    host.on('app.lost', () => {
      const log = [errorAt(undefined, applicationMessages.hostLost())];
      this.current?.finish({
        status: 1,
        cancelled: false,
        log,
        progress: this.progress.value,
        files: [],
        reports: [],
        state: 'rolled-back',
        commits: 0,
      });
    });
    host.on('runs.ended', (ending) => this.current?.finish(ending));
  }

  /** Resolves when the run has ended. */
  async start(start: RunStart, database: string, answer: Answerer = this.dialogsFor(start.file)): Promise<RunEnding> {
    const { file, trial = false } = start;
    const over = new AbortController();
    const source = this.links.begin(file);
    const ended = new Promise<RunEnding>((finish) => (this.current = { file, database, source, answer, over, finish }));
    batch(() => {
      this.log.clear();
      this.log.note(startNote(start, database));
      this.progress.value = { rows: 0, pages: 0 };
      this.elapsed.value = 0;
      this.trial.value = undefined;
      this.status.value = { file, trial, phase: 'running' };
      this.reports.beginRun(file);
    });
    this.lastTick = performance.now();
    const clock = setInterval(() => this.tick(), CLOCK_MILLISECONDS);
    const whole = this.services.host
      .call('runs.start', start)
      .then(() => ended)
      .then((ending) => this.conclude(ending))
      .finally(() => {
        clearInterval(clock);
        over.abort();
        this.current = undefined;
        if (this.active.value) this.status.value = { file, trial, phase: 'failed' };
      });
    this.ended = whole.catch(() => undefined);
    return whole;
  }

  /** Resolves when the run has ended. */
  async stop(): Promise<void> {
    if (!this.active.value) return;
    this.status.value = { ...this.status.value!, phase: 'stopping' };
    await this.services.host.call('runs.stop');
    await this.ended;
  }

  /** The text that printed a report. Undefined for one that was opened from a file. */
  sourceOf(report: { readonly id: number }): RunSource | undefined {
    return this.sources.get(report.id);
  }

  /** Reports that the program printed under a name that it had before Save As give way to its new ones. */
  private closeRenamedReports(file: string): void {
    for (const report of this.reports.all.value) {
      if (report.origin !== file && this.sourceOf(report)?.programNow.value === file) this.reports.close(report);
    }
  }

  private forgetClosedReports(): void {
    const open = this.reports.all.value.map(({ id }) => id);
    for (const id of this.sources.keys()) if (!open.includes(id)) this.sources.delete(id);
  }

  private dialogsFor(file: string): Answerer {
    return (question, signal) => {
      const props = { title: `${baseName(file)} asks`, question, context: this.log.lastLines(CONTEXT_LINES) };
      return this.services.dialogs.show((close) => <InputDialog {...props} close={close} />, signal);
    };
  }

  private consult<Answer>(
    ask: (run: Current) => Promise<Answer | undefined>,
    reply: (answer: Answer, questionId?: string) => Promise<void>,
  ): void {
    const { current: run, questionId } = this;
    if (!run) return;
    const converse = async (): Promise<void> => {
      this.waiting.value = true;
      const answer = await ask(run);
      this.waiting.value = false;
      if (!run.over.signal.aborted) await (answer === undefined ? this.stop() : reply(answer, questionId));
    };
    this.services.notices.attempt(converse());
  }

  private tick(): void {
    const now = performance.now();
    if (!this.waiting.value && !this.isPaused()) this.elapsed.value += now - this.lastTick;
    this.lastTick = now;
  }

  private take({ log, progress, reports }: RunUpdate, files: readonly string[] = []): void {
    const source = this.current?.source;
    if (source) for (const { id } of reports) this.sources.set(id, source);
    batch(() => {
      this.log.add(log, files);
      this.progress.value = progress;
      this.reports.update(reports);
    });
  }

  private summary(phase: 'finished' | 'stopped' | 'failed', { rows, pages }: Progress): string {
    const verb = { finished: 'Finished in', stopped: 'Stopped after', failed: 'Failed after' }[phase];
    return `${verb} ${formatDuration(this.elapsed.value)}: ${counted(rows, 'row')}, ${counted(pages, 'page')}.`;
  }

  private conclude(ending: RunEnding): RunEnding {
    batch(() => {
      this.tick();
      this.take(ending, ending.files);
      const source = this.current?.source;
      const errors = this.log.errors();
      const faulted = errors.length > 0;
      source?.noteErrors(errors);
      const phase = ending.cancelled ? 'stopped' : ending.status !== 0 && faulted ? 'failed' : 'finished';
      this.status.value = {
        ...this.status.value!,
        phase,
        exitStatus: ending.status,
        settlement: { state: ending.state, commits: ending.commits },
      };
      this.trial.value = ending.trial;
      this.log.note(this.summary(phase, ending.progress));
      if (ending.profile) this.profiled.value = { profile: ending.profile, source };
      this.reports.endRun(this.status.value.file, phase === 'finished');
      if (phase === 'finished') this.closeRenamedReports(this.status.value.file);
      this.forgetClosedReports();
    });
    return ending;
  }
}
