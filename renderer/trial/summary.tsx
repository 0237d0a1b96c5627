import type { VNode } from 'preact';
import type { Place, TrialOmission, TrialResult, TrialStatement } from '../../engine';
import { counted } from '../ui/format';
import { shortPlace } from '../ui/paths';

const MAX_LINES = 200;

interface Line {
  readonly place?: Place;
  readonly text: string;
  readonly count: string;
}

function statementLine({ place, sql, rows, undoneRows }: TrialStatement): Line {
  const undone = undoneRows > 0 ? `, ${undoneRows.toLocaleString('en')} rolled back` : '';
  return { place, text: sql, count: counted(rows, 'row') + undone };
}

function omissionLine({ place, text, times }: TrialOmission): Line {
  return { place, text, count: times > 1 ? counted(times, 'time') : '' };
}

interface LinesProps {
  title: string;
  lines: readonly Line[];
  onOpen(place: Place): void;
}

function Lines({ title, lines, onOpen }: LinesProps): VNode | null {
  if (lines.length === 0) return null;
  return (
    <table>
      <caption>{lines.length > MAX_LINES ? `${title} (the first ${MAX_LINES} of ${lines.length})` : title}</caption>
      <tbody>
        {lines.slice(0, MAX_LINES).map(({ place, text, count }) => (
          <tr>
            <td>
              <code>{text}</code>{' '}
              {place && (
                <button type="button" class="link" onClick={() => onOpen(place)}>
                  {shortPlace(place)}
                </button>
              )}
            </td>
            <td>{count}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Whether a real run would have done more than show its pages. */
export function hasEffects({ statements, files, commands, skipped, printJobs }: TrialResult): boolean {
  return statements.length + files.length + commands.length + skipped.length + printJobs > 0;
}

export function Summary({ trial, onOpen }: { trial: TrialResult; onOpen(place: Place): void }): VNode {
  const { isCutShort, statements, files, commands, skipped, printJobs } = trial;
  const sentences = [
    'Nothing has changed.',
    isCutShort && 'The trial stopped after its first pages, so a real run may do more.',
    !isCutShort && !hasEffects(trial) && 'This far, a real run would have changed nothing either.',
    files.length > 0 && `A real run would change ${counted(files.length, 'file')}.`,
    printJobs > 0 && `${counted(printJobs, 'report')} would have gone to a printer.`,
  ];
  return (
    <div class="trial-summary" role="region" aria-label="Summary" tabIndex={0}>
      <p class="muted">{sentences.filter(Boolean).join(' ')}</p>
      <Lines title="Rows that would have changed" lines={statements.map(statementLine)} onOpen={onOpen} />
      <Lines title="Commands that were not run" lines={commands.map(omissionLine)} onOpen={onOpen} />
      <Lines title="Statements that were skipped" lines={skipped.map(omissionLine)} onOpen={onOpen} />
    </div>
  );
}
