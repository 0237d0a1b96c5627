import { compareMessages, compareNotes } from '../../base/messages/compare';
import { SqrError } from '../../base/messages/diagnostic';
import { Aligner } from './aligner';
import { DifferenceList } from './difference-list';
import { Judge, type PlaceDetail } from './judge';
import { Likeness } from './likeness';
import type { ComparisonRules, FileComparison } from './result';
import type { SheetSource } from './row';
import { RowQueue } from './row-queue';
import { examine, openSource, reading, shareColumns, type ExaminedFile, type FileToCompare } from './sources';

type Outcome = Omit<FileComparison, 'name' | 'a' | 'b'>;

const NO_DIFFERENCE: Outcome = {
  verdict: 'same',
  counts: { value: 0, spacing: 0, paging: 0, form: 0 },
  differences: [],
  passedOver: { ignored: 0, clock: 0 },
  notes: [],
};

export function patternsOf({ ignore = [] }: ComparisonRules): RegExp[] {
  return ignore.map((pattern) => {
    try {
      return new RegExp(pattern, 'g');
    } catch (error) {
      throw new SqrError(compareMessages.badPattern(pattern, error));
    }
  });
}

function detailOf({ kind: one }: ExaminedFile, { kind: other }: ExaminedFile): PlaceDetail {
  if (one === other) return one === 'text' ? 'blank lines' : 'lines';
  return one === 'pdf' || other === 'pdf' ? 'pages' : 'lines';
}

/** Gives the notes. Under `exact` these are differences instead. */
function compareForms([a, b]: readonly SheetSource[], list: DifferenceList, exact: boolean | undefined): string[] {
  const [one, other] = [a?.form?.(), b?.form?.()];
  if (!one || !other) return [compareNotes.onlyText];
  const differing = (['encodings', 'line ends'] as const).filter((what) => one[what] !== other[what]);
  if (!exact) return differing.map((what) => compareNotes.differs(what, one[what], other[what]));
  for (const what of differing) list.addForm(one[what], other[what]);
  return [];
}

async function compareContents(a: ExaminedFile, b: ExaminedFile, rules: ComparisonRules): Promise<Outcome> {
  const isIdentical = a.facts.sha256 === b.facts.sha256;
  // An .spf or a PDF is read even so, since it may be damaged or hold no text.
  if (isIdentical && a.kind === b.kind && (a.kind === 'text' || a.kind === 'other')) return NO_DIFFERENCE;
  const sources: SheetSource[] = [];
  const queues: RowQueue[] = [];
  try {
    sources.push(await openSource(a, b));
    sources.push(await openSource(b, a));
    await reading(a.kind === 'pdf' ? a.path : b.path, () => shareColumns(sources[0]!, sources[1]!));
    queues.push(...[a, b].map((file, index) => new RowQueue(file, sources[index]!, patternsOf(rules))));
    const detail = detailOf(a, b);
    const likeness = new Likeness(detail === 'pages');
    const list = new DifferenceList(rules.limit);
    const judge = new Judge(list, likeness, detail);
    await new Aligner(queues[0]!, queues[1]!, likeness, judge).run(rules.signal);
    if (queues.every((queue) => queue.hasHiddenText && !queue.hasVisibleText))
      throw new SqrError(compareMessages.allIgnored(b.path));

    const notes = compareForms(sources, list, rules.exact);
    if (likeness.isLoose) notes.push(compareNotes.acrossKinds);
    if (judge.hasPassedShifts) notes.push(compareNotes.shifted);
    const { passedOver } = judge;
    const isUnexplained = list.total + passedOver.ignored + passedOver.clock === 0 && detail === 'blank lines';
    if (rules.exact && isUnexplained) list.addForm(`SHA-256 ${a.facts.sha256}`, `SHA-256 ${b.facts.sha256}`);
    return {
      verdict: list.total > 0 ? 'different' : 'same',
      counts: list.counts,
      differences: list.all,
      passedOver,
      notes,
    };
  } finally {
    for (const opened of [...queues, ...sources]) await opened.close();
  }
}

/** Either file may be missing, which is a difference. */
export async function compareFiles(
  name: string,
  files: readonly [a: FileToCompare | undefined, b: FileToCompare | undefined],
  rules: ComparisonRules,
): Promise<FileComparison> {
  let a: ExaminedFile | undefined;
  let b: ExaminedFile | undefined;
  let outcome: Outcome;
  try {
    a = files[0] && (await examine(files[0]));
    b = files[1] && (await examine(files[1]));
    if (a && b) outcome = await compareContents(a, b, rules);
    else outcome = { ...NO_DIFFERENCE, verdict: 'different', counts: { ...NO_DIFFERENCE.counts, value: 1 } };
  } catch (error) {
    if (!(error instanceof SqrError)) throw error;
    outcome = { ...NO_DIFFERENCE, verdict: 'failed', error: error.diagnostic };
  }
  return { name, a: a?.facts, b: b?.facts, ...outcome };
}
