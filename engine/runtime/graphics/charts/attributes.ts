import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import { positive, type GraphicsOptions } from '../options';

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

function caption(options: GraphicsOptions, name: string): string {
  const text = (options.text(name) ?? '').trim();
  return text.toLowerCase() === 'none' ? '' : text;
}

function scaleValue(options: GraphicsOptions, name: string): number | undefined {
  return options.text(name)?.trim().toLowerCase() === 'autoscale' ? undefined : options.number(name);
}

function increment(options: GraphicsOptions, name: string): number | undefined {
  const value = scaleValue(options, name);
  return value === undefined ? undefined : positive(value, name);
}

function readAxis(options: GraphicsOptions, name: AxisAttributes['name']): AxisAttributes {
  const axis = name.toLowerCase();
  const [min, max] = [scaleValue(options, `${axis}-min-value`), scaleValue(options, `${axis}-max-value`)];
  const logarithmic = options.choice(`${axis}-scale`, ['linear', 'log']) === 'log';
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
    majorTicks: options.yesOrNo(`${axis}-major-tick-marks`) ?? true,
    minorTicks: options.yesOrNo(`${axis}-minor-tick-marks`) ?? false,
    tickPlacement: options.choice(`${axis}-tick-mark-placement`, ['inside', 'outside', 'both']) ?? 'outside',
    grid: options.yesOrNo(`${axis}-grid`) ?? name === 'Y-AXIS',
  };
}

export function readAttributes(options: GraphicsOptions): ChartAttributes {
  if (options.values('attributes')) throw new SqrError(graphicsMessages.chartAttributes());
  return {
    type: options.choice('type', CHART_TYPES) ?? 'line',
    title: caption(options, 'title'),
    subTitle: caption(options, 'sub-title'),
    footer: caption(options, 'footer-text'),
    subFooter: caption(options, 'sub-footer-text'),
    border: options.yesOrNo('border') ?? true,
    solid: options.yesOrNo('3d-effects') ?? false,
    pointMarkers: options.yesOrNo('point-markers') ?? true,
    dataLabels: options.yesOrNo('data-labels') ?? false,
    legend: {
      shown: options.yesOrNo('legend') ?? true,
      title: caption(options, 'legend-title'),
      placement: options.choice('legend-placement', LEGEND_PLACEMENTS) ?? 'center-right',
      inside: options.choice('legend-presentation', ['inside', 'outside']) === 'inside',
    },
    pie: {
      quantities: options.yesOrNo('pie-segment-quantity-display') ?? true,
      percentages: options.yesOrNo('pie-segment-percent-display') ?? true,
      explode: options.choice('pie-segment-explode', ['none', 'max', 'min', 'use-3rd-data-column']) ?? 'none',
    },
    x: readAxis(options, 'X-AXIS'),
    y: readAxis(options, 'Y-AXIS'),
  };
}
