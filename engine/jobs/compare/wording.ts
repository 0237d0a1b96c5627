// The words in which the console and the HTML page tell of a comparison.
import { counted } from '../../base/messages/wording';
import type { ComparisonResult, Difference, DifferenceKind, DifferenceSide, FileComparison } from './result';

const KINDS: Readonly<Record<DifferenceKind, string>> = {
  value: 'value',
  spacing: 'spacing',
  paging: 'paging',
  form: 'encoding or line ends',
};

export function titleOf({ kind, change, a, b }: Difference): string {
  if (change === 'missing') return 'Line missing from B';
  if (change === 'added') return 'Line only in B';
  if (kind === 'form') return 'Saved differently';
  if (kind === 'paging') return change === 'moved' ? 'Page break moved' : 'Page number differs';
  if (kind === 'spacing') return change === 'moved' ? 'Blank lines differ' : 'Spacing differs';
  if (change === 'moved') return 'Line moved';
  return a.text?.split(/ +/).join(' ').trim() === b.text?.split(/ +/).join(' ').trim()
    ? 'Value in another column'
    : 'Value differs';
}

export function placeText({ page, line, column }: DifferenceSide): string {
  return `page ${page}, line ${line}, column ${column}`;
}

export function absenceText({ change }: Difference): string {
  return change === 'missing' || change === 'added' ? '(no such line)' : '(end of the file)';
}

export function guessTexts({ guesses = [] }: Difference): string[] {
  return guesses.map(({ id, statement }) => `Squire's guess ${id} may bear on it: ${statement.replaceAll('`', '')}`);
}

export function totalOf({ counts }: FileComparison): number {
  return Object.values(counts).reduce((sum, count) => sum + count);
}

export function summaryOf(file: FileComparison): string {
  if (file.verdict === 'failed') return 'could not be compared';
  if (file.verdict === 'same') return 'the same';
  if (!file.a || !file.b) return `only in ${file.a ? 'A' : 'B'}`;
  const kinds = (Object.keys(KINDS) as DifferenceKind[]).filter((kind) => file.counts[kind] > 0);
  return `${counted(totalOf(file), 'difference')} (${kinds.map((kind) => `${file.counts[kind]} of ${KINDS[kind]}`).join(', ')})`;
}

export function notesOf({ notes, passedOver: { ignored, clock } }: FileComparison): string[] {
  return [
    ...(ignored > 0 ? [`What the patterns match was passed over in ${counted(ignored, 'line')}.`] : []),
    ...(clock > 0 ? [`The date or time of the run was passed over in ${counted(clock, 'line')}.`] : []),
    ...notes,
  ];
}

export function conclusionOf({ verdict, files }: ComparisonResult): string {
  const share = `${files.filter((file) => file.verdict === verdict).length} of ${counted(files.length, 'file')}`;
  if (verdict === 'same') return `The same: ${counted(files.length, 'file')} compared.`;
  if (verdict === 'different') return `Different: ${share}.`;
  return files.length === 0 ? 'Nothing was compared.' : `Could not compare ${share}.`;
}

/** A line in parts, of which every second one differs. Control characters are shown by their pictures. */
export function partsOf({ text = '', marks }: DifferenceSide): string[] {
  const picture = (control: string): string => String.fromCharCode(0x2400 + control.charCodeAt(0));
  const shown = text
    .replace(/[\x00-\x1f]/g, picture)
    .replace(/[\x7f-\x9f\p{Cf}]/gu, (found) => '\ufffd'.repeat(found.length));
  const cuts = [0, ...marks.flat(), shown.length];
  return cuts.slice(1).map((end, index) => shown.slice(cuts[index], end));
}
