import { stack, stackOffsetDiverging, stackOffsetNone } from 'd3-shape';
import type { ChartType } from './attributes';
import type { ChartData } from './data';
import { figureWriter } from './lettering';
import type { Spread } from './value-axis';

/** The stretch of the y axis that one series covers in one row, and the figure that it stands for. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly value: number;
}

export interface Spans {
  /** By series, then by row. */
  readonly series: readonly (readonly Span[])[];
  readonly stacked: boolean;
  readonly spread: Spread;
  /** Writes a span's value as a data label. */
  write(value: number): string;
}

function percentages(row: readonly number[]): number[] {
  const total = row.reduce((sum, value) => sum + Math.abs(value), 0);
  return row.map((value) => (total === 0 ? 0 : (100 * value) / total));
}

function stacked(type: ChartType, { rows, seriesCount }: ChartData): Span[][] {
  const layers = stack<readonly number[], number>()
    .keys(Array.from({ length: seriesCount }, (_, i) => i))
    .value((row, i) => row[i]!)
    .offset(type.endsWith('bar') ? stackOffsetDiverging : stackOffsetNone);
  return layers(type.startsWith('100%') ? rows.map(percentages) : rows).map((layer, i) =>
    layer.map(([from, to], row) => ({ from, to, value: rows[row]![i]! })),
  );
}

function sideBySide(type: ChartType, { rows, seriesCount }: ChartData): Span[][] {
  return Array.from({ length: seriesCount }, (_, i) =>
    rows.map((row) => {
      const [from, value] = type === 'floating-bar' ? [row[2 * i]!, row[2 * i + 1]!] : [0, row[i]!];
      return { from, to: from + value, value };
    }),
  );
}

export function spansOf(type: ChartType, data: ChartData): Spans {
  const isShare = type.startsWith('100%');
  const isStacked = isShare || type.startsWith('stacked');
  const series = isStacked ? stacked(type, data) : sideBySide(type, data);
  const spans = series.flat();
  const values = spans.flatMap(({ from, to }) => (type === 'line' ? [to] : [from, to]));
  return {
    series,
    stacked: isStacked,
    spread: { values, fromZero: type !== 'line' && type !== 'floating-bar', unit: isShare ? '%' : '' },
    write: figureWriter(spans.map(({ value }) => value)),
  };
}
