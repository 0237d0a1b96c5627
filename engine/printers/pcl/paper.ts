import type { Layout } from '../../pages/page';

export const ESC = '\x1b';

/** Where a LaserJet can print. Lengths are points. */
export interface Paper {
  /** Chooses size and orientation. */
  readonly command: string;
  /** PCL counts from this far inside the left edge, and stops as far from the right. */
  readonly inset: number;
}

/** PCL's code for each size, with its sides in inches. */
const sizes: readonly (readonly [code: number, short: number, long: number])[] = [
  [1, 7.25, 10.5],
  [2, 8.5, 11],
  [3, 8.5, 14],
  [6, 11, 17],
  [25, 5.83, 8.27],
  [26, 8.27, 11.69],
  [27, 11.69, 16.54],
  [45, 7.17, 10.12],
  [80, 3.875, 7.5],
  [81, 4.125, 9.5],
  [90, 4.33, 8.66],
  [91, 6.378, 9.016],
];

const SAME_SIZE_INCHES = 0.05;
const FIRST_ENVELOPE = 80;
const LARGEST = 27;
const PORTRAIT_INSET = 18;
const LANDSCAPE_INSET = 14.4;
const METRIC_PORTRAIT_INSET = 17.04;
const METRIC_LANDSCAPE_INSET = 14.16;
const metricSizes = [25, 26, 27, 45, 90, 91];

/** The layout's paper, or else the smallest sheet that holds it. */
export function paperOf({ paperWidth, paperHeight }: Layout): Paper {
  const isLandscape = paperWidth > paperHeight;
  const [short, long] = [Math.min(paperWidth, paperHeight) / 72, Math.max(paperWidth, paperHeight) / 72];
  const large = sizes.filter((size) => size[1] > short - SAME_SIZE_INCHES && size[2] > long - SAME_SIZE_INCHES);
  const exact = large.find((size) => size[1] < short + SAME_SIZE_INCHES && size[2] < long + SAME_SIZE_INCHES);
  const code = (exact ?? large.find(([sheet]) => sheet > 1 && sheet < FIRST_ENVELOPE))?.[0] ?? LARGEST;
  const insets = metricSizes.includes(code)
    ? ([METRIC_PORTRAIT_INSET, METRIC_LANDSCAPE_INSET] as const)
    : ([PORTRAIT_INSET, LANDSCAPE_INSET] as const);
  return { command: `${ESC}&l${code}A${ESC}&l${Number(isLandscape)}O`, inset: insets[isLandscape ? 1 : 0] };
}

/** PCL's own unit, as its commands take it. */
export function decipoints(points: number): number {
  return Math.round(points * 100) / 10;
}
