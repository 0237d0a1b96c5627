// It has a bundle of its own, so that other commands do not pay for loading it.
import { resolve } from 'node:path';
import { compare, type ComparisonResult, type TrialResult, type Verdict } from '../../engine';
import { compareMessages, errorAt, isSameFile, messageText, writeAtomically, type Message } from '../../engine/base';
import { compareAgainst, consoleText, htmlPage } from '../../engine/jobs';
import type { ComparisonOrder } from './compare-options';
import type { Console } from './console';
import type { LongOptions } from './options';

const STATUSES: Readonly<Record<Verdict, number>> = { same: 0, different: 2, failed: 1 };
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

function failure(what: Message): ComparisonResult {
  return { verdict: 'failed', files: [], error: errorAt(undefined, what) };
}

/** Gives what went wrong. The page must not replace a file that it tells of. */
function writeReport(path: string, html: string, { files }: ComparisonResult): Message | undefined {
  const compared = files.flatMap(({ a, b }) => [a?.path ?? [], b?.path ?? []].flat());
  if (!/\.html?$/i.test(path) || compared.some((file) => isSameFile(file, path)))
    return compareMessages.badReportName(path);
  try {
    writeAtomically(path, html);
    return undefined;
  } catch (error) {
    return compareMessages.cannotWrite(path, error);
  }
}

type RunTrial = (evidenceFolder: string) => Promise<TrialResult | undefined>;

/** A signal must not leave the trial's files behind, so it ends the comparison in good order. */
async function shadowRun(expected: string, order: ComparisonOrder, runTrial: RunTrial): Promise<ComparisonResult> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await compareAgainst({ ...order, expected, folder: process.cwd(), runTrial, signal: stopping.signal });
  } catch (error) {
    if (stopping.signal.aborted) return failure(compareMessages.stopped());
    throw error;
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

/** Gives the exit status. */
export async function compareCommand(
  { comparison, words, json }: LongOptions,
  console: Console,
  runTrial: RunTrial,
): Promise<number> {
  const order = comparison!;
  const folder = process.cwd();
  const { against } = order;
  // The other words of a run may hold a password.
  const program = words.find((word) => !word.startsWith('-')) ?? 'the program';
  const [a = '', b = ''] = against === undefined ? words : [against, `a trial run of ${program}`];
  let result: ComparisonResult;
  if (against !== undefined) result = await shadowRun(resolve(against), order, runTrial);
  else result = words.length === 2 ? await compare({ ...order, a, b }) : failure(compareMessages.needsTwo());
  if (json) await console.write(`${JSON.stringify(result, undefined, 2)}\n`);
  else if (result.files.length > 0) await console.write(consoleText(result, a, b, folder));

  const heading = { ...order, a: resolve(a), b: against === undefined ? resolve(b) : b, folder, time: new Date() };
  const unwritten =
    order.report === undefined ? undefined : writeReport(resolve(order.report), htmlPage(result, heading), result);
  for (const error of [result.error, ...result.files.map((file) => file.error), unwritten])
    if (error) await console.complain(messageText(error));
  return unwritten ? STATUSES.failed : STATUSES[result.verdict];
}
