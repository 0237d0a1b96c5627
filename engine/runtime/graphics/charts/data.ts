import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import { SqrDate } from '../../../base/values/date';
import type { Value } from '../../../base/values/value';
import type { ReportCanvas } from '../../report-canvas';
import { numberOf, textOf, within, type GraphicsOptions } from '../options';
import type { ChartType } from './attributes';

const MAX_CHART_ROWS = 10_000;
const MAX_CHART_COLUMNS = 200;

export interface ChartData {
  /** One for each row. */
  readonly categories: readonly string[];
  /** The numbers of each row. */
  readonly rows: readonly (readonly number[])[];
  readonly seriesCount: number;
  /** For the legend; there may be fewer than series. */
  readonly seriesNames: readonly string[];
  /** The rows whose third column says Y, for a pie. */
  readonly flagged: readonly boolean[];
}

interface Shape {
  readonly description: string;
  readonly label: 'required' | 'optional' | 'none';
  /** How many series so many numbers make: no whole number above zero if they do not fit. */
  series(numbers: number): number;
}

const ONE_EACH: Shape = {
  description: 'an optional text field, then a number for each series',
  label: 'optional',
  series: (numbers) => numbers,
};

const SHAPES: Partial<Record<ChartType, Shape>> = {
  pie: {
    description: 'a text field, a number and perhaps a Y or N',
    label: 'required',
    series: (numbers) => Math.min(numbers, 1),
  },
  'floating-bar': {
    description: 'an optional text field, then a base and a height for each series',
    label: 'optional',
    series: (numbers) => numbers / 2,
  },
  'xy-scatter-plot': { description: 'an x and a y for each series', label: 'none', series: (numbers) => numbers / 2 },
  'high-low-close': {
    description: 'an optional text field, then high, low, close and perhaps open',
    label: 'optional',
    series: (numbers) => (numbers === 3 || numbers === 4 ? 1 : 0),
  },
};

function isLabel(value: Value | undefined): boolean {
  return value === null || typeof value === 'string' || value instanceof SqrDate;
}

function count(options: GraphicsOptions, name: string, least: number, most: number): number {
  return Math.trunc(within(options.number(name) ?? options.missing(name), name, least, most));
}

/** The first row is read even for an empty chart, since it shows what the fields are. */
function readTable(
  canvas: ReportCanvas,
  options: GraphicsOptions,
  array: string,
): { table: Value[][]; fields: Value[] } {
  const rowCount = count(options, 'data-array-row-count', 0, MAX_CHART_ROWS);
  const columnCount = count(options, 'data-array-column-count', 1, MAX_CHART_COLUMNS);
  const rows = canvas.readArray(array, Math.max(rowCount, 1));
  const width = rows[0]?.length ?? 0;
  if (rows.length < rowCount) throw new SqrError(graphicsMessages.chartRows(array, rowCount, rows.length));
  if (width < columnCount) throw new SqrError(graphicsMessages.chartColumns(array, columnCount, width));
  const table = rows.map((row) => row.slice(0, columnCount));
  return { table: table.slice(0, rowCount), fields: table[0]! };
}

/** A bare word and a list of one label look alike here: the word names an array if one of that name holds text. */
function labelArray(canvas: ReportCanvas, name: string, rows: number): Value[] | undefined {
  try {
    const labels = canvas.readArray(name, rows).map((row) => row[0] ?? null);
    return labels.every(isLabel) ? labels : undefined;
  } catch (error) {
    if (error instanceof SqrError) return undefined;
    throw error;
  }
}

function readSeriesNames(
  canvas: ReportCanvas,
  options: GraphicsOptions,
  dataArray: string,
  seriesCount: number,
): string[] {
  const given = options.values('data-array-column-labels') ?? [];
  const word = given.length === 1 ? textOf(given[0]).toLowerCase() : undefined;
  if (word === 'none') return [];
  const labels = word === undefined || word === dataArray ? undefined : labelArray(canvas, word, seriesCount);
  return (labels ?? given).slice(0, seriesCount).map((label) => textOf(label).trim());
}

export function readData(canvas: ReportCanvas, options: GraphicsOptions, type: ChartType): ChartData {
  const array = (options.text('data-array') ?? options.missing('data-array')).toLowerCase();
  const { table, fields } = readTable(canvas, options, array);
  const shape = SHAPES[type] ?? ONE_EACH;
  const hasLabel = isLabel(fields[0]);
  const numbersOf = (row: Value[]): Value[] => row.slice(hasLabel ? 1 : 0, type === 'pie' ? 2 : undefined);
  const seriesCount = shape.series(numbersOf(fields).length);
  const labelFits = shape.label !== (hasLabel ? 'none' : 'required');
  if (!labelFits || numbersOf(fields).some(isLabel) || !Number.isInteger(seriesCount) || seriesCount < 1) {
    throw new SqrError(graphicsMessages.chartFields(type.toUpperCase(), shape.description));
  }
  return {
    categories: table.map((row, i) => (hasLabel ? textOf(row[0]).trim() : String(i + 1))),
    rows: table.map((row) => numbersOf(row).map((value) => numberOf(value, 'data-array'))),
    seriesCount,
    seriesNames: readSeriesNames(canvas, options, array, seriesCount),
    flagged: table.map((row) => /^y/i.test(textOf(row[2]))),
  };
}
