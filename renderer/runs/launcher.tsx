import { computed, effect, signal } from '@preact/signals';
import type { ConnectionChoice } from '../../main/host/contract/connections';
import type { RunChoices, RunEnding, RunStart } from '../../main/host/contract/runs';
import type { Connections } from '../connections/connections';
import type { DebugState } from '../debugger';
import { programOf, type Workspace } from '../editor';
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
  /** The program in the editor. From an include file, the open program that includes it. Failing those, the last one run. */
  readonly target = computed(() => {
    const document = this.parts.workspace.active.value;
    if (!document) return this.lastProgram.value;
    const path = programOf(document);
    return document.isSqr && !['sqc', 'inc'].includes(extensionOf(path)) ? path : this.lastProgram.value;
  });
  /** The target's. */
  readonly choices = signal<RunChoices | undefined>(undefined);
  private readonly lastProgram = signal<string | undefined>(undefined);
  private preparing = false;

  constructor(private readonly parts: LauncherParts) {
    effect(() => {
      void parts.connections.saved.value;
      parts.notices.attempt(this.loadChoices(this.target.value));
    });
  }

  async run(mode: RunMode, asking: Asking = 'never', file = this.target.value): Promise<void> {
    if (file === undefined || this.preparing) return;
    this.preparing = true;
    const answers = await this.prepare(file, asking).finally(() => (this.preparing = false));
    if (!answers) return;
    const { workspace, debug, host, notices, panes } = this.parts;
    this.lastProgram.value = file;
    panes.reports.value = true;
    this.showConsole();
    workspace.runStarted(file);
    const start = {
      file,
      ...answers,
      overlays: workspace.overlays(),
      trial: mode === 'trial',
      profile: mode === 'profile',
    };
    if (mode === 'debug') debug.attach((command) => notices.attempt(host.call('runs.debug', command)));
    const ending = await this.start({ ...start, debug: mode === 'debug' ? debug.options() : undefined }).finally(() =>
      debug.ended(),
    );
    workspace.runEnded(ending.status === 0);
    if (ending.profile) panes.showPanel('profile');
    else if (ending.status === 0 && ending.trial && hasEffects(ending.trial)) panes.showPanel('trial');
    else if (ending.progress.pages === 0) panes.showPanel('console');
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

  private async prepare(file: string, asking: Asking): Promise<RunAnswers | undefined> {
    const { host, dialogs, connections } = this.parts;
    if (!(await this.makeWay())) return undefined;
    const { choices, settled } = await host.call('runs.choices', { file });
    if (asking === 'never' || (asking === 'first-time' && settled)) return { choices };
    const props = { file, connections, initial: choices, remember: (made: RunChoices) => this.remember(file, made) };
    return dialogs.show<RunAnswers>((close) => <RunDialog {...props} close={close} />);
  }

  private async remember(file: string, choices: RunChoices): Promise<void> {
    await this.parts.host.call('runs.remember', { file, choices });
    await this.loadChoices(this.target.value);
    // Its include folders may have changed.
    this.parts.workspace.assistant.recheck();
  }

  private async loadChoices(file: string | undefined): Promise<void> {
    const found = file === undefined ? undefined : await this.parts.host.call('runs.choices', { file });
    if (file === this.target.peek()) this.choices.value = found?.choices;
  }
}
