import type { Place } from '../../base/messages/diagnostic';

/** Where a `{name}` stood in the source line, and where its value stands in the text. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly sourceStart: number;
  readonly sourceEnd: number;
}

/** A line for the parser: never blank, with no comment, no trailing blanks, and its substitutions made. */
export interface SourceLine {
  readonly text: string;
  readonly file: string;
  readonly line: number;
  readonly replacements?: readonly Replacement[];
  /** Part of its text is unknown or already reported, so an error in it would only be a follow-on error. */
  readonly doubtful?: boolean;
  /** It stood behind #DEBUG, so its indentation says nothing. */
  readonly debugOnly?: boolean;
}

function sourceOffset(replacements: readonly Replacement[], offset: number, isEnd: boolean): number {
  let [low, high] = [0, replacements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (replacements[middle]!.start < offset + (isEnd ? 0 : 1)) low = middle + 1;
    else high = middle;
  }
  const before = replacements[low - 1];
  if (!before) return offset;
  if (offset >= before.end) return before.sourceEnd + offset - before.end;
  return isEnd ? before.sourceEnd : before.sourceStart;
}

/** The place in the saved file of a stretch of a line's text. */
export function placeIn({ file, line, replacements }: SourceLine, start: number, end: number): Place {
  const from = replacements ? sourceOffset(replacements, start, false) : start;
  const to = replacements ? sourceOffset(replacements, end, true) : end;
  return { file, line, column: from + 1, length: Math.max(1, to - from) };
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

export function firstWordPlace(line: SourceLine): Place {
  const start = indentOf(line.text);
  const length = line.text.slice(start).search(/\s|$/);
  return placeIn(line, start, start + length);
}
