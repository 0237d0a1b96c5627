// Exporting and printing a finished report, which only a child process does.
import {
  applicationMessages,
  configure,
  SqrError,
  WarningTally,
  writeAtomically,
  type Settings,
} from '../../../engine/base';
import { convertSpf, printSpf } from '../../../engine/printers';
import type { Workplace } from '../child/protocol';
import type { DeliveryResult, ExportFileType, ExportResult, PrintProgress, PrintRequest } from '../contract/reports';
import { causeOf } from '../failure';
import { GuardedFiles } from './guarded-files';

const PROGRESS_MILLISECONDS = 100;

export interface FinishedReport {
  readonly spf: string;
  readonly folder: string;
  readonly flags: readonly string[];
}

function settingsFor({ folder, flags }: FinishedReport, { environment }: Workplace): Settings {
  return configure({ args: flags, folder, environment }).settings;
}

export function exportReport(
  order: FinishedReport & { type: ExportFileType | 'SPF'; file: string; mayReplace?: readonly string[] },
  where: Workplace,
): ExportResult {
  const { spf, type, file, mayReplace } = order;
  if (type === 'SPF') return { files: [copyWhole(spf, file)], warnings: [], inTheWay: [] };
  const tally = new WarningTally();
  const settings = settingsFor(order, where);
  const output = { ...settings.output, printerType: type, files: [file], append: false };
  const guard = mayReplace && new GuardedFiles([file, ...mayReplace]);
  const files = convertSpf(spf, { ...settings, output }, { warn: tally.add, files: guard });
  return { files, warnings: tally.take().map(({ text }) => text), inTheWay: guard?.inTheWay ?? [] };
}

export function printReport(
  order: FinishedReport & { job: PrintRequest },
  where: Workplace,
  tell: (progress: PrintProgress) => void,
): DeliveryResult {
  const tally = new WarningTally();
  let pagesDrawn = 0;
  let lastTold = -Infinity;
  const onPage = (count: number): void => {
    pagesDrawn = count;
    if (performance.now() - lastTold < PROGRESS_MILLISECONDS) return;
    lastTold = performance.now();
    tell({ pagesDrawn, isSending: false });
  };
  const onSending = (): void => tell({ pagesDrawn, isSending: true });
  printSpf(order.spf, settingsFor(order, where), { ...order.job, onPage, onSending, warn: tally.add });
  return { files: [], warnings: tally.take().map(({ text }) => text) };
}

function copyWhole(from: string, to: string): string {
  try {
    writeAtomically(to, { copyOf: from });
    return to;
  } catch (error) {
    throw new SqrError(applicationMessages.cannotSave(to, causeOf(error)));
  }
}
