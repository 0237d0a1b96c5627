import type { PaperSize } from '../../pages/geometry';
import type { Layout } from '../../pages/page';

const POINTS_PER_INCH = 72;
const POINTS_PER_MILLIMETRE = POINTS_PER_INCH / 25.4;
const TOLERANCE_POINTS = 3;

/** By the names that printer drivers give them, in points. */
const standardPapers = new Map<string, PaperSize>([
  ['Letter', { width: 612, height: 792 }],
  ['Legal', { width: 612, height: 1008 }],
  ['Executive', { width: 522, height: 756 }],
  ['Statement', { width: 396, height: 612 }],
  ['Tabloid', { width: 792, height: 1224 }],
  ['A3', { width: 842, height: 1191 }],
  ['A4', { width: 595, height: 842 }],
  ['A5', { width: 420, height: 595 }],
  ['A6', { width: 297, height: 420 }],
  ['B4', { width: 729, height: 1032 }],
  ['B5', { width: 516, height: 729 }],
  ['ISOB5', { width: 499, height: 709 }],
  ['Env10', { width: 297, height: 684 }],
  ['EnvC5', { width: 459, height: 649 }],
  ['EnvDL', { width: 312, height: 624 }],
  ['EnvMonarch', { width: 279, height: 540 }],
]);

/** Other papers are named by their size: `w288h432` in points, `4x6` in inches, or `100x150mm`. */
const measuredNames = [
  { pattern: /^w([\d.]+)h([\d.]+)$/, unit: 1 },
  { pattern: /^([\d.]+)x([\d.]+)$/, unit: POINTS_PER_INCH },
  { pattern: /^([\d.]+)x([\d.]+)mm$/, unit: POINTS_PER_MILLIMETRE },
];

function sizeOf(name: string): PaperSize | undefined {
  for (const { pattern, unit } of measuredNames) {
    const found = pattern.exec(name);
    if (found) return { width: Number(found[1]) * unit, height: Number(found[2]) * unit };
  }
  return standardPapers.get(name);
}

function hasSize(name: string, width: number, height: number): boolean {
  const size = sizeOf(name);
  if (!size) return false;
  return Math.abs(size.width - width) <= TOLERANCE_POINTS && Math.abs(size.height - height) <= TOLERANCE_POINTS;
}

/** A program that declares no layout has chosen none, and must not make an A4 printer wait for Letter. */
export function chosenPaper({ paperWidth, paperHeight, isUndeclared }: Layout): PaperSize | undefined {
  return isUndeclared ? undefined : { width: paperWidth, height: paperHeight };
}

/** A label printer may list a size both ways round, so one that needs no turning comes first. */
export function findPaper(names: readonly string[], { width, height }: PaperSize): string | undefined {
  return names.find((name) => hasSize(name, width, height)) ?? names.find((name) => hasSize(name, height, width));
}

/** `Legal`, or `4 × 6 in`. */
export function paperName(paper: PaperSize): string {
  const sides = [Math.min(paper.width, paper.height), Math.max(paper.width, paper.height)];
  const inches = sides.map((side) => Number((side / POINTS_PER_INCH).toFixed(2)));
  return findPaper([...standardPapers.keys()], paper) ?? `${inches.join(' × ')} in`;
}
