import type { Services } from '../services/services';
import { counted } from '../ui/format';
import { baseName, folderOf } from '../ui/paths';
import { fileTypeInfo, type ExportType } from './file-types';
import type { HostedReport } from './hosted-report';
import type { OpenReports } from './open-reports';

export async function exportReport(
  parts: Services & { readonly reports: OpenReports },
  report: HostedReport,
  type: ExportType,
): Promise<void> {
  const { host, notices, startup, pickFile, reports } = parts;
  const { title, extension } = fileTypeInfo[type];
  const stem = reports.titleOf(report).replace(/\.s(pf|\d\d)$/i, '');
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

  const exported = host.call('reports.export', { report: report.id, type, file });
  const { files, warnings } = await notices.during(`Writing ${baseName(file)}…`, exported);
  const others = files.length > 1 ? ` and ${counted(files.length - 1, 'other file')}` : '';
  const reveal = { title: 'Show', run: () => notices.attempt(host.call('files.reveal', { path: file })) };
  notices.tell(`Wrote ${file}${others}.`, startup.desktop ? reveal : undefined);
  for (const warning of warnings) notices.warn(warning);
}
