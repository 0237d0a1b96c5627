import { exportReport } from '../../reports/export';
import { fileTypeInfo, type ExportType } from '../../reports/file-types';
import type { HostedReport } from '../../reports/hosted-report';
import { PrintDialog } from '../../reports/print-dialog';
import type { Command, CommandMenu } from '../../services/commands';
import type { ViewerHandle } from '../../viewer/source';
import type { Workbench } from '../workbench';

function withFinished({ reports }: Workbench, title: string, run: (report: HostedReport) => unknown): Command {
  const report = reports.active.value;
  return { title, enabled: report?.isFinal.value === true, run: () => run(report!) };
}

export function exportCommands(workbench: Workbench, prefix: string = ''): Command[] {
  return (Object.keys(fileTypeInfo) as ExportType[]).map((type) =>
    withFinished(workbench, `${prefix}${fileTypeInfo[type].title}…`, (report) => exportReport(workbench, report, type)),
  );
}

export function compareCommands(workbench: Workbench): Command[] {
  async function withFile(report: HostedReport): Promise<void> {
    const file = await workbench.pickFile({ mode: 'open', title: 'Compare with' });
    if (file !== undefined) report.viewer.current?.compare({ file });
  }
  const withRun = withFinished(workbench, 'Compare with the run before', ({ viewer }) =>
    viewer.current?.compare('run-before'),
  );
  const hasRunBefore = workbench.reports.active.value?.runBefore.value !== undefined;
  return [
    { ...withFinished(workbench, 'Compare with…', withFile), pane: 'report' },
    { ...withRun, enabled: withRun.enabled && hasRunBefore, pane: 'report' },
  ];
}

export function printCommand(workbench: Workbench): Command {
  const print = (report: HostedReport): unknown =>
    workbench.dialogs.show((close) => <PrintDialog services={workbench} report={report} close={() => close()} />);
  return { ...withFinished(workbench, 'Print…', print), shortcut: 'Mod+P', pane: 'report' };
}

export function reportMenu(workbench: Workbench): CommandMenu {
  const report = workbench.reports.active.value;
  const item = (title: string, run: (viewer: ViewerHandle) => void): Command => ({
    title,
    pane: 'report',
    enabled: report !== undefined,
    run: () => report?.viewer.current && run(report.viewer.current),
  });
  return {
    title: 'Report',
    groups: [
      [item('Find in report', (viewer) => viewer.find()), item('Go to page', (viewer) => viewer.askForPage())],
      [
        item('Zoom in', (viewer) => viewer.zoom('in')),
        item('Zoom out', (viewer) => viewer.zoom('out')),
        item('Actual size', (viewer) => viewer.zoom('actual')),
        item('Fit width', (viewer) => viewer.zoom('fit-width')),
        item('Fit page', (viewer) => viewer.zoom('fit-page')),
      ],
      [
        item('Thumbnails and contents', (viewer) => viewer.toggleSidebar()),
        item('Grid', (viewer) => viewer.toggleGrid()),
      ],
      compareCommands(workbench),
      exportCommands(workbench, 'Export as '),
    ],
  };
}
