import { shownPath } from '../../base/files/shown-path';
import { printWidth } from '../../base/values/width';
import type { ComparisonResult, Difference, DifferenceSide, FileComparison } from './result';
import {
  absenceText,
  conclusionOf,
  guessTexts,
  notesOf,
  partsOf,
  placeText,
  summaryOf,
  titleOf,
  totalOf,
} from './wording';

const MOST_SHOWN = 50;
/** A longer line is shown from shortly before its difference. */
const WIDEST = 200;
const LEAD = 40;

function sideLines(name: string, difference: Difference, side: DifferenceSide): string[] {
  if (side.text === undefined) return [`    ${name}: ${absenceText(difference)}`];
  const parts = partsOf(side);
  const text = parts.join('').trimEnd();
  const start = text.length > WIDEST ? Math.max(parts[0]!.length - LEAD, 0) : 0;
  const carets = parts.map((part, index) => (index % 2 ? '^' : ' ').repeat(printWidth(part))).join('');
  const pointer = difference.change === 'changed' ? carets.slice(start, start + WIDEST).trimEnd() : '';
  return [`    ${name}: ${text.slice(start, start + WIDEST)}`, ...(pointer ? [`       ${pointer}`] : [])];
}

function differenceLines(difference: Difference, folder: string): string[] {
  const { a, b, source, kind } = difference;
  const [inA, inB] = [placeText(a), placeText(b)];
  const where = inA === inB ? ` at ${inA}` : ` at ${inA} in A; ${inB} in B`;
  const origin = source ? ` (${shownPath(source.file, folder)}:${source.line})` : '';
  return [
    `  ${titleOf(difference)}${kind === 'form' ? '' : where}${origin}`,
    ...sideLines('A', difference, a),
    ...sideLines('B', difference, b),
    ...guessTexts(difference).map((text) => `    ${text}`),
  ];
}

function fileLines(file: FileComparison, folder: string): string[] {
  const shown = file.differences.slice(0, MOST_SHOWN);
  const more = shown.length > 0 ? totalOf(file) - shown.length : 0;
  return [
    `${file.name}: ${summaryOf(file)}`,
    ...shown.flatMap((difference) => differenceLines(difference, folder)),
    ...(more > 0 ? [`  And ${more} more. --report and --json list more of them.`] : []),
    ...notesOf(file).map((note) => `  Note: ${note}`),
  ];
}

/** Errors are left to the caller. */
export function consoleText(result: ComparisonResult, a: string, b: string, folder: string): string {
  const files = result.files.flatMap((file) => fileLines(file, folder));
  const notes = (result.notes ?? []).map((note) => `Note: ${note}`);
  return `${[`A: ${a}`, `B: ${b}`, '', ...files, ...notes, '', conclusionOf(result)].join('\n')}\n`;
}
