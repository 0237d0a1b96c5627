import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import { positive, type Options } from '../options';

export const CHART_TYPES = [
  'line',
  'pie',
  'bar',
  'stacked-bar',
  '100%-bar',
  'overlapped-bar',
  'floating-bar',
  'histogram',
  'area',
  'stacked-area',
  '100%-area',
  'xy-scatter-plot',
  'high-low-close',
] as const;

export type ChartType = (typeof CHART_TYPES)[number];

const LEGEND_PLACEMENTS = [
  'center-right',
  'center-left',
  'upper-right',
  'upper-left',
  'upper-center',
  'lower-right',
  'lower-left',
  'lower-center',
] as const;

/** A missing number is chosen to suit the data. */
export interface AxisAttributes {
  readonly name: 'X-AXIS' | 'Y-AXIS';
  readonly label: string;
  readonly min?: number;
  readonly max?: number;
  readonly majorIncrement?: number;
  readonly minorIncrement?: number;
  readonly logarithmic: boolean;
  readonly majorTicks: boolean;
  readonly minorTicks: boolean;
  readonly tickPlacement: 'inside' | 'outside' | 'both';
  readonly grid: boolean;
}

export interface LegendAttributes {
  readonly shown: boolean;
  readonly title: string;
  readonly placement: (typeof LEGEND_PLACEMENTS)[number];
  readonly inside: boolean;
}

export interface PieAttributes {
  readonly quantities: boolean;
  readonly percentages: boolean;
  readonly explode: 'none' | 'max' | 'min' | 'use-3rd-data-column';
}

/** Text is `''` where there is none. */
export interface ChartAttributes {
  readonly type: ChartType;
  readonly title: string;
  readonly subTitle: string;
  readonly footer: string;
  readonly subFooter: string;
  readonly border: boolean;
  readonly solid: boolean;
  readonly pointMarkers: boolean;
  readonly dataLabels: boolean;
  readonly legend: LegendAttributes;
  readonly pie: PieAttributes;
  readonly x: AxisAttributes;
  readonly y: AxisAttributes;
}

function caption(options: Options, name: string): string {
  const text = (options.text(name) ?? '').trim();
  return text.toLowerCase() === 'none' ? '' : text;
}

function scaleValue(options: Options, name: string): number | undefined {
  return options.text(name)?.trim().toLowerCase() === 'autoscale' ? undefined : options.number(name);
}

function increment(options: Options, name: string): number | undefined {
  const value = scaleValue(options, name);
  return value === undefined ? undefined : positive(value, name);
}

function readAxis(options: Options, name: AxisAttributes['name']): AxisAttributes {
  const axis = name.toLowerCase();
  const [min, max] = [scaleValue(options, `${axis}-min-value`), scaleValue(options, `${axis}-max-value`)];
  const logarithmic = options.keyword(`${axis}-scale`, ['linear', 'log']) === 'log';
  if (min !== undefined && max !== undefined && min >= max) {
    throw new SqrError(graphicsMessages.chartAxisRange(name, min, max));
  }
  if (logarithmic && max !== undefined) positive(max, `${axis}-max-value`);
  return {
    name,
    label: caption(options, `${axis}-label`),
    min: logarithmic && min !== undefined && min <= 0 ? undefined : min,
    max,
    majorIncrement: increment(options, `${axis}-major-increment`),
    minorIncrement: increment(options, `${axis}-minor-increment`),
    logarithmic,
    majorTicks: options.flag(`${axis}-major-tick-marks`, true),
    minorTicks: options.flag(`${axis}-minor-tick-marks`, false),
    tickPlacement: options.keyword(`${axis}-tick-mark-placement`, ['inside', 'outside', 'both']) ?? 'outside',
    grid: options.flag(`${axis}-grid`, name === 'Y-AXIS'),
  };
}

export function readAttributes(options: Options): ChartAttributes {
  if (options.values('attributes')) throw new SqrError(graphicsMessages.chartAttributes());
  return {
    type: options.keyword('type', CHART_TYPES) ?? 'line',
    title: caption(options, 'title'),
    subTitle: caption(options, 'sub-title'),
    footer: caption(options, 'footer-text'),
    subFooter: caption(options, 'sub-footer-text'),
    border: options.flag('border', true),
    solid: options.flag('3d-effects', false),
    pointMarkers: options.flag('point-markers', true),
    dataLabels: options.flag('data-labels', false),
    legend: {
      shown: options.flag('legend', true),
      title: caption(options, 'legend-title'),
      placement: options.keyword('legend-placement', LEGEND_PLACEMENTS) ?? 'center-right',
      inside: options.keyword('legend-presentation', ['inside', 'outside']) === 'inside',
    },
    pie: {
      quantities: options.flag('pie-segment-quantity-display', true),
      percentages: options.flag('pie-segment-percent-display', true),
      explode: options.keyword('pie-segment-explode', ['none', 'max', 'min', 'use-3rd-data-column']) ?? 'none',
    },
    x: readAxis(options, 'X-AXIS'),
    y: readAxis(options, 'Y-AXIS'),
  };
}
