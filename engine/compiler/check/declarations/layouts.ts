import { checkMessages } from '../../../base/messages/check';
import { SqrError } from '../../../base/messages/diagnostic';
import type { Value } from '../../../base/values/value';
import type { Layout } from '../../../pages/page';
import { OptionValues } from './options';

/** Lines or columns. */
export const MAX_PAGE_CELLS = 1_000_000;

const INCH = 72;
const pointsPerUnit: Readonly<Record<string, number>> = { dp: 0.1, pt: 1, mm: INCH / 25.4, cm: INCH / 2.54, in: INCH };

/** Inches, upright. Envelopes are landscape unless the layout says otherwise. */
const papers: ReadonlyMap<string, readonly [width: number, depth: number, envelope?: true]> = new Map([
  ['letter', [8.5, 11]],
  ['legal', [8.5, 14]],
  ['a4', [8.27, 11.69]],
  ['a3', [11.69, 16.54]],
  ['executive', [7.25, 10.5]],
  ['b5', [7.17, 10.12]],
  ['com-10', [4.125, 9.5, true]],
  ['monarch', [3.875, 7.5, true]],
  ['dl', [4.33, 8.66, true]],
  ['c5', [6.378, 9.016, true]],
]);

function toPoints(value: Value | undefined, unit: number): number | undefined {
  const [, digits, suffix] = /^(\d*\.?\d+|\d+\.)(dp|pt|mm|cm|in)?$/.exec(String(value).toLowerCase()) ?? [];
  return digits === undefined ? undefined : Number(digits) * (suffix ? pointsPerUnit[suffix]! : unit);
}

function length(options: OptionValues, name: string, unit: number): number | undefined {
  if (!options.has(name)) return undefined;
  return toPoints(options.values(name)![0], unit) ?? options.refuse(name, 'a length, such as 0.5, 12pt or 20mm');
}

function orientationOf(options: OptionValues): Layout['orientation'] | undefined {
  return options.choice('orientation', ['portrait', 'landscape']);
}

function paperOf(options: OptionValues): Pick<Layout, 'paperWidth' | 'paperHeight' | 'orientation'> {
  const size = options.values('paper-size') ?? ['letter'];
  const named = papers.get(String(size[0]).toLowerCase());
  const width = named ? named[0] * INCH : toPoints(size[0], INCH);
  const depth = named ? named[1] * INCH : toPoints(size[1], INCH);
  if (!width || !depth) return options.refuse('paper-size', `(width,depth) or one of ${[...papers.keys()].join(', ')}`);
  const orientation = orientationOf(options) ?? (named?.[2] ? 'landscape' : 'portrait');
  // Dimensions are taken as they are written; only a named size is turned.
  const turned = named !== undefined && orientation === 'landscape';
  return { paperWidth: turned ? depth : width, paperHeight: turned ? width : depth, orientation };
}

/** Binary fractions must not cost a cell: 7.5 inches hold 75 cells of 7.2 points. */
function cellsIn(space: number, cell: number): number {
  return Math.floor(space / cell + 1e-6);
}

function checked(layout: Layout): Layout {
  const fits = (count: number): boolean => Number.isInteger(count) && count >= 1 && count <= MAX_PAGE_CELLS;
  if (fits(layout.lines) && fits(layout.columns)) return layout;
  throw new SqrError(checkMessages.pageSize(layout.lines, layout.columns, MAX_PAGE_CELLS));
}

/** DECLARE-LAYOUT. */
export function declaredLayout(options: OptionValues): Layout {
  const paper = paperOf(options);
  const margin = (side: string): number => length(options, `${side}-margin`, INCH) ?? INCH / 2;
  const charWidth = length(options, 'char-width', 1) ?? 7.2;
  const lineHeight = length(options, 'line-height', 1) ?? 12;
  const width = length(options, 'line-width', INCH) ?? paper.paperWidth - margin('left') - margin('right');
  const depth = length(options, 'page-depth', INCH) ?? paper.paperHeight - margin('top') - margin('bottom');
  return checked({
    ...paper,
    leftMargin: margin('left'),
    topMargin: margin('top'),
    charWidth,
    lineHeight,
    columns: options.number('max-columns') ?? cellsIn(width, charWidth),
    lines: options.number('max-lines') ?? cellsIn(depth, lineHeight),
    formFeed: options.yesOrNo('formfeed') ?? true,
  });
}

export function defaultLayout(): Layout {
  return declaredLayout(new OptionValues([]));
}

/** The old PAGE-SIZE, and the page of a program that declares nothing. */
export function withPageSize(layout: Layout, lines = 62, columns = 132): Layout {
  return checked({ ...layout, lines, columns });
}

export function undeclaredLayout(): Layout {
  return withPageSize({ ...defaultLayout(), leftMargin: 0, topMargin: 0, isUndeclared: true });
}

/** The old DECLARE PRINTER moves the grid on the paper; the numbers of lines and columns stay. */
export function withOldPrinter(layout: Layout, options: OptionValues, isLinePrinter: boolean): Layout {
  const margin = (name: string, present: number): number =>
    length(options, name, INCH) ?? (present || (isLinePrinter ? 0 : INCH / 2));
  const cell = (size: string, perInch: string): number | undefined => {
    const count = options.number(perInch);
    return length(options, size, 1) || (count ? INCH / count : undefined);
  };
  const orientation = orientationOf(options) ?? layout.orientation;
  const turned = orientation !== layout.orientation;
  return {
    ...layout,
    isUndeclared: layout.isUndeclared && isLinePrinter && !options.has('orientation'),
    orientation,
    paperWidth: turned ? layout.paperHeight : layout.paperWidth,
    paperHeight: turned ? layout.paperWidth : layout.paperHeight,
    leftMargin: margin('left-margin', layout.leftMargin),
    topMargin: margin('top-margin', layout.topMargin),
    charWidth: cell('char-size', 'chars-inch') ?? layout.charWidth,
    lineHeight: cell('line-size', 'lines-inch') ?? layout.lineHeight,
  };
}
