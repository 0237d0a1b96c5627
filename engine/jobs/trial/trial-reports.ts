// A trial prints each report twice: into the scratch layer as a real run would, and marked, for the user to look at.
import { basename, extname } from 'node:path';
import type { AtomicFile } from '../../base/files/atomic-file';
import { RunFiles } from '../../base/files/run-files';
import { isDevice } from '../../base/files/system-calls';
import type { ReportSinks } from '../../pages/report-sink';
import { createReportSinks, type SinkOptions } from '../../printers/output';
import { siblingName } from '../../printers/output/names';
import type { Plan } from '../../printers/output/plan';

const INFIX = '.trial';
const OWN_STREAM = /^\/dev\/std(out|err)$/;

/** `pay.lis` becomes `pay.trial.lis`. */
function trialName(path: string): string {
  const extension = extname(path);
  return path.slice(0, path.length - extension.length) + INFIX + extension;
}

/** The only real files that a trial writes. Whatever name a printer asks for, it cannot be a real run's. */
export class MarkedFiles extends RunFiles {
  override create(path: string): AtomicFile {
    return super.create(basename(path).includes(INFIX) || OWN_STREAM.test(path) ? path : trialName(path));
  }
}

function unprinted(plan: Plan): Plan {
  return { ...plan, printsAs: undefined, spf: plan.spf?.isReserve ? undefined : plan.spf };
}

/** A report for a local printer becomes a PDF. One for a device is not written, unless that is the console. */
function markedPlan(plan: Plan): Plan {
  if (OWN_STREAM.test(plan.path)) return plan;
  if (isDevice(plan.path)) return { name: plan.name, path: plan.path, files: [] };
  const { spf } = unprinted(plan);
  const files = plan.printsAs === 'WP' ? [{ type: 'PD', path: siblingName(plan.path, 'PD') } as const] : plan.files;
  return {
    name: trialName(plan.name),
    path: trialName(plan.path),
    files: files.map((file) => ({ ...file, path: trialName(file.path) })),
    spf: spf && { ...spf, path: trialName(spf.path) },
  };
}

/** Under the names of a real run, and with no mark. `onPrintJob` is told of each report that is kept from a printer. */
export function scratchSinks(options: SinkOptions, files: RunFiles, onPrintJob: () => void): ReportSinks {
  const adjustPlan = (plan: Plan): Plan => {
    if (plan.printsAs) onPrintJob();
    return unprinted(plan);
  };
  return createReportSinks({ ...options, files, adjustPlan });
}

export function markedSinks(options: SinkOptions, files: MarkedFiles): ReportSinks {
  const settings = { ...options.settings, output: { ...options.settings.output, append: false } };
  // The scratch layer's printers have given the same warnings.
  const sinks = createReportSinks({ ...options, settings, files, adjustPlan: markedPlan, warn() {} });
  return {
    nameOf: (target) => trialName(sinks.nameOf(target)),
    open: (target) => sinks.open({ ...target, info: { ...target.info, trial: true } }),
  };
}
