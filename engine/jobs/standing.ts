import { shownPath } from '../base/files/shown-path';
import { notices } from '../base/messages/command-line';
import { settlementText, type Settlement } from '../base/messages/settlement';
import type { Standing } from './job';

const MAX_NAMED_FILES = 10;
/** How long a stopped run may take while it waits for a commit's answer, or puts its files in order. */
export const SETTLING_MILLISECONDS = 15_000;

/** Force would leave the outcome unknown, or lose what was printed. */
export function isSettling(standing: Standing | undefined): boolean {
  return standing !== undefined && (standing.isEnding || standing.state !== 'rolled-back');
}

/** A line for each of the first files, and one for the rest. */
export function fileLines(files: readonly string[], folder: string, line: (file: string) => string): string[] {
  const lines = files.slice(0, MAX_NAMED_FILES).map((file) => line(shownPath(file, folder)));
  return files.length > MAX_NAMED_FILES ? [...lines, notices.moreWritten(files.length - MAX_NAMED_FILES)] : lines;
}

/** What a run that failed has left behind. It has no settlement if it has no database. */
export function aftermath(
  settlement: Settlement | undefined,
  partialFiles: readonly string[],
  folder: string,
): string[] {
  const kept = fileLines(partialFiles, folder, notices.keptPartial);
  return settlement ? [settlementText(settlement), ...kept] : kept;
}
