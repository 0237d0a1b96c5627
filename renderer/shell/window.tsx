import type { VNode } from 'preact';
import { DebugPanel } from '../debugger';
import { EditorPane, Explorer } from '../editor';
import { NoticeList } from '../services/notices';
import { Split } from '../ui/split';
import { BottomPanel } from './bottom-panel';
import { ReportsPane } from './reports-pane';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import { Welcome } from './welcome/welcome';
import type { Workbench } from './workbench';
import './window.css';

export function Window({ workbench }: { workbench: Workbench }): VNode {
  const welcoming = workbench.welcoming.value;
  return (
    <div class="fill">
      <Toolbar workbench={workbench} />
      <main class="fill">
        {welcoming && <Welcome workbench={workbench} />}
        <div class="fill" hidden={welcoming}>
          <Panes workbench={workbench} />
        </div>
      </main>
      <StatusBar workbench={workbench} />
      <OpenDialogs workbench={workbench} />
      <NoticeList notices={workbench.notices} />
    </div>
  );
}

function OpenDialogs({ workbench }: { workbench: Workbench }): VNode {
  return <>{workbench.dialogs.open.value}</>;
}

/** The side bar, the editor over the console, and the report. With no program open, only what there is to show. */
function Panes({ workbench }: { workbench: Workbench }): VNode {
  const { appearance, panes, workspace, files, debug, reports } = workbench;
  const editing = workbench.editing.value;
  const debugging = debug.state.value !== 'idle';
  const showsLeft = editing || panes.running.value;
  const showsRight = debugging || (editing ? panes.reports.value : reports.all.value.length > 0);
  const showsPanel = panes.panelShown.value || !editing;
  return (
    <Split
      label="Beside the side bar"
      direction="row"
      hide={editing && panes.sidebar.value ? undefined : 'first'}
      {...appearance.divider('sidebar', 0.15)}
    >
      <aside class="fill sidebar" aria-label="Side bar">
        <Explorer workspace={workspace} onOpen={(path) => files.open(path)} />
      </aside>
      <Split
        label="Beside the report"
        direction="row"
        hide={!showsRight ? 'second' : showsLeft ? undefined : 'first'}
        {...appearance.divider('report', 0.5)}
      >
        <Split
          label="Above the console"
          direction="column"
          hide={!showsPanel ? 'second' : editing ? undefined : 'first'}
          {...(panes.panel.value === 'profile'
            ? appearance.divider('profile', 0.4)
            : appearance.divider('console', 0.76))}
        >
          <EditorPane workspace={workspace} />
          <BottomPanel workbench={workbench} />
        </Split>
        <>
          {debugging && <DebugPanel debugger={debug} />}
          <div class="fill" hidden={debugging}>
            <ReportsPane workbench={workbench} />
          </div>
        </>
      </Split>
    </Split>
  );
}
