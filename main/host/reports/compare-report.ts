// Compares a finished report with another file, which only a child process does.
import { compare, type Difference, type DifferenceSide } from '../../../engine';
import { applicationMessages, SqrError } from '../../../engine/base';
import { notesOf, partsOf, titleOf, totalOf } from '../../../engine/jobs';
import type { ReportComparison, ShownDifference, ShownSide } from '../contract/reports';

/** The engine's own titles for these speak of A and B. */
const OWN_TITLES: Partial<Record<Difference['change'], string>> = { missing: 'Line missing', added: 'Line added' };

function shownSide(side: DifferenceSide): ShownSide {
  return { ...side, parts: partsOf(side) };
}

function shownDifference(difference: Difference): ShownDifference {
  const title = OWN_TITLES[difference.change] ?? titleOf(difference);
  return { kind: difference.kind, title, here: shownSide(difference.b), there: shownSide(difference.a) };
}

export async function compareReport(order: {
  readonly spf: string;
  readonly other: string;
  readonly ignore?: readonly string[];
}): Promise<ReportComparison> {
  const { spf, other, ignore } = order;
  const result = await compare({ a: other, b: spf, ignore });
  const error = result.error ?? result.files[0]?.error;
  if (error) throw new SqrError(error);
  const file = result.files[0]!;
  if (file.a?.bytes === 0) throw new SqrError(applicationMessages.emptyCounterpart(other));
  return { total: totalOf(file), differences: file.differences.map(shownDifference), notes: notesOf(file) };
}
