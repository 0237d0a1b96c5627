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
import type { DeliveryResult, ExportFileType, PrintRequest } from '../contract/reports';
import { causeOf } from '../failure';

export interface FinishedReport {
  readonly spf: string;
  readonly folder: string;
  readonly flags: readonly string[];
}

function settingsFor({ folder, flags }: FinishedReport, { environment }: Workplace): Settings {
  return configure({ args: flags, folder, environment }).settings;
}

export function exportReport(
  order: FinishedReport & { type: ExportFileType | 'SPF'; file: string },
  where: Workplace,
): DeliveryResult {
  const { spf, type, file } = order;
  if (type === 'SPF') return { files: [copyWhole(spf, file)], warnings: [] };
  const tally = new WarningTally();
  const settings = settingsFor(order, where);
  const output = { ...settings.output, printerType: type, files: [file], append: false };
  const files = convertSpf(spf, { ...settings, output }, { warn: tally.add });
  return { files, warnings: tally.take().map(({ text }) => text) };
}

export function printReport(order: FinishedReport & { job: PrintRequest }, where: Workplace): DeliveryResult {
  const tally = new WarningTally();
  printSpf(order.spf, settingsFor(order, where), { ...order.job, warn: tally.add });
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
