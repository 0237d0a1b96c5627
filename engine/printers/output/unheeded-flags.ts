import type { Message } from '../../base/messages/diagnostic';
import { idleReasons, settingsMessages } from '../../base/messages/settings';
import type { OutputSettings } from '../../base/settings/settings';
import type { PrinterType } from '../../pages/page';

/** The HTML flags that ask for other files or fewer pages, each with the output that gives what it asks anyway. */
const fileFlags: readonly (readonly [flag: string, metBy?: PrinterType])[] = [
  ['burst'],
  ['eh_zip'],
  ['eh_pdf', 'PD'],
  ['eh_csv', 'CS'],
  ['eh_csvonly', 'CS'],
];

/** Warnings for the flags that a report of this type cannot obey. */
export function unheededFlags(type: PrinterType, { append, htmlFlags }: OutputSettings): Message[] {
  const isHtml = type === 'HT' || type === 'EH';
  const idle = isHtml ? [] : fileFlags.filter(([flag, metBy]) => htmlFlags.has(flag) && metBy !== type);
  const warnings = idle.map(([flag]) => settingsMessages.noEffect(`-${flag.toUpperCase()}`, idleReasons.onlyHtml));
  if (append && type !== 'LP' && type !== 'WP')
    warnings.push(settingsMessages.noEffect('-A', idleReasons.onlyListings));
  return warnings;
}
