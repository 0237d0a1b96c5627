import type { ExportResult } from '../../main/host/contract/reports';
import type { Services } from '../services/services';
import { counted } from '../ui/format';
import { baseName, folderOf } from '../ui/paths';
import { fileTypeInfo, type ExportType } from './file-types';
import type { HostedReport } from './hosted-report';
import { isReportFile, type OpenReports } from './open-reports';

const MAX_NAMED_FILES = 5;

export async function exportReport(
  parts: Services & { readonly reports: OpenReports },
  report: HostedReport,
  type: ExportType,
): Promise<void> {
  const { host, notices, dialogs, startup, pickFile, reports } = parts;
  const { title, extension } = fileTypeInfo[type];
  const stem = stemOf(report, reports.titleOf(report));
  const filter = { name: title, extensions: [extension] };
  const folder = startup.samples.some((sample) => sample.file === report.origin) ? undefined : folderOf(report.origin);
  const file = await pickFile({
    mode: 'save',
    folder,
    title: `Export as ${title}`,
    name: `${stem}.${extension}`,
    filter,
  });
  if (file === undefined) return;

  const order = { report: report.id, type, file };
  const write = (mayReplace: string[]): Promise<ExportResult> =>
    notices.during(`Writing ${baseName(file)}…`, host.call('reports.export', { ...order, mayReplace }));
  const allowed: string[] = [];
  let result = await write(allowed);
  while (result.inTheWay.length > 0) {
    if (!(await confirmOthers(dialogs, result.inTheWay))) return;
    allowed.push(...result.inTheWay);
    result = await write(allowed);
  }
  const { files, warnings } = result;
  const others = files.length > 1 ? ` and ${counted(files.length - 1, 'other file')}` : '';
  const reveal = { title: 'Show', run: () => notices.attempt(host.call('files.reveal', { path: file })) };
  notices.tell(`Wrote ${file}${others}.`, startup.desktop ? reveal : undefined);
  for (const warning of warnings) notices.warn(warning);
}

function stemOf({ origin, fileName }: HostedReport, title: string): string {
  const isFileName = fileName !== undefined || isReportFile(origin);
  return isFileName ? title.replace(/(?<=.)\.(spf|lis|txt|pdf|html?|csv|xlsx|[sl]\d\d)$/i, '') : title;
}

/** HTML comes with further files, such as its images, and the file dialog asked only about the first. */
function confirmOthers(dialogs: Services['dialogs'], paths: readonly string[]): Promise<boolean> {
  const names = paths.slice(0, MAX_NAMED_FILES).map(baseName);
  if (paths.length > MAX_NAMED_FILES) names.push(`${paths.length - MAX_NAMED_FILES} more`);
  const text = `This export also writes ${new Intl.ListFormat('en').format(names)}, which the folder has already.`;
  return dialogs.confirm(`Replace ${counted(paths.length, 'other file')}?`, 'Replace', text);
}
