import { effect, signal, untracked, type Signal } from '@preact/signals';
import type { Opening } from '../../main/host/contract/app';
import { isReportFile } from '../reports/open-reports';
import type { Launcher } from '../runs/launcher';
import { extensionOf } from '../ui/paths';
import type { Parts } from './workbench';

const openable = { name: 'SQR programs and reports', extensions: ['sqr', 'sqc', 'inc', 'sqt', 'spf'] };

/** Sends each file where it belongs, and keeps the list of recent ones. */
export class FileOpener {
  readonly recent: Signal<readonly string[]>;
  /** Programs that were handed over together run one after another. */
  private runsInTurn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: Parts,
    private readonly launcher: Launcher,
  ) {
    this.recent = signal(parts.startup.recent);
    effect(() => {
      const document = parts.workspace.active.value;
      const { untitled, bundled } = document?.origin.value ?? {};
      const path = document?.path.value;
      if (path !== undefined && !untitled && !bundled) untracked(() => this.noteRecent(path));
    });
  }

  async choose(): Promise<void> {
    const check = async (file: string): Promise<void> => {
      if (isReportFile(file)) await this.parts.host.call('reports.check', { file });
    };
    const path = await this.parts.pickFile({ mode: 'open', title: 'Open', filter: openable }, check);
    if (path !== undefined) await this.open(path);
  }

  async chooseFolder(): Promise<void> {
    const path = await this.parts.pickFile({ mode: 'folder', title: 'Open a folder' });
    if (path !== undefined) this.browse(path);
  }

  /** Runs nothing unasked: a compiled program, which cannot be read, gets the run dialog. */
  open(file: string): Promise<void> {
    return this.take({ action: isReportFile(file) ? 'view' : 'edit', file });
  }

  /** Resolves when the file is on show, without waiting for its run. */
  async take({ action, file }: Opening): Promise<void> {
    const { workspace, panes, notices } = this.parts;
    if (action === 'browse') return this.browse(file);
    if (action === 'view') return this.view(file);
    const compiled = extensionOf(file) === 'sqt';
    if (compiled) this.noteRecent(file);
    else await workspace.open(file);
    if (action === 'edit' && !compiled) return;
    panes.welcome.value = false;
    const run = (): Promise<void> => this.launcher.run('run', action === 'run' ? 'first-time' : 'always', file);
    this.runsInTurn = this.runsInTurn.then(run).catch((error: unknown) => notices.fail(error));
  }

  private async view(file: string): Promise<void> {
    const { reports, panes } = this.parts;
    await reports.open(file);
    panes.welcome.value = false;
    panes.reports.value = true;
    this.noteRecent(file);
  }

  private browse(folder: string): void {
    const { workspace, panes } = this.parts;
    workspace.openFolder(folder);
    panes.browsing.value = panes.sidebar.value = true;
    panes.welcome.value = false;
  }

  private noteRecent(file: string): void {
    if (this.recent.value[0] === file) return;
    const noted = this.parts.host.call('app.noteRecent', { file });
    this.parts.notices.attempt(noted.then((recent) => (this.recent.value = recent)));
  }
}
