import { computed, effect, signal } from '@preact/signals';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import type { RunChoices, RunEnding, RunStart } from '../../main/host/contract/runs';
import type { Connections } from '../connections/connections';
import type { DebugState } from '../debugger';
import type { Workspace } from '../editor';
import type { Panes } from '../services/panes';
import type { Services } from '../services/services';
import { hasEffects } from '../trial/summary';
import { baseName, extensionOf } from '../ui/paths';
import { RunDialog, type RunAnswers } from './run-dialog';
import type { Answerer, Runs } from './runs';

/** The parts of the window that starting a run touches. */
export interface LauncherParts extends Services {
  readonly panes: Panes;
  readonly workspace: Workspace;
  readonly debug: DebugState;
  readonly connections: Connections;
  readonly runs: Runs;
}

export type RunMode = 'run' | 'trial' | 'profile' | 'debug';

/** When the run dialog comes first. */
export type Asking = 'never' | 'first-time' | 'always';

/** Decides what the Run button runs and how, and starts it. */
export class Launcher {
  /** The program in the editor, or the open one that includes the file there. With no tab, a compiled one just run. */
  readonly target = computed(() => {
    const { active, links } = this.parts.workspace;
    if (active.value) return links.programFor(active.value)?.path.value;
    const last = links.latest.value?.programNow.value;
    return last !== undefined && extensionOf(last) === 'sqt' ? last : undefined;
  });
  /** The target's. Until they have come there are none, rather than another program's. */
  readonly choices = computed(() => {
    const loaded = this.loaded.value;
    return loaded?.file === this.target.value ? loaded?.choices : undefined;
  });
  private readonly loaded = signal<{ readonly file: string; readonly choices: RunChoices } | undefined>(undefined);
  /** Comes when the choices on show are up to date with what the user has done. */
  private loading: Promise<unknown> = Promise.resolve();
  private preparing = false;
  /** What the editor showed when the last run ended, if that run was debugged. */
  private debugged: { readonly content: unknown } | undefined;

  constructor(private readonly parts: LauncherParts) {
    effect(() => {
      void parts.connections.saved.value;
      const file = this.target.value;
      parts.notices.attempt(this.inTurn(() => this.loadChoices(file)));
    });
  }

  async run(mode: RunMode, asking: Asking = 'never', program = this.target.value): Promise<void> {
    if (program === undefined || this.preparing) return;
    this.preparing = true;
    const prepared = await this.prepare(program, mode, asking).finally(() => (this.preparing = false));
    if (!prepared) return;
    const { workspace, debug, host, notices, panes } = this.parts;
    panes.reports.value = true;
    this.showConsole();
    const start = {
      ...prepared,
      overlays: workspace.overlays(),
      trial: mode === 'trial',
      profile: mode === 'profile',
    };
    if (mode === 'debug') debug.attach((command) => notices.attempt(host.call('runs.debug', command)));
    const ending = await this.start({ ...start, debug: mode === 'debug' ? debug.options() : undefined }).finally(() =>
      debug.ended(),
    );
    this.debugged = mode === 'debug' ? { content: workspace.active.value?.content.value } : undefined;
    // A run that went well shows that the user lets its program connect, and that the logon works.
    if (ending.status === 0) workspace.assistant.connected.add(start.file);
    workspace.assistant.recheck(0);
    if (ending.profile) panes.showPanel('profile');
    else if (ending.status === 0 && ending.trial && hasEffects(ending.trial)) panes.showPanel('trial');
    else if (ending.progress.pages === 0) panes.showPanel('console');
  }

  /** Run has the key of the debugger's Continue, and one press too many must not start a run that commits. */
  async runByKey(): Promise<void> {
    const { workspace, dialogs } = this.parts;
    if (this.debugged && this.debugged.content === workspace.active.value?.content.value) {
      const choice = await dialogs.choose({
        title: 'The debugged run has ended',
        text: `${this.describe()} again, without the debugger?`,
        choices: [{ id: 'run', title: 'Run again', look: 'primary' }],
      });
      if (!choice) return;
    }
    await this.run('run');
  }

  /** What the Run button will do, such as "Run pay.sqr on Production". */
  describe(): string {
    const file = this.target.value;
    const choices = this.choices.value;
    if (file === undefined) return 'Run';
    if (!choices) return `Run ${baseName(file)}`;
    const { title } = this.parts.connections.describe(choices.connection);
    const args = choices.args.trim() && ` with ${choices.args.trim()}`;
    return `Run ${baseName(file)} on ${title}${args}`;
  }

  async start(start: RunStart, answer?: Answerer): Promise<RunEnding> {
    const { runs, panes, connections } = this.parts;
    const ending = await runs.start(start, connections.describe(start.choices.connection).title, answer);
    if (runs.status.value?.phase === 'failed') {
      this.showConsole();
      panes.panelShown.value = true;
    }
    return ending;
  }

  /** False if the user lets the current run go on. */
  async makeWay(): Promise<boolean> {
    const { runs, dialogs } = this.parts;
    if (!runs.active.value) return true;
    const text = 'It is still running. What it has not committed will be rolled back.';
    const stops = await dialogs.confirm(`Stop ${baseName(runs.status.value!.file)}?`, 'Stop it', text);
    if (stops) await runs.stop();
    return stops;
  }

  async connectTo(connection: ConnectionChoice): Promise<void> {
    const file = this.target.value;
    if (file !== undefined && this.choices.value) await this.remember(file, { ...this.choices.value, connection });
  }

  private showConsole(): void {
    const { panes, workspace } = this.parts;
    panes.welcome.value = false;
    panes.running.value = !workspace.active.value;
    panes.panel.value = 'console';
  }

  private async prepare(
    program: string,
    mode: RunMode,
    asking: Asking,
  ): Promise<(RunAnswers & { file: string }) | undefined> {
    const { host, dialogs, connections, workspace } = this.parts;
    const document = workspace.find(program);
    if (!(await this.makeWay())) return undefined;
    await Promise.all([workspace.settle(), this.loading]);
    if (mode === 'debug') await workspace.findBreakpointsAgain();
    // A Save As may have been under way.
    const file = document?.path.value ?? program;
    const shown = this.loaded.value?.file === file ? this.loaded.value.choices : undefined;
    const { choices, settled } = await host.call('runs.choices', { file });
    if (file === this.target.value) this.loaded.value = { file, choices };
    // Another window may have chosen otherwise since the button was drawn.
    const isAsShown = !shown || JSON.stringify(shown) === JSON.stringify(choices);
    const mayStart = { never: isAsShown, 'first-time': settled, always: false }[asking];
    if (mayStart) return { file, choices };
    const props = { file, connections, initial: choices, remember: (made: RunChoices) => this.remember(file, made) };
    const answers = await dialogs.show<RunAnswers>((close) => <RunDialog {...props} close={close} />);
    return answers && { ...answers, file };
  }

  private remember(file: string, choices: RunChoices): Promise<void> {
    return this.inTurn(async () => {
      await this.parts.host.call('runs.remember', { file, choices });
      await this.loadChoices(this.target.peek());
      // Its include folders may have changed.
      this.parts.workspace.assistant.recheck();
    });
  }

  /** One after another, so that an old answer never takes the place of a newer one. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.loading.then(work);
    this.loading = done.catch(() => undefined);
    return done;
  }

  private async loadChoices(file: string | undefined): Promise<void> {
    if (file === undefined || file !== this.target.peek()) return;
    const { choices } = await this.parts.host.call('runs.choices', { file });
    this.loaded.value = { file, choices };
  }
}
