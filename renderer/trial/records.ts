import type { TrialFile } from '../../engine';

/** A control character or a tab would take no column, or several. */
const CONTROL = /[\0-\x1f\x7f]/g;

/** The records of a file's excerpt, with one character to a column. */
export function recordsOf({ excerpt, fixed }: Pick<TrialFile, 'excerpt' | 'fixed'>): string[] {
  const text = excerpt?.text ?? '';
  const isCutByLength = fixed !== undefined && !fixed.hasLineEnds && fixed.length > 0;
  const records = isCutByLength ? (text.match(new RegExp(`[^]{1,${fixed.length}}`, 'gu')) ?? []) : text.split(/\r?\n/);
  if (records.at(-1) === '') records.pop();
  return records.map((record) => record.replace(CONTROL, '·'));
}

/** Two lines: the numbers of the tens, each ending over its column, and a mark for every column. */
export function rulerFor(columns: number): string {
  const tens = Array.from({ length: Math.floor(columns / 10) }, (_, index) => String((index + 1) * 10).padStart(10));
  const marks = '....:....|'.repeat(Math.ceil(columns / 10)).slice(0, columns);
  return `${tens.join('')}\n${marks}`;
}
