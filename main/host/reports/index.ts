import { dirname } from 'node:path';
import type { Page } from '../../../engine/pages/page';
import { SpfReader } from '../../../engine/pages/spf';
import { doErrand } from '../child/run-task';
import type { reportsRequests } from '../contract/reports';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';
import type { FinishedReport } from './deliver';
import { provenanceOf } from './provenance';
import type { Shelf } from './report-registry';

export function reportsService(session: Session, shelf: Shelf): Handlers<typeof reportsRequests> {
  const sourceOf = (id: number): FinishedReport => {
    const { file, provenance } = shelf.get(id);
    return { spf: file, flags: provenance.flags, folder: provenance.folder };
  };
  return {
    'reports.open': ({ file }) => {
      const reader = SpfReader.open(file);
      const report = shelf.add(reader.info, provenanceOf(file, [], { ...session, folder: dirname(file) }));
      report.complete(file, reader);
      return report.summary;
    },
    'reports.page': ({ report, index }) => withoutValues(shelf.get(report).page(index)),
    'reports.find': (search) => shelf.get(search.report).find(search),
    'reports.export': ({ report, type, file }) =>
      doErrand(session, 'exportReport', { ...sourceOf(report), type, file }),
    'reports.printers': () => doErrand(session, 'listPrinters', undefined),
    'reports.print': (job) => doErrand(session, 'printReport', { ...sourceOf(job.report), job }),
    'reports.close': ({ report }) => shelf.close(report),
  };
}

/** The window draws text alone, and a mask may have hidden part of the value. */
function withoutValues(page: Page): Page {
  return {
    ...page,
    items: page.items.map((item) => (item.kind === 'text' ? { ...item, value: null, mask: '' } : item)),
  };
}
