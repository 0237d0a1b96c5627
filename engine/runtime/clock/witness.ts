import type { Place } from '../../base/messages/diagnostic';
import type { Item, PendingItem, TextItem } from '../../pages/page';
import type { RecordWriter } from '../files/writer';
import type { ReportWriters } from '../pages/reports';
import { carried, spread, WHOLE, type Marks } from './marks';

/** Is told what made a run's output, and which of it came from the clock. */
export interface OutputWitness {
  /** Only for an item that holds some of the clock. */
  printed(item: TextItem, marks: Marks): void;
  wrote(writer: RecordWriter, place: Place, record: string, marks: Marks): void;
}

/** A value that a command prints. */
export type Printing = readonly [place: Place, marks: Marks, textOf: () => string];

/** Call it before a command prints, and what it gives afterwards. */
export function watchPrinting(
  witness: OutputWitness,
  reports: ReportWriters,
  values: readonly Printing[],
): (() => void) | undefined {
  const marked = values.filter(([, marks]) => marks !== '');
  if (marked.length === 0) return undefined;
  const { sheet } = reports.current;
  const { items } = sheet;
  const older = items.length;
  const texts = marked.map(([, marks, textOf]) => (marks === WHOLE ? '' : textOf()));
  const tell = (item: Item | PendingItem): void => {
    if (item.kind !== 'text') return;
    const index = marked.findIndex(([place]) => place === item.source);
    if (index < 0) return;
    const [, marks] = marked[index]!;
    const own = marks === WHOLE ? marks : carried(marks, () => [texts[index]!, item.text]);
    witness.printed(item, spread(own, item.text));
  };
  return () => sheet.items.slice(sheet.items === items ? older : 0).forEach(tell);
}
