import { scaleLinear, scaleLog } from 'd3-scale';
import { SqrError } from '../../../base/messages/diagnostic';
import { graphicsMessages } from '../../../base/messages/graphics';
import type { AxisAttributes } from './attributes';
import { exactWriter, figureWriter } from './lettering';

const MAX_TICKS = 1000;
const MINOR_TICKS_PER_MAJOR = 5;

/** An axis, apart from where it is drawn. Places along it are shares of its length, from 0 to 1. */
export interface Axis {
  readonly attributes: AxisAttributes;
  readonly labels: readonly { readonly at: number; readonly text: string }[];
  readonly major: readonly number[];
  readonly minor: readonly number[];
}

export interface ValueAxis extends Axis {
  /** Below 0 or above 1 for a value that is off the scale. */
  share(value: number): number;
}

export interface Spread {
  readonly values: readonly number[];
  /** Bars and areas mislead unless they start from zero. */
  readonly fromZero: boolean;
  /** Written after each figure. */
  readonly unit?: string;
}

interface Scale {
  readonly major: number[];
  readonly minor: number[];
  share(value: number): number;
  write(value: number): string;
}

function steps(origin: number, increment: number, [min, max]: readonly [number, number], name: string): number[] {
  const slack = 1e-9;
  const first = Math.ceil((min - origin) / increment - slack);
  const count = Math.floor((max - origin) / increment + slack) - first + 1;
  if (count > MAX_TICKS) throw new SqrError(graphicsMessages.chartTooManyTicks(name, MAX_TICKS));
  return Array.from({ length: count }, (_, i) => origin + (first + i) * increment);
}

/** The limits given, else those of the values; always some way apart. */
function limits(
  attributes: AxisAttributes,
  values: readonly number[],
  widen: (value: number, way: number) => number,
): [number, number] {
  const least = attributes.min ?? values.reduce((a, b) => Math.min(a, b));
  const most = attributes.max ?? values.reduce((a, b) => Math.max(a, b));
  if (least < most) return [least, most];
  return attributes.max === undefined ? [least, widen(least, 1)] : [widen(most, -1), most];
}

function linear(attributes: AxisAttributes, { values, fromZero }: Spread, tickCount: number): Scale {
  const all = fromZero || values.length === 0 ? [0, ...values] : values;
  const [least, most] = limits(attributes, all, (value, way) => value + way * (Math.abs(value) || 1));
  const [first = least, second = most] = scaleLinear([least, most], [0, 1]).nice(tickCount).ticks(tickCount);
  const increment = attributes.majorIncrement ?? Number((second - first).toPrecision(6));
  const origin = attributes.majorIncrement === undefined ? 0 : (attributes.min ?? 0);
  const domain = [
    attributes.min ?? Math.floor(least / increment + 1e-9) * increment,
    attributes.max ?? origin + Math.ceil((most - origin) / increment - 1e-9) * increment,
  ] as const;
  const major = steps(origin, increment, domain, `${attributes.name}-MAJOR-INCREMENT`);
  const minorIncrement = attributes.minorIncrement ?? increment / MINOR_TICKS_PER_MAJOR;
  const minor = attributes.minorTicks
    ? steps(origin, minorIncrement, domain, `${attributes.name}-MINOR-INCREMENT`)
    : [];
  return {
    major,
    minor,
    share: scaleLinear(domain, [0, 1]),
    write: increment < 0.01 ? exactWriter(major) : figureWriter(major),
  };
}

function logarithmic(attributes: AxisAttributes, { values, fromZero }: Spread): Scale {
  const shown = values.filter((value) => value > 0);
  const [least, most] = limits(attributes, shown.length > 0 ? shown : [1], (value, way) => value * 10 ** way);
  // A bar that ended on the lowest power of ten would have no height.
  const [lower, upper] = scaleLog([fromZero ? least * 0.99 : least, most], [0, 1])
    .nice()
    .domain();
  const scale = scaleLog([attributes.min ?? lower!, attributes.max ?? upper!], [0, 1]);
  const minor = scale.ticks();
  const powers = minor.filter((value) => value.toExponential(6).startsWith('1.000000'));
  const major = powers.length > 1 ? powers : minor;
  return { major, minor, share: (value) => (value > 0 ? scale(value) : 0), write: exactWriter(major) };
}

export function valueAxis(attributes: AxisAttributes, spread: Spread, tickCount: number): ValueAxis {
  const scale = attributes.logarithmic ? logarithmic(attributes, spread) : linear(attributes, spread, tickCount);
  const { share } = scale;
  return {
    attributes,
    share,
    major: scale.major.map(share),
    minor: scale.minor.map(share),
    labels: scale.major.map((value) => ({ at: share(value), text: scale.write(value) + (spread.unit ?? '') })),
  };
}
