import type { Page, ReportInfo } from '../../pages/page';
import type { ReportSinks } from '../../pages/report-sink';
import { Delivery } from './delivery';
import { stemOf } from './names';
import { OutputContext, type OutputOptions } from './output-context';
import { planReport, type Plan } from './plan';
import { OrderedSink } from './ordered-sink';

/** One report file of a run. NEW-REPORT starts another. */
export interface OpenReport {
  /** From 0, in the order in which the reports' first pages were finished. */
  readonly id: number;
  readonly info: ReportInfo;
  /** Where its .spf will be once the report is finished, if one is written. */
  readonly spfPath: string | undefined;
}

export interface SinkOptions extends OutputOptions {
  /** The program's path, after which the files are named. */
  readonly program: string;
  /** Each page as soon as it is printed: with `?` for LAST-PAGE and DELAY text, and contents pages last. */
  onPage?(report: OpenReport, page: Page): void;
}

export interface RunOutput extends ReportSinks {
  /** The absolute paths of the files that have been completed so far. */
  files(): string[];
}

export function createReportSinks(options: SinkOptions): RunOutput {
  const context = new OutputContext(options);
  const stem = stemOf(options.program);
  const spfOwners = new Map<string, string>();
  let opened = 0;
  return {
    nameOf: (target) => planReport(target, stem, options.settings).name,
    open(target) {
      const plan = withOwnSpf(planReport(target, stem, options.settings), spfOwners);
      const spfPath = plan.spf?.isReserve === false ? plan.spf.path : undefined;
      const report: OpenReport = { id: opened++, info: target.info, spfPath };
      const watch = options.onPage && ((page: Page) => options.onPage?.(report, page));
      const delivery = new Delivery(context, target, plan);
      return new OrderedSink(delivery, target.mayHaveContents, context.files.onTemporaryFile, watch);
    },
    files: () => [...context.files.finished],
  };
}

/** Reports named `a.001` and `a.002` must not both become `a.spf`: the later one keeps its extension too. */
function withOwnSpf(plan: Plan, owners: Map<string, string>): Plan {
  if (!plan.spf) return plan;
  const owner = owners.get(plan.spf.path) ?? plan.path;
  owners.set(plan.spf.path, owner);
  return owner === plan.path ? plan : { ...plan, spf: { ...plan.spf, path: `${plan.path}.spf` } };
}
