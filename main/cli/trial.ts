import type { TrialFile, TrialOmission, TrialResult, TrialStatement } from '../../engine';
import { counted, shownPath, type Place } from '../../engine/base';

const MAX_LINES = 100;

function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > MAX_LINES ? [`and ${lines.length - MAX_LINES} more`] : [];
  return [title, ...[...lines.slice(0, MAX_LINES), ...more].map((line) => `  ${line}`)];
}

/** What a real run would have done. */
export function trialText(trial: TrialResult, folder: string): string {
  const at = (place?: Place): string => (place ? `${shownPath(place.file, folder)}:${place.line}: ` : '');
  const statementLine = ({ place, sql, rows, undoneRows }: TrialStatement): string => {
    const undone = undoneRows > 0 ? ` (${undoneRows} rolled back)` : '';
    return `${at(place)}${counted(rows, 'row')}${undone}: ${sql}`;
  };
  const fileLine = ({ path, change, from, size }: TrialFile): string => {
    const name = shownPath(path, folder);
    if (from !== undefined) return `renamed ${shownPath(from, folder)} to ${name}`;
    return change === 'deleted' ? `deleted ${name}` : `${change} ${name} (${counted(size, 'byte')})`;
  };
  const omissionLine = ({ place, text, times }: TrialOmission): string =>
    at(place) + text + (times > 1 ? ` (${times} times)` : '');
  const lines = [
    '',
    `This was a trial run${trial.isCutShort ? ' of the first pages' : ''}, and nothing has changed.`,
    ...section('A real run would have changed these rows:', trial.statements.map(statementLine)),
    ...section('A real run would have changed these files:', trial.files.map(fileLine)),
    ...section('These commands were not run:', trial.commands.map(omissionLine)),
    ...section('These statements were skipped:', trial.skipped.map(omissionLine)),
    ...(trial.printJobs > 0 ? [`A real run would have sent ${counted(trial.printJobs, 'report')} to a printer.`] : []),
  ];
  return `${lines.join('\n')}\n`;
}
