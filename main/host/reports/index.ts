import { dirname } from 'node:path';
import { applicationMessages, SqrError } from '../../../engine/base';
import { indexesIn, SpfReader, type Page } from '../../../engine/pages';
import { externalLink, plainTextOf } from '../../../engine/printers';
import { runTask } from '../child/run-task';
import type { reportsRequests } from '../contract/reports';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';
import { Comparing } from './comparing';
import { Printing } from './printing';
import { provenanceOf } from './provenance';
import type { ReportRegistry } from './report-registry';
import { takeSnapshot } from './snapshot';
import { countMatches, findPage, printScale, survey } from './survey';

export function reportsService(session: Session, registry: ReportRegistry): Handlers<typeof reportsRequests> {
  const printing = new Printing(session);
  const comparing = new Comparing(session, registry);
  return {
    'reports.check': ({ file }) => SpfReader.open(file).close(),
    'reports.open': async ({ file }) => {
      const { file: copy, reader, stamp, release } = await takeSnapshot(file);
      const provenance = provenanceOf(file, [], { ...session, folder: dirname(file) });
      const report = registry.add(reader.info, { ...provenance, stamp, release });
      report.complete(copy, reader);
      return report.summary;
    },
    'reports.page': ({ report, index }) => withoutValues(registry.get(report).page(index)),
    'reports.survey': ({ report }) => survey(registry.get(report)),
    'reports.text': ({ report: id, pages }) => {
      const report = registry.get(id);
      const { layout } = report.summary.info;
      return Array.from(indexesIn(pages), (index) => plainTextOf(report.page(index), layout));
    },
    'reports.find': (search) => findPage(registry.get(search.report), search),
    'reports.count': (search) => countMatches(registry.get(search.report), search),
    'reports.openLink': async ({ url }) => {
      const address = externalLink(url);
      if (address === undefined) throw new SqrError(applicationMessages.unsafeLink(url));
      if (!session.desktop) throw new SqrError(applicationMessages.desktopOnly());
      await session.desktop.openLink(address).catch((error: Error) => {
        throw new SqrError(applicationMessages.cannotOpenLink(address, error.message));
      });
    },
    'reports.export': ({ report, ...order }) =>
      registry.get(report).deliver((source) => runTask(session, 'exportReport', { ...source, ...order })),
    'reports.printers': async () => {
      const printers = await runTask(session, 'listPrinters', undefined);
      const last = session.settings.current.preferences.printer;
      return printers.map((printer) => (printer.name === last ? { ...printer, wasLastUsed: true } : printer));
    },
    'reports.papers': ({ printer }) => runTask(session, 'listPapers', printer),
    'reports.printScale': ({ report, pages }) => printScale(registry.get(report), pages),
    'reports.print': (job) => registry.get(job.report).deliver((source) => printing.print(source, job)),
    'reports.cancelPrint': ({ report }) => printing.cancel(report),
    'reports.compare': (order) => comparing.compare(order),
    'reports.cancelCompare': ({ report }) => comparing.cancel(report),
    'reports.close': ({ report }) => {
      comparing.cancel(report);
      registry.close(report);
    },
  };
}

/** The window draws text alone, and a mask may have hidden part of the value. */
function withoutValues(page: Page): Page {
  return {
    ...page,
    items: page.items.map((item) => (item.kind === 'text' ? { ...item, value: null, mask: '' } : item)),
  };
}
