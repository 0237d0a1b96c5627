import { dirname } from 'node:path';
import { SpfReader, type Page } from '../../../engine/pages';
import { runTask } from '../child/run-task';
import type { reportsRequests } from '../contract/reports';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';
import type { FinishedReport } from './deliver';
import { provenanceOf } from './provenance';
import type { ReportRegistry } from './report-registry';

export function reportsService(session: Session, registry: ReportRegistry): Handlers<typeof reportsRequests> {
  const sourceOf = (id: number): FinishedReport => {
    const { file, provenance } = registry.get(id);
    return { spf: file, flags: provenance.flags, folder: provenance.folder };
  };
  return {
    'reports.open': ({ file }) => {
      const reader = SpfReader.open(file);
      const report = registry.add(reader.info, provenanceOf(file, [], { ...session, folder: dirname(file) }));
      report.complete(file, reader);
      return report.summary;
    },
    'reports.page': ({ report, index }) => withoutValues(registry.get(report).page(index)),
    'reports.find': (search) => registry.get(search.report).find(search),
    'reports.export': ({ report, type, file }) => runTask(session, 'exportReport', { ...sourceOf(report), type, file }),
    'reports.printers': () => runTask(session, 'listPrinters', undefined),
    'reports.print': (job) => runTask(session, 'printReport', { ...sourceOf(job.report), job }),
    'reports.close': ({ report }) => registry.close(report),
  };
}

/** The window draws text alone, and a mask may have hidden part of the value. */
function withoutValues(page: Page): Page {
  return {
    ...page,
    items: page.items.map((item) => (item.kind === 'text' ? { ...item, value: null, mask: '' } : item)),
  };
}
