// The plain commands that steer reports, pages and the cursor.
import { printerTypeNamed } from '../../compiler/check/declarations/printers';
import { addEntry } from '../pages/contents';
import { nextListing } from '../pages/listing';
import type { Band, Bands } from '../pages/report';
import type { Commands, Invocation } from './invocation';

function alterReport({ runtime: { reports }, options }: Invocation): void {
  const altered = (bands: Bands, kind: keyof Bands): Band => {
    const name = options.word(kind);
    const band = name === undefined ? bands[kind] : reports.bandNamed(kind, name);
    return { ...band, lines: Math.trunc(options.number(`${kind}-size`) ?? band.lines) };
  };
  reports.current.alterBands((bands) => ({ heading: altered(bands, 'heading'), footing: altered(bands, 'footing') }));
}

function nextColumn({ runtime, options }: Invocation): void {
  const report = runtime.reports.current;
  const { columns } = report;
  const atEnd = columns.isLast ? options.choice('at-end', ['newline', 'newpage']) : undefined;
  const top = options.number('goto-top');
  columns.next();
  if (atEnd === 'newpage') report.newPage(options.number('erase-page'));
  if (top) columns.goToLine(top, false);
  else if (atEnd === 'newline') columns.goToLine(1, true);
}

function printDirect(invocation: Invocation): void {
  const { runtime, args, options } = invocation;
  const printer = options.text('printer');
  runtime.reports.current.printDirect({
    kind: 'direct',
    text: args.operands.map((_, index) => invocation.text(index)).join(''),
    lineEnd: !options.has('nolf'),
    ...(printer !== undefined && { printer: printerTypeNamed(printer) }),
  });
}

export const pageCommands: Commands = {
  'alter-report': alterReport,
  columns: (it) => it.runtime.reports.current.columns.define(it.args.operands.map((value) => it.numberOf(value))),
  'new-page': (it) => it.runtime.reports.current.newPage(it.number(0)),
  'new-report': (it) => it.runtime.newReport(it.text(0)),
  'next-column': nextColumn,
  'next-listing': ({ runtime, options }) =>
    nextListing(
      runtime.reports.current.sheet,
      !options.has('no-advance'),
      options.number('skiplines') ?? 0,
      options.number('need') ?? 1,
    ),
  'print-direct': printDirect,
  'toc-entry': ({ runtime, options }) =>
    addEntry(
      runtime.reports.current,
      runtime.formats.toText(options.values('text')?.[0] ?? null),
      options.number('level'),
    ),
  'use-column': (it) => it.runtime.reports.current.columns.use(Math.trunc(it.number(0) ?? 0)),
  'use-report': (it) => it.runtime.reports.use(it.text(0)),
};
