import { FileMap, isSameFile } from '../../base/files/file-identity';
import type { ReportSinks } from '../../pages/report-sink';
import { Delivery } from './delivery';
import { stemOf } from './names';
import { OrderedSink } from './ordered-sink';
import { OutputContext, type OutputOptions } from './output-context';
import { planReport, type Plan } from './plan';

export interface SinkOptions extends OutputOptions {
  /** The program's path, after which the files are named. */
  readonly program: string;
  /** Has the last word on what becomes of each report. */
  adjustPlan?(plan: Plan): Plan;
}

export function createReportSinks(options: SinkOptions): ReportSinks {
  const context = new OutputContext(options);
  const stem = stemOf(options.program);
  const spfOwners = new FileMap<string>();
  return {
    nameOf: (target) => planReport(target, stem, options.settings).name,
    open(target) {
      const plan = withOwnSpf(planReport(target, stem, options.settings), spfOwners);
      context.warnOfFlags(target.info.printerType);
      const delivery = new Delivery(context, target, options.adjustPlan?.(plan) ?? plan);
      return new OrderedSink(delivery, target.mayHaveContents, context.files.onTemporaryFile);
    },
  };
}

/** Reports named `a.001` and `a.002` must not both become `a.spf`: the later one keeps its extension too. */
function withOwnSpf(plan: Plan, owners: FileMap<string>): Plan {
  if (!plan.spf) return plan;
  const owner = owners.get(plan.spf.path) ?? plan.path;
  owners.set(plan.spf.path, owner);
  return isSameFile(owner, plan.path) ? plan : { ...plan, spf: { ...plan.spf, path: `${plan.path}.spf` } };
}
