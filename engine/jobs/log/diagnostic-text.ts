// A diagnostic in SQR's form, with our additions below SQR's lines.
import { shownPath } from '../../base/files/shown-path';
import {
  headline,
  hintLines,
  indented,
  messageText,
  type Call,
  type Diagnostic,
  type Place,
} from '../../base/messages/diagnostic';
import type { Silencer } from '../../compiler/source/silencers';
import { hidePassword } from '../../databases';

export interface ProgramText {
  /** The main file. */
  readonly file?: string;
  readonly silencers?: readonly Silencer[];
  lineText?(place: Place): string | undefined;
}

const SHOWN_CALLS = 12;
const SHOWN_COLUMNS = 240;

function withoutPasswords(line: string): string {
  return line
    .replace(
      /^(\s*connect\s+')([^']*)/i,
      (_, start: string, connectivity: string) => start + hidePassword(connectivity),
    )
    .replace(/\b(pwd|password)=[^;']+/gi, '$1=***');
}

function excerpt(text: string, { column, length }: Place): string[] {
  const line = withoutPasswords(text).replace(/[\0-\b\n-\x1f\x7f]/g, '?');
  const shown = line.slice(0, SHOWN_COLUMNS).trimEnd();
  const width = Math.min(length, shown.length - column + 1);
  if (width < 1 || line.length !== text.length) return [shown];
  return [shown, shown.slice(0, column - 1).replace(/[^\t]/g, ' ') + '^'.repeat(width)];
}

/** Endless recursion shows its start and its end. */
function chain(calls: readonly Call[], folder: string): string[] {
  const lines = calls.map(
    ({ procedure, from }) => `in ${procedure}, called from ${shownPath(from.file, folder)}:${from.line}`,
  );
  const hidden = lines.length - SHOWN_CALLS;
  return hidden > 1 ? lines.toSpliced(SHOWN_CALLS / 2, hidden, `... ${hidden} more calls ...`) : lines;
}

export function formatDiagnostic(diagnostic: Diagnostic, source: ProgramText, folder: string): string {
  const { severity, place, calls = [] } = diagnostic;
  if (!place) return `${severity === 'error' ? '' : 'Warning: '}${messageText(diagnostic)}\n`;

  const file = shownPath(place.file, folder);
  const kind = /\.(ini|unx)$/i.test(file) ? 'ini' : 'include';
  const where = place.file === source.file ? '' : ` in ${kind} file "${file}"`;
  const line = source.lineText?.(place);
  return [
    `${severity === 'error' ? 'Error' : 'Warning'}${where} on line ${place.line}:`,
    indented(headline(diagnostic)),
    ...(line === undefined ? [] : excerpt(line, place)),
    ...hintLines(diagnostic),
    ...[`At ${file}:${place.line}:${place.column}`, ...chain(calls, folder)].map(indented),
    '',
  ].join('\n');
}
