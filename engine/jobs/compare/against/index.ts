// Compares what a trial has written with the files of the same names in a folder.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { compareMessages, compareNotes } from '../../../base/messages/compare';
import { SqrError } from '../../../base/messages/diagnostic';
import type { TrialResult } from '../../trial/result';
import { ScratchFolder } from '../../trial/scratch-folder';
import { filesIn, namesakeFinder, resultOf } from '..';
import { compareFiles, patternsOf } from '../compare-files';
import type { ComparisonResult, ComparisonRules, Difference, FileComparison } from '../result';
import { Annotator } from './annotator';
import { lineKey, MANIFEST, type Manifest } from './evidence';

export interface AgainstOptions extends ComparisonRules {
  /** Holds the files that are expected. */
  readonly expected: string;
  /** The folder in which the program runs. */
  readonly folder: string;
  /** Runs the trial, with this as its `evidenceFolder`, and gives its result if it came to its end. */
  runTrial(evidenceFolder: string): Promise<TrialResult | undefined>;
}

/** By its path from the run's folder, or else by its name alone. Takes it out of `unused`. */
function takeNamesake(path: string, folder: string, unused: Set<string>): string | undefined {
  const namesakeOf = namesakeFinder([...unused], []);
  const found = namesakeOf(relative(folder, path)) ?? namesakeOf(basename(path));
  if (found !== undefined) unused.delete(found);
  return found;
}

async function compareKept(evidence: string, unused: Set<string>, options: AgainstOptions): Promise<FileComparison[]> {
  const { files, places, guesses } = JSON.parse(readFileSync(join(evidence, MANIFEST), 'utf8')) as Manifest;
  if (files.length === 0) throw new SqrError(compareMessages.nothingWritten());
  const guessesByLine = new Map(guesses);
  const explained = (difference: Difference): Difference => {
    // No guess about editing a value explains why a whole row has come or gone.
    if (difference.kind === 'value' && difference.change !== 'changed') return difference;
    const bearing = difference.source && guessesByLine.get(lineKey(difference.source));
    return bearing?.length ? { ...difference, guesses: bearing } : difference;
  };
  const compared: FileComparison[] = [];
  for (const file of files) {
    const name = takeNamesake(file.path, options.folder, unused);
    const annotator = new Annotator(file.origins, places);
    const expected = name === undefined ? undefined : { path: join(options.expected, name) };
    const written = { ...file, annotate: annotator.annotate.bind(annotator) };
    try {
      const comparison = await compareFiles(name ?? basename(file.path), [expected, written], options);
      compared.push({ ...comparison, differences: comparison.differences.map(explained) });
    } finally {
      await annotator.close();
    }
  }
  if (compared.some(({ a, error }) => a ?? error)) return compared;
  const names = files.map(({ path }) => basename(path));
  throw new SqrError(compareMessages.noNamesake(options.expected, names));
}

/** The expected files are A, and the trial's are B. */
export async function compareAgainst(options: AgainstOptions): Promise<ComparisonResult> {
  let unused = new Set<string>();
  const notes: string[] = [];
  const result = await resultOf(async () => {
    patternsOf(options);
    unused = new Set(await filesIn(options.expected));
    const evidence = new ScratchFolder();
    try {
      const trial = await options.runTrial(evidence.path);
      if (!trial) throw new SqrError(compareMessages.runFailed());
      notes.push(...[...trial.commands, ...trial.skipped].map(({ text }) => compareNotes.leftOut(text)));
      return await compareKept(evidence.path, unused, options);
    } finally {
      evidence.remove();
    }
  });
  if (unused.size > 0 && !result.error) notes.push(compareNotes.notWritten([...unused]));
  return { ...result, notes };
}
