import { commandLineMessages, environmentFrom, SqrError, statsOf, surveyNotices } from '../../engine/base';
import { filesNamedBy } from './check';
import type { CommandResult } from './command-line';
import { isTerminal, type Console } from './console';
import type { LongOptions } from './options';
import { runJob } from './run-job';

/** `sqr --survey=FILE`. */
export async function surveyFiles(
  file: string,
  { words, connect }: LongOptions,
  console: Console,
): Promise<CommandResult> {
  const paths = words.filter((word) => !word.startsWith('-'));
  if (paths.length === 0) throw new SqrError(commandLineMessages.nothingNamed('folder to survey'));
  const missing = paths.find((path) => !statsOf(path));
  if (missing !== undefined) throw new SqrError(commandLineMessages.cannotRead('folder', missing, { code: 'ENOENT' }));

  const programs = [...new Set(paths.flatMap((path) => filesNamedBy(path, false)))];
  const args = words.filter((word) => word.startsWith('-'));
  const job = { file, programs, args, folder: process.cwd(), environment: environmentFrom(process.env) };
  const showProgress = (done: number): void => console.showProgress(surveyNotices.progress(done, programs.length));
  return runJob({ kind: 'survey', connectivity: connect, ...job }, console, {
    surveyed: isTerminal('stderr') ? showProgress : undefined,
  });
}
