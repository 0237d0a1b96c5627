import { splitLines } from '../base/files/decode';
import type { Excerpt, TextPoint } from './answers';
import { isSectionEdge } from './blocks';
import { scanLine, startState, type ScanState, type Token } from './tokens';

/** What the text says about one point. It needs no analysis, so that it is right while the user types. */
export interface Caret extends TextPoint {
  readonly file: string;
  readonly above: readonly string[];
  readonly below: readonly string[];
  readonly lineText: string;
  readonly tokens: readonly Token[];
  /** As the line above left it. */
  readonly before: ScanState;
  /** As this line leaves it. */
  readonly after: ScanState;
  /** The local procedure around the point, or `''`. */
  readonly scope: string;
}

function scopeOf(header: string): string {
  return /^\s*begin-procedure\s+([^\s(!]+)\s*(?:\(|\slocal\b)/i.exec(header)?.[1]?.toLowerCase() ?? '';
}

export function cursorAt(file: string, { firstLine, text }: Excerpt, { line, column }: TextPoint): Caret {
  const lines = splitLines(text);
  const [above, below] = [lines.slice(0, line - firstLine), lines.slice(line - firstLine + 1)];
  const lineText = lines[line - firstLine] ?? '';
  const start = [...above, lineText].findLastIndex(isSectionEdge);
  const before = above.slice(Math.max(0, start)).reduce((state, one) => scanLine(one, state).state, startState);
  const { tokens, state: after } = scanLine(lineText, before);
  const header = lines.slice(start, start + 2).map((one) => one.replace(/!.*|\s-\s*$/, ''));
  return { file, line, column, above, below, lineText, tokens, before, after, scope: scopeOf(header.join(' ')) };
}

/** The token that the point is in, else the one that it ends. */
export function tokenAt({ tokens, column }: Caret): Token | undefined {
  const touching = tokens.filter(({ from, to }) => from < column && column - 1 <= to);
  return touching.findLast(({ kind }) => kind !== 'operator' && kind !== 'bracket');
}
