// Which characters of a value are the clock's. Only a run that is to be compared keeps count of this.

/** Empty if none is, `WHOLE` if the value is nothing else, or else `MARK` or a blank for each character of its text. */
export type Marks = string;

export const WHOLE: Marks = '*';
export const MARK = 'c';

export function spread(marks: Marks, text: string): Marks {
  return marks === WHOLE ? MARK.repeat(text.length) : marks.padEnd(text.length);
}

const settled = (marks: Marks): Marks => (marks.includes(MARK) ? marks : '');

/** For a change of form, after which no character can be followed: a mask, or a conversion to a date or a number. */
export function reshaped(marks: Marks, textOf: () => string): Marks {
  if (marks === '' || marks === WHOLE) return marks;
  const figures = [...textOf().matchAll(/[\p{L}\d]/gu)];
  return figures.every(({ index }) => marks[index] === MARK) ? WHOLE : '';
}

export function joined(parts: readonly Marks[], textsOf: () => readonly string[]): Marks {
  if (parts.every((marks) => marks === '')) return '';
  const spreadParts = textsOf().map((text, index) => spread(parts[index]!, text));
  return settled(spreadParts.join(''));
}

/** `cut` does to the marks what was done to the text. */
export function cutAlike(marks: Marks, textOf: () => string, cut: (marks: Marks) => Marks): Marks {
  if (marks === '' || marks === WHOLE) return marks;
  const text = textOf();
  // Cutting counts characters, and these have two marks each.
  return /[\ud800-\udfff]/.test(text) ? '' : settled(cut(spread(marks, text)));
}

/** For a result that is the text trimmed, padded or in other letter case. */
export function carried(marks: Marks, textsOf: () => readonly [text: string, result: string]): Marks {
  if (marks === '') return '';
  const [text, result] = textsOf().map((one) => one.toUpperCase()) as [string, string];
  const within = text.indexOf(result);
  if (within >= 0) return marks === WHOLE ? marks : settled(marks.slice(within, within + result.length));
  const start = result.indexOf(text);
  return start < 0 ? '' : settled(' '.repeat(start) + spread(marks, text));
}

/** The marks of one of the pieces that UNSTRING makes. */
export function pieceOf(marks: Marks, textsOf: () => readonly [text: string, delimiter: string], index: number): Marks {
  if (marks === '' || marks === WHOLE) return marks;
  const [text, delimiter] = textsOf();
  const pieces = delimiter === '' ? [text] : text.split(delimiter);
  const start = pieces.slice(0, index).reduce((sum, piece) => sum + piece.length + delimiter.length, 0);
  return settled(marks.slice(start, start + (pieces[index]?.length ?? 0)));
}
