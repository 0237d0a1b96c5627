import { computed, effect, type ReadonlySignal } from '@preact/signals';
import { Connections } from '../connections/connections';
import { Debugger } from '../debugger';
import { Workspace } from '../editor';
import { OpenReports } from '../reports/open-reports';
import { Launcher } from '../runs/launcher';
import { Runs } from '../runs/runs';
import type { SourceLine } from '../viewer/source';
import type { Appearance } from '../services/appearance';
import { Files } from './file-opener';
import { Layout } from '../services/panes';
import type { Services } from '../services/services';

export interface Parts extends Services {
  readonly appearance: Appearance;
  readonly layout: Layout;
  readonly workspace: Workspace;
  readonly debug: Debugger;
  readonly connections: Connections;
  readonly reports: OpenReports;
  readonly runs: Runs;
}

/** The whole state of the window. */
export interface Workbench extends Parts {
  readonly launcher: Launcher;
  readonly files: Files;
  /** The cursor's line, whose items are marked on the page. */
  readonly markedLine: ReadonlySignal<SourceLine | undefined>;
  readonly editing: ReadonlySignal<boolean>;
  readonly welcoming: ReadonlySignal<boolean>;
}

export function createWorkbench(services: Services, appearance: Appearance): Workbench {
  const layout = new Layout();
  const workspace = new Workspace(services);
  const debug = new Debugger(workspace);
  const reports = new OpenReports(services);
  const runs = new Runs(services, reports, () => debug.state.value === 'paused');
  const parts = {
    ...services,
    appearance,
    layout,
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
    layout.welcome.value = false;
  });
  const editing = computed(() => workspace.documents.value.length > 0 || layout.browsing.value);
  const idle = computed(() => !editing.value && reports.all.value.length === 0 && !layout.running.value);
  return {
    ...parts,
    launcher,
    files: new Files(parts, launcher),
    markedLine: computed(() => workspace.cursor.value),
    editing,
    welcoming: computed(() => layout.welcome.value || idle.value),
  };
}
