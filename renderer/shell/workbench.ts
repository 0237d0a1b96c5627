import { computed, effect, type ReadonlySignal } from '@preact/signals';
import { Connections } from '../connections/connections';
import { DebugState } from '../debugger';
import { Workspace } from '../editor';
import { OpenReports } from '../reports/open-reports';
import { Launcher, type LauncherParts } from '../runs/launcher';
import { Runs } from '../runs/runs';
import type { Appearance } from '../services/appearance';
import { Panes } from '../services/panes';
import type { Services } from '../services/services';
import { FileOpener } from './file-opener';

export interface Parts extends LauncherParts {
  readonly appearance: Appearance;
  readonly reports: OpenReports;
}

/** The whole state of the window. */
export interface Workbench extends Parts {
  readonly launcher: Launcher;
  readonly files: FileOpener;
  readonly editing: ReadonlySignal<boolean>;
  readonly welcoming: ReadonlySignal<boolean>;
}

export function createWorkbench(services: Services, appearance: Appearance): Workbench {
  const panes = new Panes();
  const workspace = new Workspace(services);
  const debug = new DebugState(workspace);
  const reports = new OpenReports(services);
  const runs = new Runs(services, reports, workspace.links, () => debug.state.value === 'paused');
  const parts = {
    ...services,
    appearance,
    panes,
    workspace,
    debug,
    reports,
    runs,
    connections: new Connections(services),
  };
  const launcher = new Launcher(parts);
  services.host.on('runs.paused', (pause) => debug.paused(pause));
  services.host.on('runs.answered', (answer) => debug.answered(answer));

  // A new file or a jump to a line brings the editor back.
  effect(() => {
    void workspace.focusRequests.value;
    panes.welcome.value = false;
  });
  const editing = computed(() => workspace.documents.value.length > 0 || panes.browsing.value);
  const idle = computed(() => !editing.value && reports.all.value.length === 0 && !panes.running.value);
  return {
    ...parts,
    launcher,
    files: new FileOpener(parts, launcher),
    editing,
    welcoming: computed(() => panes.welcome.value || idle.value),
  };
}
