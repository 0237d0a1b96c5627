// Compares two files or two folders. It runs on the caller's thread, since reading a PDF is asynchronous.
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { statsOf } from '../../base/files/system-calls';
import { compareMessages } from '../../base/messages/compare';
import { SqrError } from '../../base/messages/diagnostic';
import { compareFiles, patternsOf } from './compare-files';
import type { CompareOptions, ComparisonResult, FileComparison } from './result';
import { reading } from './sources';

/** Every file in a folder and below it, by its path from there. `within` keeps a link from leading in a circle. */
async function namesIn(folder: string, within: readonly string[] = []): Promise<string[]> {
  const real = await reading(folder, () => realpath(folder));
  if (within.includes(real)) return [];
  const names: string[] = [];
  for (const name of await reading(folder, () => readdir(folder))) {
    const path = join(folder, name);
    if (!statsOf(path)?.isDirectory()) names.push(name);
    else for (const inner of await namesIn(path, [...within, real])) names.push(join(name, inner));
  }
  return names.sort();
}

export async function filesIn(folder: string): Promise<string[]> {
  const names = await namesIn(folder);
  if (names.length === 0) throw new SqrError(compareMessages.emptyFolder(folder));
  return names;
}

/** Files that have passed through Windows often change the case of their names. */
export function namesakeFinder(
  names: readonly string[],
  taken: readonly string[],
): (name: string) => string | undefined {
  const [exact, reserved] = [new Set(names), new Set(taken)];
  const spare = new Map(names.filter((name) => !reserved.has(name)).map((name) => [name.toLowerCase(), name]));
  return (name) => {
    if (exact.has(name)) return name;
    const found = spare.get(name.toLowerCase());
    spare.delete(name.toLowerCase());
    return found;
  };
}

async function compareFolders(a: string, b: string, options: CompareOptions): Promise<FileComparison[]> {
  const [inA, inB] = [await filesIn(a), await filesIn(b)];
  const namesakeOf = namesakeFinder(inB, inA);
  const unpaired = new Set(inB);
  const files: FileComparison[] = [];
  for (const name of inA) {
    const other = namesakeOf(name);
    if (other !== undefined) unpaired.delete(other);
    const fileB = other === undefined ? undefined : { path: join(b, other) };
    files.push(await compareFiles(name, [{ path: join(a, name) }, fileB], options));
  }
  for (const name of unpaired) files.push(await compareFiles(name, [undefined, { path: join(b, name) }], options));
  return files;
}

/** Sums up the files, or the fault that kept them from being compared. */
export async function resultOf(compareAll: () => Promise<FileComparison[]>): Promise<ComparisonResult> {
  try {
    const files = await compareAll();
    const worst = (['failed', 'different'] as const).find((verdict) => files.some((file) => file.verdict === verdict));
    return { verdict: worst ?? 'same', files };
  } catch (error) {
    if (!(error instanceof SqrError)) throw error;
    return { verdict: 'failed', files: [], error: error.diagnostic };
  }
}

/** Compares two listings, flat files, CSV files, `.spf` files or PDFs, or two folders of them. */
export function compare(options: CompareOptions): Promise<ComparisonResult> {
  return resultOf(async () => {
    patternsOf(options);
    if (!options.a || !options.b) throw new SqrError(compareMessages.needsTwo());
    const [a, b] = [resolve(options.a), resolve(options.b)];
    const isFolderA = (await reading(a, () => stat(a))).isDirectory();
    const isFolderB = (await reading(b, () => stat(b))).isDirectory();
    if (isFolderA && isFolderB) return compareFolders(a, b, options);
    if (isFolderA) throw new SqrError(compareMessages.fileAndFolder(b, a));
    if (isFolderB) throw new SqrError(compareMessages.fileAndFolder(a, b));
    return [await compareFiles(basename(b), [{ path: a }, { path: b }], options)];
  });
}
