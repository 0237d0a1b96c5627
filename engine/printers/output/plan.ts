import { resolve } from 'node:path';
import { isDevice } from '../../base/files/system-calls';
import type { Settings } from '../../base/settings/settings';
import type { PrinterType } from '../../pages/page';
import type { ReportTarget } from '../../pages/report-sink';
import { reportFileName, siblingName } from './names';

export interface PlannedFile {
  readonly type: PrinterType;
  readonly path: string;
}

/** What becomes of one report. Paths are absolute. */
export interface Plan {
  /** `$sqr-report`. */
  readonly name: string;
  readonly path: string;
  /** The main one first. */
  readonly files: readonly PlannedFile[];
  /** A reserve is kept only if the local printer does not take the report. */
  readonly spf?: { readonly path: string; readonly isReserve: boolean };
  /** What is sent to a local printer. */
  readonly printsAs?: PrinterType;
}

const rawTypes: readonly PrinterType[] = ['LP', 'PS', 'HP'];

export function planReport(target: ReportTarget, stem: string, settings: Settings): Plan {
  const { output, folder } = settings;
  const [type, ...companions] = typesOf(output.printerType ?? target.info.printerType, output.htmlFlags);
  const name = reportFileName(target, type, stem, settings);
  const path = resolve(folder, name);
  // Nothing is put beside a device: a report sent to /dev/null is thrown away whole.
  const inPlace = isDevice(path);
  const spf = { path: inPlace ? path : siblingName(path, 'SPF'), isReserve: !output.writeSpf };
  const plan = { name, path, files: [], spf: output.writeSpf ? spf : undefined };
  if (!output.writeListing) return plan;
  if (inPlace) return { name, path, files: type === 'WP' ? [] : [{ type, path }] };
  if (type === 'WP') return { ...plan, spf, printsAs: type };
  const files = [{ type, path }, ...companions.map((other) => ({ type: other, path: siblingName(path, other) }))];
  return { ...plan, files, printsAs: output.printerName !== undefined && rawTypes.includes(type) ? type : undefined };
}

function typesOf(type: PrinterType, flags: ReadonlyMap<string, string>): [PrinterType, ...PrinterType[]] {
  if (type !== 'EH' && type !== 'HT') return [type];
  if (flags.has('eh_csvonly')) return ['CS'];
  // With a file name after it, -EH_CSV only links to that file.
  const csv: PrinterType[] = flags.get('eh_csv') === '' ? ['CS'] : [];
  return [type, ...csv, ...(flags.has('eh_pdf') ? (['PD'] as const) : [])];
}
