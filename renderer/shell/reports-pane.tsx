import { Download, FileText, GitCompareArrows, LoaderCircle, Printer } from 'lucide';
import type { VNode } from 'preact';
import type { Place } from '../../engine/base/portable';
import { FileNotice } from '../reports/file-notice';
import type { HostedReport } from '../reports/hosted-report';
import { CommandButton } from '../services/command-button';
import { MenuButton } from '../services/menu';
import { Callout } from '../ui/callout';
import { Empty } from '../ui/empty';
import { Icon } from '../ui/icon';
import { Tabs, type Tab } from '../ui/tabs';
import { Viewer } from '../viewer';
import { compareCommands, exportCommands, printCommand } from './menus/report';
import type { Workbench } from './workbench';
import './reports-pane.css';

export function ReportsPane({ workbench }: { workbench: Workbench }): VNode {
  const { reports, runs } = workbench;
  const active = reports.active.value;
  const tabs = reports.all.value.map((report): Tab => ({
    id: String(report.id),
    title: reports.titleOf(report),
    tooltip: report.origin,
    icon: FileText,
    onClose: () => reports.close(report),
  }));
  const select = (id: string): void =>
    void (reports.active.value = reports.all.value.find((report) => report.id === Number(id)));
  return (
    <section class="fill reports-pane" aria-label="Reports">
      {active ? (
        <>
          <Tabs label="Open reports" tabs={tabs} selected={String(active.id)} onSelect={select}>
            <MenuButton look="quiet" disabled={!active.isFinal.value} groups={() => [compareCommands(workbench)]}>
              <Icon icon={GitCompareArrows} size={15} /> Compare
            </MenuButton>
            <MenuButton look="quiet" disabled={!active.isFinal.value} groups={() => [exportCommands(workbench)]}>
              <Icon icon={Download} size={15} /> Export
            </MenuButton>
            <CommandButton command={printCommand(workbench)} icon={Printer} label="Print" />
          </Tabs>
          {reports.all.value.map((report) => (
            <ReportPanel key={report} workbench={workbench} report={report} shown={report === active} />
          ))}
        </>
      ) : runs.active.value ? (
        <div class="fill spinning">
          <Empty icon={LoaderCircle} title="Waiting for the first page" />
        </div>
      ) : (
        <Empty icon={FileText} title="No pages yet">
          <p>Press F5, and the report appears here.</p>
        </Empty>
      )}
    </section>
  );
}

/** A viewer is made when its tab is first shown, and then keeps its place and zoom. */
function ReportPanel({
  workbench,
  report,
  shown,
}: {
  workbench: Workbench;
  report: HostedReport;
  shown: boolean;
}): VNode | null {
  const { workspace, notices, reports, runs } = workbench;
  if (!shown && !report.viewer.current) return null;
  const onSource = (place: Place): void => notices.attempt(workspace.links.open(runs.sourceOf(report), place));
  const marked = shown ? workspace.links.cursorIn(runs.sourceOf(report)) : undefined;
  const caution = cautionAbout(report, runs.active.value);
  return (
    <div
      class="fill"
      role="tabpanel"
      aria-busy={report.outdated.value && runs.active.value}
      aria-label={reports.titleOf(report)}
      hidden={!shown}
    >
      {caution && <Callout kind="warning" text={caution} />}
      {shown && <FileNotice services={workbench} report={report} />}
      <Viewer
        source={report}
        handle={report.viewer}
        marked={marked}
        onSource={onSource}
        onLink={(url) => openLink(workbench, url)}
      />
    </div>
  );
}

function openLink({ host, notices, startup }: Workbench, url: string): void {
  if (startup.desktop) notices.attempt(host.call('reports.openLink', { url }));
  else window.open(url, '_blank', 'noopener,noreferrer');
}

function cautionAbout({ outdated, state, trial }: HostedReport, running: boolean): string | undefined {
  if (outdated.value) return running ? undefined : 'These pages are from an earlier run.';
  if (state.value === 'unfinished') return 'The run did not finish, so this report is incomplete.';
  return trial.value ? 'This is from a trial run, which may print only the first pages.' : undefined;
}
